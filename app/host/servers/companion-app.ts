import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { readMessage } from '#shared/protocol/common';
import type { RenderResponse, RenderRequest } from '#shared/protocol/rendering';
import { hostRequests } from '#shared/protocol/resources';
import type { Handlers } from '#shared/protocol/rpc';
import type { ProjectStyles } from '../../formats/node-format';
import { isSecretKey, projectCodeSupport } from '../../formats/registry';
import { COMPANION_PAGES } from '../locations';
import type { CustomCode } from '../project/project-format';
import type { ProjectServices } from '../services';
import { describeError } from '../system-error';
import { proxyRequest, type HostPolicy, fetchAllowed } from './outbound';
import { CACHED_FOREVER, servePages } from './pages';
import { SANDBOX_HEADERS, serveFile } from './serve-file';

const MAX_REQUEST_BYTES = 16 * 1024 * 1024;

/**
 * Pictures and media load only through the host, which checks the allowlist. The runtime checks the hosts of frames.
 */
const POLICY = ["img-src 'self' data: blob:", "media-src 'self' blob:", "frame-src 'self' http: https:"];

/** The project that a companion runs, whether it is open in an editor or not. */
export interface CompanionSource extends HostPolicy {
  asset(hash: string): { path: string; bytes: Uint8Array } | undefined;
  fileAt(path: string): Uint8Array | undefined;
  getCustomCode(): CustomCode | undefined;
  preview(request: RenderRequest): Promise<RenderResponse>;
  read(key: string): string | null;
  write(key: string, json: string | null): void;
}

export function createCompanionSource({ manager, access, exports }: ProjectServices): CompanionSource {
  return {
    asset: (hash) => manager.copy?.asset(hash),
    fileAt: (path) => manager.fileAt(path),
    getCustomCode: () => manager.copy?.loadedFormat.customCode,
    preview: (request) => exports.preview(request),
    isHostAllowed: (host) => access.isHostAllowed(host),
    read: (key) => access.read(key),
    write: (key, json) => access.write(key, json),
  };
}

/**
 * The HTTP routes for the canvas and phones: the companion page, and everything that a running module loads. `ownerOf`
 * identifies the device whose secrets a request may access.
 */
export function companionApp(
  source: CompanionSource,
  app = new Hono(),
  ownerOf: (context: Context) => string = () => '',
): Hono {
  serveProjectFiles(app, source);

  app.get('/code/:hash', (context) => {
    const customCode = source.getCustomCode();
    if (customCode?.hash !== context.req.param('hash')) return context.text('The project has no such code.\n', 404);
    return context.body(`export default ${customCode.script};\n`, 200, {
      ...CACHED_FOREVER,
      'Content-Type': 'text/javascript',
    });
  });

  const styles = (): ProjectStyles | undefined => projectCodeSupport().stylesOf(source.getCustomCode()?.script ?? '');
  app.get('/style-files/:name', async (context) => {
    const path = context.req.param('name');
    const bytes = await styles()?.file(path);
    return serveFile(context, bytes && { path, bytes }, CACHED_FOREVER);
  });

  app.get('/remote/*', (context) => relay(context, source));

  const handlersFor = (owner: string): Handlers<typeof hostRequests> => ({
    fetch: (request) => proxyRequest(source, request),
    want: ({ host }) => source.isHostAllowed(host),
    print: (request) => source.preview(request),
    styles: async ({ classes }) => {
      try {
        return { css: await styles()?.withClasses(classes.split(' ')) };
      } catch (error) {
        return { problem: describeError(error) };
      }
    },
    read: ({ key }) => source.read(keyOf(owner, key)),
    write: ({ key, json }) => {
      source.write(keyOf(owner, key), json);
      return null;
    },
  });
  for (const name of Object.keys(hostRequests) as (keyof typeof hostRequests)[]) {
    app.post(`/ask/${name}`, bodyLimit({ maxSize: MAX_REQUEST_BYTES }), async (context) => {
      const input = readMessage<unknown>(hostRequests[name].input, await context.req.text());
      if (input === undefined) return context.text(`This is not a valid “${name}” request.\n`, 400);
      try {
        return Response.json(await (handlersFor(ownerOf(context))[name] as (input: unknown) => unknown)(input));
      } catch (error) {
        return context.text(describeError(error), 422);
      }
    });
  }

  return servePages(app, COMPANION_PAGES, POLICY);
}

export function serveProjectFiles(app: Hono, source: CompanionSource): Hono {
  app.get('/files/:hash', (context) => serveFile(context, source.asset(context.req.param('hash')), CACHED_FOREVER));

  // By path, so that a packaged web page finds its own pictures and style sheets.
  app.get('/site/:path{.+}', (context) => {
    const path = context.req.param('path');
    const bytes = source.fileAt(path);
    if (!bytes && context.req.query('optional') !== undefined) return context.body(null, 204);
    return serveFile(context, bytes && { path, bytes }, { 'Cache-Control': 'no-store' });
  });
  return app;
}

/** Proxies `remote/https/host/path` to `https://host/path`. The path form keeps relative URLs in a playlist working. */
async function relay(context: Context, policy: HostPolicy): Promise<Response> {
  const url = context.req.url.replace(/^.*?\/remote\/(https?)\//, '$1://');
  const range = context.req.header('Range');
  const headers: Record<string, string> = range ? { range } : {};
  const response = await fetchAllowed(policy, { method: 'GET', url, headers }, context.req.raw.signal).catch(
    () => undefined,
  );
  // An empty response makes the element show its placeholder. An error status would also log an error in the browser.
  if (!response || 'blocked' in response || !response.ok) return context.body(null, 204);

  const passed = ['content-type', 'content-range', 'accept-ranges'].flatMap((name) => {
    const value = response.headers.get(name);
    return value === null ? [] : [[name, value] as const];
  });
  const responseHeaders = {
    ...Object.fromEntries(passed),
    ...SANDBOX_HEADERS,
    'Cache-Control': 'private, max-age=3600',
  };
  return new Response(response.body, { status: response.status, headers: responseHeaders });
}

/** Ordinary data is shared, so that every preview shows the same. A secret stays with the device that stored it. */
function keyOf(owner: string, key: string): string {
  return isSecretKey(key) ? owner + key : key;
}
