import { Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { COMPANION_PAGES } from '../locations';
import type { Workspace } from '../project/workspace';
import { CACHED_FOREVER, servePages } from './pages';

/** The companion page and the open project's assets: all that the canvas or a phone needs over HTTP. */
export function companionApp(workspace: Workspace, app = new Hono()): Hono {
  app.get('/files/:hash', (context) => {
    const asset = workspace.copy?.asset(context.req.param('hash'));
    if (!asset) return context.notFound();
    return context.body(new Uint8Array(asset.bytes), 200, {
      ...CACHED_FOREVER,
      'Content-Type': getMimeType(asset.path.toLowerCase()) ?? 'application/octet-stream',
      // An SVG or HTML file from a module must not run scripts if it is opened as a page.
      'Content-Security-Policy': 'sandbox',
    });
  });
  return servePages(app, COMPANION_PAGES, ["img-src 'self' data: http: https:"]);
}
