import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { MODULE, scratch } from '../testing/scratch';
import { startDesktop } from './desktop';
import { FakeElectron } from './fake-electron';
import { commandFromArguments, launchFromArguments } from './launch-arguments';

beforeEach(() => void vi.spyOn(console, 'log').mockImplementation(() => undefined));

async function start(args, { env = {}, answers = [] } = {}) {
  const electron = new FakeElectron();
  electron.answers.push(...answers);
  const process = { argv: ['tendril', ...args], env: { TENDRIL_HOME: scratch().root, ...env }, platform: 'linux' };
  const host = await startDesktop(electron, process);
  onTestFinished(() => host?.close());
  return { electron, host };
}

test('a file manager’s URL opens its file', async () => {
  const file = scratch({ 'menü #1.json': MODULE }).at('menü #1.json');
  const { host } = await start([pathToFileURL(file).href]);
  expect(host.manager.status.path).toBe(file);
});

test('a URL that is not a valid file URL is kept as a path, so that the error can show it', () => {
  expect(launchFromArguments(['tendril', 'file:///a%2Fb'], true)).toEqual({ path: path.resolve('file:///a%2Fb') });
});

test.each([
  ['validate a.json --json', 'validate a.json --json'],
  ['--no-sandbox mcp shop', 'mcp shop'],
  ['--no-sandbox --cli --no-window a.json', '--no-window a.json'],
  ['--cli', ''],
  ['--version', '--version'],
  ['', undefined],
  ['/home/ada/test', undefined],
  ['C:\\shop', undefined],
  ['file:///home/ada/a.json', undefined],
  ['--ozone-platform=x11 a.json', undefined],
])('the executable’s arguments “%s” are the command %j', (args, command) => {
  expect(commandFromArguments(args.split(' ').filter(Boolean))?.join(' ')).toBe(command);
});

describe('an AppImage whose start script has turned the sandbox off', () => {
  const env = { APPIMAGE: '/home/ada/Tendril.AppImage' };

  test('asks first, and loads nothing unless the user agrees', async () => {
    const { electron, host } = await start(['--no-sandbox'], { env, answers: ['Quit'] });
    expect(electron.questions).toEqual([expect.stringContaining('sandbox')]);
    expect([host, electron.app.exitCode, electron.windows[0].seen.url]).toEqual([undefined, 2, '']);
  });

  test('opens if they do', async () => {
    const { electron, host } = await start(['--no-sandbox'], { env, answers: ['Open Without the Sandbox'] });
    expect(electron.windows[0].seen.url).toBe(host.urls.editor);
  });

  test('and one that has its sandbox asks nothing', async () => {
    expect((await start([], { env })).electron.questions).toEqual([]);
  });
});
