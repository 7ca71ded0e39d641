import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { WebSocket } from 'ws';
import { EDITOR_PAGES } from '../locations';
import type { ProjectAccess } from '../project/project-access';
import type { Workspace } from '../project/workspace';
import { causeOf } from '../system-error';
import { companionApp } from './companion-app';
import { type GuardedServer, startLocalServer } from './guarded-server';
import { CACHED_FOREVER, servePages } from './pages';
import { serveFile } from './serve-file';

const MAX_ASSET_BYTES = 64 * 1024 * 1024;
const MAX_MESSAGE_BYTES = 256 * 1024 * 1024;

/** The canvas gets a port and a token of its own: another origin, from which a module cannot reach the editor. */
export function startCanvasServer(workspace: Workspace, access: ProjectAccess): Promise<GuardedServer> {
  return startLocalServer({ port: 0, app: companionApp(workspace, access) });
}

export function startEditorServer(options: {
  readonly workspace: Workspace;
  readonly port: number;
  readonly canvasUrl: string;
  readonly onConnect: (socket: WebSocket) => void;
}): Promise<GuardedServer> {
  const app = new Hono().get('/export.zip', (context) => {
    try {
      const headers = { 'Content-Type': 'application/zip', 'Cache-Control': 'no-store' };
      return context.body(options.workspace.pack(), 200, headers);
    } catch (error) {
      return context.text(causeOf(error), 422);
    }
  });
  app.get('/files/:hash', (context) =>
    serveFile(context, options.workspace.copy?.asset(context.req.param('hash')), CACHED_FOREVER),
  );
  app.post('/assets', bodyLimit({ maxSize: MAX_ASSET_BYTES }), async (context) => {
    const hash = options.workspace.copy?.receive(new Uint8Array(await context.req.arrayBuffer()));
    return hash === undefined ? context.text('No project is open.', 409) : context.text(hash);
  });
  const policy = [`frame-src ${new URL(options.canvasUrl).origin}`, "frame-ancestors 'none'", "img-src 'self' data:"];

  return startLocalServer({
    port: options.port,
    app: servePages(app, EDITOR_PAGES, policy),
    socket: { maxPayload: MAX_MESSAGE_BYTES, onConnect: options.onConnect },
  });
}
