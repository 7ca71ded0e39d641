import { hostOf, type HttpResponse, type HttpRequest } from '../../../../protocol/resources';
import { SECRET_NAME } from '../../../kit/secrets';
import { toJson, valueOfJson } from '../../language/json';
import { asDict, asInteger, asList, asNumber, asString, isList, type Value, valueAt } from '../../language/value';
import type { Resource } from '../module-instance';
import { type ActionCall, failure, type ActionResult, success, wait } from './call';
import { type Operation, readSecret } from './storage';

const METHODS = { read: 'GET', create: 'POST', update: 'PUT', delete: 'DELETE' } as const;

const DEFAULT_HEADERS = {
  accept: 'application/json',
  'content-type': 'application/json; charset=utf-8',
  'cache-control': 'no-cache',
};

const ERROR_CODES_BY_STATUS = new Map([
  [400, 'badRequest'],
  [401, 'notAuthenticated'],
  [403, 'notAuthorized'],
  [404, 'notFound'],
  [409, 'conflict'],
  [500, 'internalServer'],
  [503, 'serviceUnavailable'],
]);

const RETRYABLE_CODES = new Set<unknown>(['serviceUnavailable', 'internalServer', 'noConnection', 'timeout']);

export async function callRemote(
  call: ActionCall,
  { config }: Resource,
  operation: Operation,
  params: Value,
): Promise<ActionResult> {
  const address = (asString(valueAt(config, 'endPoint')) ?? '') + (asString(valueAt(params, 'subUrl')) ?? '');
  if (hostOf(address) === undefined) return failure('invalidURL', `“${address}” is not a web address.`);
  const request = await buildRequest(
    call,
    new URL(address),
    METHODS[operation],
    valueAt(params, 'body') ?? null,
    config,
  );

  const { secrets } = call.engineState;
  const { method, url, headers, body } = request;
  const http = { method, url: secrets.text(url), headers: secrets.headers(headers), body: body && secrets.json(body) };
  call.trace?.({ http });

  const retrier = valueAt(config, 'interceptor', 'retrier');
  const retries = retrier === undefined ? 0 : (asInteger(valueAt(retrier, 'maxRetries')) ?? 3);
  for (let attempt = 0; ; attempt++) {
    const answer = await call.effects.ask('fetch', request);
    const outcome = toActionResult(answer);
    if (answer.outcome === 'response') {
      const response = outcome.error && secrets.text(secrets.json(answer.body));
      call.trace?.({ http: { ...http, status: answer.status }, response });
    }
    if (attempt >= retries || answer.outcome === 'blocked' || !RETRYABLE_CODES.has(outcome.error?.code)) return outcome;
    await wait(call, asNumber(valueAt(retrier, 'retryDelay')) ?? 1);
  }
}

async function buildRequest(
  call: ActionCall,
  url: URL,
  method: HttpRequest['method'],
  body: Value,
  config: Value,
): Promise<HttpRequest> {
  const headers = new Map(Object.entries(DEFAULT_HEADERS));
  for (const [name, value] of method === 'GET' ? asDict(body) : []) {
    const items = (isList(value) ? value : [value]).filter((item) => item !== null);
    for (const item of items) url.searchParams.append(name, asString(item) ?? toJson(item));
  }

  for (const step of asList(valueAt(config, 'interceptor', 'adapter', 'operations'))) {
    const [kind, field = '', value, repository = '', key = ''] = ['kind', 'field', 'value', 'repositoryId', 'key'].map(
      (name) => asString(valueAt(step, name)),
    );
    const token = value ?? (await readSecret(call, repository, key));
    // A literal header, such as a version number, is not a secret.
    if (token && (value === undefined || kind !== 'setHeader' || SECRET_NAME.test(field)))
      call.engineState.secrets.remember(token);
    if (token === undefined)
      call.effects.log('warning', `“${key}” is not stored, so the request is sent without it.`, call.view);
    else if (kind === 'setBearerToken') headers.set('authorization', `Bearer ${token}`);
    else if (kind === 'setHeader') headers.set(field.toLowerCase(), token);
    else if (kind === 'setQueryParam') url.searchParams.set(field, token);
  }

  const hasBody = method !== 'GET' && body !== null;
  return { method, url: url.href, headers: Object.fromEntries(headers), body: hasBody ? toJson(body) : undefined };
}

function toActionResult(answer: HttpResponse): ActionResult {
  if (answer.outcome === 'blocked') return failure('noConnection', `${answer.host} is not allowed for this project.`);
  if (answer.outcome !== 'response') {
    return failure(answer.outcome === 'timeout' ? 'timeout' : 'noConnection', 'The server did not answer.');
  }
  const { status, body } = answer;
  if (status >= 300)
    return failure(ERROR_CODES_BY_STATUS.get(status) ?? 'invalidResponse', `The server answered ${status}.`);
  const value = body.trim() === '' ? null : valueOfJson(body);
  return value === undefined ? failure('decodingFailed', 'The response is not JSON.') : success(value);
}
