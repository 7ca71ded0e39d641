import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { MODULE, replaceIn, scratch } from '../testing/scratch';
import { startDesktop } from './desktop';
import { FakeElectron } from './fake-electron';
import { nativeShell } from './native-shell';

beforeEach(() => {
  for (const stream of ['log', 'error']) vi.spyOn(console, stream).mockImplementation(() => undefined);
});

async function launch({ file = 'a.json', env = {}, before = () => undefined, during = () => undefined } = {}) {
  const disk = scratch({ 'a.json': MODULE, 'b.json': MODULE });
  const electron = new FakeElectron();
  before(electron);
  const argv = ['tendril', '--flag', ...(file ? [disk.at(file)] : [])];
  const starting = startDesktop(electron, { argv, env: { TENDRIL_HOME: disk.at('home'), ...env }, platform: 'darwin' });
  during(electron, disk);
  const host = await starting;
  onTestFinished(() => (electron.app.exitCode === undefined ? host.close() : undefined));
  return { electron, disk, host, window: electron.windows[0] };
}

function isPrevented(emitter, event, ...rest) {
  const preventDefault = vi.fn();
  emitter.emit(event, { preventDefault }, ...rest);
  return preventDefault.mock.calls.length > 0;
}

describe('the window', () => {
  test('is sandboxed, and loads the editor from the host', async () => {
    const { window, host, disk } = await launch();
    expect(window.options.webPreferences).toEqual({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
    });
    expect(window.seen).toMatchObject({ url: host.urls.editor, title: 'a — Tendril', file: disk.at('a.json') });
  });

  test('goes nowhere else, opens no others and grants no camera', async () => {
    const { webContents } = (await launch()).window;
    const answer = vi.fn();
    webContents.onPermission(undefined, 'media', answer);
    expect(answer).toHaveBeenCalledWith(false);
    expect(webContents.onCheck(undefined, 'geolocation')).toBe(false);
    expect(isPrevented(webContents, 'will-navigate')).toBe(true);
    expect(webContents.onOpen({ url: 'http://phone.test' })).toEqual({ action: 'deny' });
  });

  test('comes back after its page has crashed', async () => {
    const { webContents } = (await launch()).window;
    webContents.emit('render-process-gone');
    expect(webContents.reloads).toBe(1);
  });
});

describe('opening', () => {
  test('takes its options from the command line', async () => {
    const { host } = await launch({ env: { TENDRIL_LAUNCH: JSON.stringify({ share: true, shareHost: '127.0.0.1' }) } });
    expect(host.urls.companion).toMatch(/^http:\/\/127\.0\.0\.1:/);
  });

  test('takes a file that macOS sends before the app is ready', async () => {
    const during = (electron, disk) => isPrevented(electron.app, 'open-file', disk.at('b.json'));
    expect((await launch({ file: '', during })).host.workspace.status.name).toBe('b');
  });

  test('says why a file cannot be opened, and still shows the window', async () => {
    const { electron, window, host } = await launch({ file: 'gone.json' });
    expect(electron.errors).toEqual([expect.stringContaining('there is no such file')]);
    expect(window.seen.url).toBe(host.urls.editor);
  });

  test('a second instance ends, and the first shows its file', async () => {
    const second = await launch({ before: (electron) => (electron.app.isFirstInstance = false) });
    expect([second.electron.app.exitCode, second.electron.windows]).toEqual([0, []]);

    const { electron, window, host, disk } = await launch();
    window.seen.isMinimized = true;
    electron.app.emit('second-instance', {}, [], '', { path: disk.at('b.json') });
    await expect.poll(() => host.workspace.status.name).toBe('b');
    expect(window.seen).toMatchObject({ isMinimized: false, isFocused: true });
  });
});

describe('closing', () => {
  async function closeEdited(answers, prepare = () => undefined) {
    const launched = await launch();
    await prepare(launched);
    replaceIn(launched.host.workspace, 'module', 'Module');
    expect(launched.window.seen.isEdited).toBe(true);
    launched.electron.answers.push(
      ...answers.map((answer) => (answer.endsWith('.json') ? launched.disk.at(answer) : answer)),
    );
    expect(isPrevented(launched.window, 'close')).toBe(true);
    return launched;
  }

  test('asks nothing when all is saved', async () => {
    const { electron, window } = await launch();
    isPrevented(window, 'close');
    await expect.poll(() => electron.app.exitCode).toBe(0);
    expect(electron.questions).toEqual([]);
  });

  test.each([
    ['Save', MODULE.replace('module', 'Module')],
    ['Don’t Save', MODULE],
  ])('%s', async (answer, onDisk) => {
    const { electron, disk } = await closeEdited([answer]);
    await expect.poll(() => electron.app.exitCode).toBe(0);
    expect(disk.read('a.json')).toBe(onDisk);
  });

  test('Cancel stays, and the next close asks again', async () => {
    const { electron, window, host } = await closeEdited(['Cancel']);
    await expect.poll(() => isPrevented(window, 'close') && electron.questions.length).toBeGreaterThan(1);
    expect([electron.app.exitCode, host.workspace.status.unsaved]).toEqual([undefined, ['a.json']]);
  });

  test('a new project is asked for its place', async () => {
    const { electron, disk } = await closeEdited(['Save', 'new.json'], ({ host }) => host.workspace.create('blank'));
    await expect.poll(() => electron.app.exitCode).toBe(0);
    expect(disk.read('new.json')).toContain('"Module"');
  });

  test('a save that fails keeps the window open', async () => {
    const { electron } = await closeEdited(['Save', 'a.json/new.json'], ({ host }) => host.workspace.create('blank'));
    await expect.poll(() => electron.errors).toEqual([expect.stringContaining('Cannot write')]);
    expect(electron.app.exitCode).toBeUndefined();
  });
});

test('the editor’s commands become native menus, and its dialogs native ones', async () => {
  const electron = new FakeElectron();
  const shell = nativeShell(electron, electron.createWindow({}), 'linux');
  const run = vi.fn();
  const commands = [
    { id: 'save', title: 'Save', shortcut: 'Mod+S' },
    { id: 'add', title: 'Add', shortcut: 'A' },
  ];
  shell.setMenus([{ title: 'File', groups: [commands] }], run);

  const [save, add, , quit] = electron.menu[0].submenu;
  expect([save.accelerator, add.accelerator, quit.role]).toEqual(['CmdOrCtrl+S', undefined, 'quit']);
  save.click();
  expect(run).toHaveBeenCalledWith('save');

  electron.answers.push('/chosen.json');
  expect(await shell.choosePath({ purpose: 'open' })).toBe('/chosen.json');
  expect(await shell.choosePath({ purpose: 'save' })).toBeUndefined();
});
