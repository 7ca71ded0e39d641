import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer as createNetServer } from 'node:net';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { build, createServer } from 'vite';
import { ROOT } from './steps.js';

const LOOPBACK = '127.0.0.1';
const configFile = path.join(ROOT, 'vite.config.ts');

/** A page cannot start a worker from another origin, and Vite's origin is not the host's. A blob can import it. */
const WORKER_SHIM = `
  globalThis.Worker = class extends Worker {
    constructor(url, options) {
      const source = new Blob(['import ' + JSON.stringify(String(url))], { type: 'text/javascript' });
      super(URL.createObjectURL(source), { ...options, type: 'module' });
    }
  };`;

/**
 * @param {string[]} args What to pass to `tendril open`.
 * @returns {Promise<void>}
 */
export async function startDevelopment(args) {
  const [editor, companion] = [await servePage('editor'), await servePage('companion')];
  const settings = {
    token: randomBytes(16).toString('base64url'),
    origins: { editor: editor.origin, companion: companion.origin },
  };
  const hostArgs = ['open', '--port', String(await freePort()), ...args, '--no-window', '--json'];

  /** @type {import('node:child_process').ChildProcess | undefined} */
  let host;
  const stopHost = async () => {
    // SIGTERM leaves unsaved edits in the journal, and the next host restores them.
    if (host?.kill()) await once(host, 'exit');
  };
  const restartHost = async () => {
    await stopHost();
    host = startHost(hostArgs, settings, () => editor.server.ws.send({ type: 'full-reload' }));
  };

  const watcher = await build({
    configFile,
    root: ROOT,
    mode: 'app',
    logLevel: 'warn',
    build: { watch: {}, minify: false, sourcemap: true, emptyOutDir: false },
  });
  let restarting = Promise.resolve();
  if ('on' in watcher) {
    watcher.on('event', ({ code }) => {
      if (code === 'BUNDLE_END') restarting = restarting.then(restartHost);
    });
  }
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void stopHost().then(() => process.exit(0)));
}

/**
 * @param {string} name
 * @returns {Promise<{ server: import('vite').ViteDevServer, origin: string }>}
 */
async function servePage(name) {
  const port = await freePort();
  const origin = `http://${LOOPBACK}:${port}`;
  const server = await createServer({
    configFile,
    mode: name,
    logLevel: 'warn',
    cacheDir: path.join(ROOT, 'node_modules/.vite', name),
    server: { host: LOOPBACK, port, strictPort: true, origin },
    plugins: [{ name: 'worker-shim', transformIndexHtml: () => [{ tag: 'script', children: WORKER_SHIM }] }],
  });
  return { server: await server.listen(), origin };
}

/**
 * @param {string[]} args
 * @param {object} settings
 * @param {() => void} onReady
 * @returns {import('node:child_process').ChildProcess}
 */
function startHost(args, settings, onReady) {
  const host = spawn(process.execPath, ['--enable-source-maps', path.join(ROOT, 'dist/app/cli.js'), ...args], {
    // npm runs scripts in the project's folder, but a path on the command line is relative to the user's.
    cwd: process.env.INIT_CWD ?? ROOT,
    env: { ...process.env, TENDRIL_DEV: JSON.stringify(settings) },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  createInterface({ input: host.stdout }).once('line', (line) => {
    console.log(`The host is running. Open ${JSON.parse(line).editor}`);
    onReady();
  });
  return host;
}

/** @returns {Promise<number>} */
async function freePort() {
  const server = createNetServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}
