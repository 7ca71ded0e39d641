import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { optionsFor, ROOT } from './support/cli';
import { buildStandInApp } from './support/stand-in-app';
import { example, expect, GUEST, read, test } from './support/test';

/** The resources folder of an app that `npm run installers` has built. Without it, Node stands in for Electron. */
const REAL_APP = process.env.TENDRIL_APP_RESOURCES;
const IS_WINDOWS = process.platform === 'win32';

test.skip(!REAL_APP && process.platform !== 'linux', 'The stand-in app is built on Linux');
// In one worker, which builds the app once.
test.describe.configure({ mode: 'default' });

let folder, app, launcher;

test.beforeAll(async () => {
  test.setTimeout(240_000);
  folder = mkdtempSync(path.join(tmpdir(), 'tendril app '));
  app = REAL_APP ? { resources: path.resolve(ROOT, REAL_APP), env: {} } : await buildStandInApp(folder);
  launcher = path.join(app.resources, 'bin', IS_WINDOWS ? 'tendril.cmd' : 'tendril');
});

test.afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));

/** The arguments of `spawn`. Only a shell runs a .cmd file. */
function commandFor(tendril, args, env = {}) {
  const options = { ...optionsFor(tendril.at('.'), { ...app.env, ...env }), encoding: 'utf8' };
  if (!IS_WINDOWS) return [launcher, args, options];
  return [[launcher, ...args].map((word) => `"${word}"`).join(' '), [], { ...options, shell: true }];
}

const run = (tendril, args, env?) => spawnSync(...commandFor(tendril, args, env));

test('the installed app runs the command line with no display, and gives its exit codes', ({ tendril }) => {
  const inTerminal = (...args) => run(tendril, args, { DISPLAY: '', WAYLAND_DISPLAY: '' });
  tendril.write('broken screen.json', '{ "id": ');

  expect(inTerminal('--version').stdout.trim()).toBe(JSON.parse(read(path.join(ROOT, 'package.json'))).version);
  expect(inTerminal('validate', GUEST).status).toBe(0);
  const { status, stdout } = inTerminal('validate', 'broken screen.json', '--json');
  expect([status, JSON.parse(stdout).issues[0].file]).toEqual([1, 'broken screen.json']);
  expect(inTerminal('validate', 'missing.json').status).toBe(2);
});

test('it has the render worker, esbuild and Playwright', ({ tendril }) => {
  expect(run(tendril, ['export', example('price-quote'), '--to', 'pdf', '-o', 'quote.pdf']).status).toBe(0);
  expect(tendril.read('quote.pdf')).toMatch(/^%PDF/);

  tendril.write('own/main.json', { root: 'a', elements: { a: { type: 'Stars', props: {}, children: [] } } });
  tendril.write('own/.tendril/settings.json', { version: 1, code: { catalog: '../catalog.ts' } });
  tendril.write(
    'catalog.ts',
    `import { defineCatalog } from '@json-render/core';
    import { schema } from '@json-render/react/schema';
    import { z } from 'zod';
    export const catalog = defineCatalog(schema, { components: { Stars: { props: z.object({}) } }, actions: {} });`,
  );
  expect(run(tendril, ['validate', 'own', '--trust'])).toMatchObject({ status: 0, stdout: 'No problems found.\n' });

  expect(run(tendril, ['test', tendril.copy(example('class-booking'))]).stdout).toContain('1 passed, 0 failed');
});

test('it serves MCP on standard input and output', async ({ tendril }) => {
  const client = new Client({ name: 'test', version: '1' });
  const server = { command: launcher, args: ['mcp', tendril.copy(GUEST)], ...optionsFor(tendril.at('.'), app.env) };
  await client.connect(new StdioClientTransport(server));
  const { content } = await client.callTool({ name: 'outline', arguments: {} }).finally(() => client.close());
  expect(content[0].text).toContain('greeting');
});

test('its window opens from the command line, and commands run while it is open', async ({ tendril }) => {
  test.skip(!REAL_APP, 'TENDRIL_APP_RESOURCES is not set');
  const [command, args, options] = commandFor(tendril, ['open', tendril.copy(GUEST), '--json']);
  const child = spawn(command, args, { ...options, detached: !IS_WINDOWS });
  let errors = '';
  child.stderr.on('data', (data) => (errors += data));
  const closed = once(child, 'close');
  try {
    const [line] = await once(createInterface({ input: child.stdout }), 'line');
    expect((await fetch(JSON.parse(line).editor)).status).toBe(200);
    expect(errors).not.toContain('Opening in the browser');
    expect(run(tendril, ['validate', 'missing.json']).status).toBe(2);
  } finally {
    if (IS_WINDOWS) spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
    else process.kill(-child.pid, 'SIGKILL');
    await closed;
  }
});

test.describe('with Node standing in', () => {
  test.skip(Boolean(REAL_APP), 'The app is real');

  test('its fuses allow the command line, and leave the Keychain alone', () => {
    expect(app.fuses).toEqual({ runAsNode: '1', cookieEncryption: '0' });
  });

  test('open starts the app’s own executable, also through a link', ({ tendril }) => {
    symlinkSync(launcher, tendril.at('tendril'));
    const options = { ...optionsFor(tendril.at('.'), { ...app.env, DISPLAY: ':0' }), encoding: 'utf8' };
    const { stdout } = spawnSync(tendril.at('tendril'), [GUEST], options);
    expect(JSON.parse(stdout)).toEqual({ window: GUEST, args: [] });
  });

  test('the executable itself runs a command, and opens no window', ({ tendril }) => {
    const main = path.join(app.resources, 'app', 'dist', 'app', 'desktop.js');
    const imported = /import\s*\{([^}]*)\}\s*from\s*.electron./.exec(read(main))[1].split(',');
    const others = imported.map((name) => name.trim().split(' ')[0]).filter((name) => name !== 'app');
    const electron = path.join(app.resources, 'node_modules', 'electron');
    mkdirSync(electron, { recursive: true });
    writeFileSync(
      path.join(electron, 'index.js'),
      `exports.app = { isPackaged: true, exit: process.exit };${others.map((name) => `exports.${name} = {};`).join('')}`,
    );

    // With --eval, as in a packaged Electron, the arguments follow the executable.
    const args = ['--eval', `import(${JSON.stringify(main)})`, '--', 'validate', 'missing.json'];
    const options = { ...optionsFor(tendril.at('.'), app.env), encoding: 'utf8' };
    const { status, stderr } = spawnSync(app.executable, args, options);
    expect([status, stderr]).toEqual([2, expect.stringContaining('there is no such file')]);
  });
});
