import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { type CompanionSource, serveProjectFiles } from '../servers/companion-app';
import { type GuardedServer, isSameSecret, LOOPBACK, newToken, startGuardedServer } from '../servers/guarded-server';

/** Serves the project's files, and nothing else, to an app's page. That page has another origin, so any is accepted. */
export async function startAssetServer(source: CompanionSource): Promise<GuardedServer> {
  const token = newToken();
  const listener = await startGuardedServer({
    host: LOOPBACK,
    port: 0,
    isLocalOnly: false,
    admits: (given) => isSameSecret(given, token),
    app: serveProjectFiles(new Hono().use(cors()), source),
  });
  return { ...listener, url: `${listener.origin}/${token}/` };
}
