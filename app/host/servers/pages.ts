import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import type { Hono } from 'hono';
import { devOriginOf, devPage, devPolicy } from './development';

const FOREVER = 'private, max-age=31536000, immutable';

/** For responses whose URL holds the hash of their content. */
export const CACHED_FOREVER = { 'Cache-Control': FOREVER };

const BASE_POLICY = [
  "default-src 'self'",
  // Monaco and React both style elements inline.
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
];

/** Serves a built page under a content security policy. Add it after the app's other routes. */
export function servePages(app: Hono, root: string, directives: readonly string[], inBody = (): string => ''): Hono {
  const devOrigin = devOriginOf(path.basename(root));
  app.use(async (context, next) => {
    // Safari before 15.4 does not count WebSockets as 'self'.
    const connections = `connect-src 'self' ws://${new URL(context.req.url).host}`;
    const policy = [...BASE_POLICY, connections, ...directives];
    context.header('Content-Security-Policy', (devOrigin ? devPolicy(policy, devOrigin) : policy).join('; '));
    context.header('Cache-Control', context.req.path.startsWith('/assets/') ? FOREVER : 'no-store');
    // Requests a separate process for this origin, so that a busy canvas cannot stall the editor.
    context.header('Origin-Agent-Cluster', '?1');
    await next();
  });
  app.get('/', async (context) => {
    const page = devOrigin ? await devPage(devOrigin) : await readFile(path.join(root, 'index.html'), 'utf8');
    return context.html(page.replace('</body>', () => `${inBody()}</body>`));
  });
  app.get('*', serveStatic({ root }));
  return app;
}
