import { type Json, type JsonObject, memberOf, membersOf, textOf } from '#shared/document/plain-json';
import { resolve } from '#shared/formats/mythik/language/resolve';
import { asNumber, asText } from '#shared/formats/mythik/language/values';
import type { NodeRef } from '#shared/protocol/design';
import { hostOf, type HttpRequest } from '#shared/protocol/resources';
import { valueOfJson } from '../kit/json-text';
import { messageOf } from '../kit/error-message';
import type { Running } from './render-context';

/** A mock of that dependency answers, or else an allowed host. A path of the app's own server needs a mock. */
export async function request(
  { dependencies, host }: Running,
  dependency: string,
  params: JsonObject,
  node?: NodeRef,
): Promise<Json> {
  const [url, method] = [asText(params.url), (textOf(params.method) ?? 'GET').toUpperCase() as HttpRequest['method']];
  const real = async (): Promise<Json | undefined> => {
    if (hostOf(url) === undefined) throw new Error(`No mock answers ${method} ${url}. Add one under Network.`);
    const headers = {
      'Content-Type': 'application/json',
      ...Object.fromEntries(membersOf(params.headers).map(([name, value]) => [name, asText(value)])),
    };
    const answer = await host.ask('fetch', {
      method,
      url,
      headers,
      body: method === 'GET' ? undefined : JSON.stringify(params.body ?? null),
    });
    if (answer.outcome === 'blocked')
      throw new Error(`${answer.host} is not allowed for this project, and no mock answers.`);
    if (answer.outcome !== 'response') throw new Error(`${url} does not answer.`);
    if (answer.status >= 400) throw new Error(`HTTP ${answer.status}`);
    return valueOfJson(answer.body);
  };
  const { result } = await dependencies.call(
    { dependency, operation: method, target: url.replace(/\?.*/, ''), input: params, node },
    real,
  );
  return result ?? null;
}

/** Fetches each of the screen's data sources at first, and again whenever its request would be another. */
export class DataSources {
  /** By id, the request that was last due, as text. */
  readonly #due = new Map<string, string>();

  constructor(private readonly running: Running) {}

  forget(): void {
    this.#due.clear();
  }

  follow(): void {
    for (const [id, source] of membersOf(memberOf(this.running.screen, 'dataSources'))) {
      const [before, now] = [this.#due.get(id), JSON.stringify(this.#requestOf(source) ?? null)];
      if (before === now) continue;
      this.#due.set(id, now);
      const isWanted =
        before === undefined ? memberOf(source, 'initialFetch') !== false : memberOf(source, 'trigger') !== 'manual';
      const delay = before === undefined ? 0 : asNumber(memberOf(source, 'debounce'));
      if (isWanted && !this.running.values.isRestoring)
        setTimeout(() => void (this.#due.get(id) === now && this.fetch(id)), delay);
    }
  }

  async fetch(id: string): Promise<void> {
    const { values, screen, logger } = this.running;
    const source = memberOf(memberOf(screen, 'dataSources'), id) ?? null;
    const [target, params, due] = [asText(memberOf(source, 'target')), this.#requestOf(source), this.#due.get(id)];
    if (this.running.isStopped || target === '') return;
    values.set(`${target}Deferred`, params === undefined);
    if (!params) return;

    values.update({
      [`${target}Loading`]: true,
      ...(memberOf(source, 'emptyWhileLoading') === true && { [target]: [] }),
    });
    const outcome = await request(this.running, id, params).then(
      (result) => ({ [target]: result, [`${target}Error`]: null }),
      (error: unknown) => {
        logger.log('warning', `${id} failed: ${messageOf(error)}`);
        return { [`${target}Error`]: { message: messageOf(error) } };
      },
    );
    // A later request has the last word.
    if ([due, undefined].includes(this.#due.get(id))) values.update({ ...outcome, [`${target}Loading`]: false });
  }

  /** Undefined while a value that its address needs is missing. */
  #requestOf(source: Json): JsonObject | undefined {
    const get = (value: Json | undefined): Json => resolve(value ?? null, this.running.scope);
    const needed = asText(memberOf(memberOf(source, 'url'), '$template')).match(/\$\{[^{}]*\}/g) ?? [];
    if (needed.some(($template) => get({ $template }) === '')) return undefined;

    const given = membersOf(get(memberOf(source, 'params'))).filter(
      ([, value]) => !['', 'all'].includes(asText(value)),
    );
    const [url, query] = [
      asText(get(memberOf(source, 'url'))),
      String(new URLSearchParams(given.map(([key, value]) => [key, asText(value)]))),
    ];
    return {
      url: query === '' ? url : `${url}${url.includes('?') ? '&' : '?'}${query}`,
      headers: get(memberOf(source, 'headers')),
    };
  }
}
