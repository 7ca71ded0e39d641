import { hostOf, type HttpResponse, type HttpRequest } from '#shared/protocol/resources';
import { VERSION } from '../locations';

export interface HostPolicy {
  isHostAllowed(host: string): boolean;
}

const MAX_REDIRECTS = 5;
const TIMEOUT_MS = 60_000;
const MAX_RESPONSE_BYTES = 32 * 1024 * 1024;
const USER_AGENT = { 'user-agent': `Tendril/${VERSION}` };

/**
 * All of a module's network requests go through this. It follows redirects itself, to check each host against the
 * policy.
 */
export async function fetchAllowed(
  policy: HostPolicy,
  first: HttpRequest,
  signal: AbortSignal,
): Promise<Response | { blocked: string }> {
  let request = first;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const { method, url, headers, body } = request;
    const host = hostOf(url);
    if (host === undefined) break;
    if (!policy.isHostAllowed(host)) return { blocked: host };

    const response = await fetch(url, {
      method,
      headers: { ...USER_AGENT, ...headers },
      body,
      signal,
      redirect: 'manual',
    });
    const location = response.headers.get('location');
    if (location === null || response.status < 300 || response.status >= 400) return response;
    await response.body?.cancel();
    request = redirected(request, new URL(location, url), response.status);
  }
  throw new Error('The URL is not a valid HTTP address, or redirects too many times.');
}

export async function proxyRequest(policy: HostPolicy, request: HttpRequest): Promise<HttpResponse> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  try {
    const response = await fetchAllowed(policy, request, signal);
    if ('blocked' in response) return { outcome: 'blocked', host: response.blocked };
    return {
      outcome: 'response',
      status: response.status,
      body: new TextDecoder().decode(await boundedBytes(response)),
    };
  } catch {
    return { outcome: signal.aborted ? 'timeout' : 'unreachable' };
  }
}

/** Undefined if the host is not allowed or the request fails. */
export async function fetchBytes(policy: HostPolicy, url: string): Promise<Uint8Array | undefined> {
  try {
    const response = await fetchAllowed(policy, { method: 'GET', url, headers: {} }, AbortSignal.timeout(TIMEOUT_MS));
    if ('blocked' in response || !response.ok) return undefined;
    return await boundedBytes(response);
  } catch {
    return undefined;
  }
}

function redirected(request: HttpRequest, to: URL, status: number): HttpRequest {
  // Any header may hold a secret that was meant for the first origin alone.
  const headers = to.origin === new URL(request.url).origin ? request.headers : {};
  const keepsMethod = status === 307 || status === 308;
  return keepsMethod ? { ...request, url: to.href, headers } : { method: 'GET', url: to.href, headers };
}

async function boundedBytes(response: Response): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_RESPONSE_BYTES) throw new Error('The response is too large.');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
