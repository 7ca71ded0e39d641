import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { WebSocket } from 'ws';
import { earlyFrameTag } from '#shared/protocol/early-frame';
import { exportRequest } from '#shared/protocol/editor';
import { EDITOR_PAGES } from '../locations';
import type { ProjectServices } from '../services';
import { describeError } from '../system-error';
import { companionApp, createCompanionSource } from './companion-app';
import { devEditorToken } from './development';
import { type GuardedServer, startLocalServer } from './guarded-server';
import { CACHED_FOREVER, servePages } from './pages';
import { serveFile } from './serve-file';

const MAX_ASSET_BYTES = 64 * 1024 * 1024;
const MAX_MESSAGE_BYTES = 256 * 1024 * 1024;

/** The canvas has its own port and token, so a module runs in another origin and cannot reach the editor. */
export function startCanvasServer(services: ProjectServices): Promise<GuardedServer> {
  return startLocalServer({ port: 0, app: companionApp(createCompanionSource(services)) });
}

export function startEditorServer(
  options: ProjectServices & {
    readonly port: number;
    readonly canvasUrl: string;
    readonly hasCanvasApp: () => boolean;
    readonly onConnect: (socket: WebSocket) => void;
  },
): Promise<GuardedServer> {
  const app = new Hono().on('GET', ['/export.zip', '/export'], async (context) => {
    try {
      const request = exportRequest.parse(context.req.query());
      const { bytes, warnings } = await options.exports.make(request);
      return context.body(new Uint8Array(bytes), 200, {
        'Content-Type': request.kind === undefined ? 'application/zip' : 'application/octet-stream',
        'Cache-Control': 'no-store',
        'Tendril-Warning': encodeURIComponent((warnings[0] ?? '').slice(0, 400)),
      });
    } catch (error) {
      return context.text(describeError(error), 422);
    }
  });
  app.get('/files/:hash', (context) =>
    serveFile(context, options.manager.copy?.asset(context.req.param('hash')), CACHED_FOREVER),
  );
  app.post('/assets', bodyLimit({ maxSize: MAX_ASSET_BYTES }), async (context) => {
    const hash = options.manager.copy?.receive(new Uint8Array(await context.req.arrayBuffer()));
    return hash === undefined ? context.text('No project is open.', 409) : context.text(hash);
  });
  const earlyFrame = (): string => {
    const { copy } = options.manager;
    return copy && !options.hasCanvasApp()
      ? earlyFrameTag(options.canvasUrl, copy.format.id, copy.loadedFormat.setup)
      : '';
  };
  // An app can be chosen as the canvas after the page has loaded, so the host checks its address, and not the policy.
  const policy = ['frame-src http: https:', "frame-ancestors 'none'", "img-src 'self' data:"];

  return startLocalServer({
    port: options.port,
    token: devEditorToken(),
    app: servePages(app, EDITOR_PAGES, policy, earlyFrame),
    socket: { maxPayload: MAX_MESSAGE_BYTES, onConnect: options.onConnect },
  });
}
