import { type Json, type JsonObject, memberOf, membersOf, textOf } from '#shared/document/plain-json';
import { resolve } from '#shared/formats/mythik/language/resolve';
import { asNumber, asText } from '#shared/formats/mythik/language/values';
import type { NodeRef } from '#shared/protocol/design';
import { hostOf, type HttpRequest } from '#shared/protocol/resources';
import { valueOfJson } from '../kit/json-text';
import { messageOf } from '../../common/error-message';
import type { ActionContext } from './render-context';

/** Makes an HTTP request, answered by a mock or an allowed host. A relative URL needs a mock. */
export async function request(
  { dependencies, host }: ActionContext,
  dependency: string,
  params: JsonObject,
  node?: NodeRef,
): Promise<Json> {
  const [url, method] = [asText(params.url), (textOf(params.method) ?? 'GET').toUpperCase() as HttpRequest['method']];
  const callReal = async (): Promise<Json | undefined> => {
    if (hostOf(url) === undefined) throw new Error(`No mock answers ${method} ${url}. Add one under Network.`);
    const headers = {
      'Content-Type': 'application/json',
      ...Object.fromEntries(membersOf(params.headers).map(([name, value]) => [name, asText(value)])),
    };
    const response = await host.ask('fetch', {
      method,
      url,
      headers,
      body: method === 'GET' ? undefined : JSON.stringify(params.body ?? null),
    });
    if (response.outcome === 'blocked')
      throw new Error(`${response.host} is not allowed for this project, and no mock answers.`);
    if (response.outcome !== 'response') throw new Error(`${url} did not respond.`);
    if (response.status >= 400) throw new Error(`HTTP ${response.status}`);
    return valueOfJson(response.body);
  };
  const { result } = await dependencies.call(
    { dependency, operation: method, target: url.replace(/\?.*/, ''), input: params, node },
    callReal,
  );
  return result ?? null;
}

/** Fetches each of the screen's data sources initially, and again whenever its request changes. */
export class DataSources {
  /** The latest request of each source, as JSON text. */
  readonly #latestRequests = new Map<string, string>();

  constructor(private readonly context: ActionContext) {}

  invalidate(): void {
    this.#latestRequests.clear();
  }

  fetchChanged(): void {
    for (const [id, source] of membersOf(memberOf(this.context.screen, 'dataSources'))) {
      const [before, now] = [this.#latestRequests.get(id), JSON.stringify(this.#requestOf(source) ?? null)];
      if (before === now) continue;
      this.#latestRequests.set(id, now);
      const isWanted =
        before === undefined ? memberOf(source, 'initialFetch') !== false : memberOf(source, 'trigger') !== 'manual';
      const delay = before === undefined ? 0 : asNumber(memberOf(source, 'debounce'));
      if (isWanted && !this.context.values.isRestoring)
        setTimeout(() => void (this.#latestRequests.get(id) === now && this.fetch(id)), delay);
    }
  }

  async fetch(id: string): Promise<void> {
    const { values, screen, logger } = this.context;
    const source = memberOf(memberOf(screen, 'dataSources'), id) ?? null;
    const [target, params, startedFor] = [
      asText(memberOf(source, 'target')),
      this.#requestOf(source),
      this.#latestRequests.get(id),
    ];
    if (this.context.isStopped || target === '') return;
    values.set(`${target}Deferred`, params === undefined);
    if (!params) return;

    values.update({
      [`${target}Loading`]: true,
      ...(memberOf(source, 'emptyWhileLoading') === true && { [target]: [] }),
    });
    const outcome = await request(this.context, id, params).then(
      (result) => ({ [target]: result, [`${target}Error`]: null }),
      (error: unknown) => {
        logger.log('warning', `${id} failed: ${messageOf(error)}`);
        return { [`${target}Error`]: { message: messageOf(error) } };
      },
    );
    // Ignore the response if a newer request has been made.
    if ([startedFor, undefined].includes(this.#latestRequests.get(id)))
      values.update({ ...outcome, [`${target}Loading`]: false });
  }

  /** Undefined while a value that the URL needs is missing. */
  #requestOf(source: Json): JsonObject | undefined {
    const get = (value: Json | undefined): Json => resolve(value ?? null, this.context.scope);
    const needed = asText(memberOf(memberOf(source, 'url'), '$template')).match(/\$\{[^{}]*\}/g) ?? [];
    if (needed.some(($template) => get({ $template }) === '')) return undefined;

    const queryParams = membersOf(get(memberOf(source, 'params'))).filter(
      ([, value]) => !['', 'all'].includes(asText(value)),
    );
    const [url, query] = [
      asText(get(memberOf(source, 'url'))),
      String(new URLSearchParams(queryParams.map(([key, value]) => [key, asText(value)]))),
    ];
    return {
      url: query === '' ? url : `${url}${url.includes('?') ? '&' : '?'}${query}`,
      headers: get(memberOf(source, 'headers')),
    };
  }
}
