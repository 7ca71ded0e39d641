import path from 'node:path';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { MODULE, replaceIn, scratch } from '../testing/scratch';
import { startDesktop } from './desktop';
import { FakeElectron } from './fake-electron';
import { nativeShell } from './native-shell';
import { readWindowState } from './window-state';

beforeEach(() => {
  for (const stream of ['log', 'error']) vi.spyOn(console, stream).mockImplementation(() => undefined);
});

async function launch({
  file = 'a.json',
  env = {},
  platform = 'darwin',
  disk = scratch({ 'a.json': MODULE, 'b.json': MODULE }),
  before = () => undefined,
  during = () => undefined,
} = {}) {
  const electron = new FakeElectron(platform);
  before(electron);
  const argv = ['tendril', '--flag', ...(file ? [disk.at(file)] : [])];
  const starting = startDesktop(electron, { argv, env: { TENDRIL_HOME: disk.at('home'), ...env }, platform });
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
      spellcheck: false,
    });
    expect(window.seen).toMatchObject({ url: host.urls.editor, title: 'a — Tendril', file: disk.at('a.json') });
  });

  test('blocks navigation, new windows and the camera', async () => {
    const { webContents } = (await launch()).window;
    expect(['media', 'geolocation'].map((name) => webContents.session.grants(name, true))).toEqual([false, false]);
    expect(isPrevented(webContents, 'will-navigate')).toBe(true);
    expect(webContents.onOpen({ url: 'http://phone.test' })).toEqual({ action: 'deny' });
  });

  test('lets the editor read the clipboard, and not the canvas', async () => {
    const { session } = (await launch()).window.webContents;
    expect([session.grants('clipboard-read', true), session.grants('clipboard-read', false)]).toEqual([true, false]);
  });

  test('has no language to fetch a dictionary for', async () => {
    const { session } = (await launch({ platform: 'linux' })).window.webContents;
    expect([session.spellCheckerLanguages, session.isSpellCheckerEnabled]).toEqual([[], false]);
  });

  test('gives text fields a context menu', async () => {
    const { electron, window } = await launch();
    const editFlags = { canCut: false, canCopy: false, canPaste: true, canSelectAll: true };
    window.webContents.emit('context-menu', {}, { isEditable: false, selectionText: '', editFlags });
    window.webContents.emit('context-menu', {}, { isEditable: true, selectionText: '', editFlags });
    const shown = electron.menus.filter(({ isPoppedUp }) => isPoppedUp);
    expect(shown.map(({ items }) => items.filter(({ enabled }) => enabled).map(({ role }) => role))).toEqual([
      ['paste', 'selectAll'],
    ]);
  });

  test.each(['darwin', 'win32', 'linux'])('shows the project and its unsaved mark on %s', async (platform) => {
    const { electron, window, host, disk } = await launch({ platform });
    replaceIn(host.manager, 'root', 'mine');
    expect(window.seen.title).toBe('• a — Tendril');
    await host.manager.save({ path: disk.at('c') });
    expect(window.seen.title).toBe('c — Tendril');
    expect(electron.app.recentDocuments).toEqual(platform === 'linux' ? [] : ['a.json', 'c.json'].map(disk.at));
  });

  const main = { x: 0, y: 0, width: 1280, height: 800 };
  const second = { x: 1280, y: 0, width: 2560, height: 1440 };
  const left = { x: 1400, y: 100, width: 1600, height: 1000 };

  test.each([
    ['where it was left', [main, second], left],
    ['on the main screen once its own is gone', [main], { width: 1280, height: 800 }],
    ['wholly on a screen that has shrunk', [{ ...main, width: 1920, height: 1080 }], { ...left, x: 320, y: 80 }],
  ])('opens %s', async (_, workAreas, bounds) => {
    const first = await launch();
    first.window.bounds = left;
    first.window.maximize();
    isPrevented(first.window, 'close');
    await expect.poll(() => first.electron.app.exitCode).toBe(0);

    const { window } = await launch({ disk: first.disk, before: (electron) => (electron.workAreas = workAreas) });
    const { x, y, width, height } = window.options;
    expect([{ x, y, width, height }, window.seen.isMaximized]).toEqual([bounds, true]);
  });

  test('reads version 1 of its stored size and position', () => {
    const home = path.resolve(import.meta.dirname, '../testing/stored/window-v1');
    expect(readWindowState(home, [main])).toEqual({
      bounds: { x: 40, y: 30, width: 1200, height: 700 },
      isMaximized: false,
    });
  });

  test('reloads after its page has crashed', async () => {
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
    expect((await launch({ file: '', during })).host.manager.status.name).toBe('b');
  });

  test('says why a file cannot be opened, and still shows the window', async () => {
    const { electron, window, host } = await launch({ file: 'gone.json' });
    expect(electron.errors).toEqual([expect.stringContaining('there is no such file')]);
    expect(window.seen.url).toBe(host.urls.editor);
  });

  test('a second instance exits, and the first opens its file', async () => {
    const second = await launch({ before: (electron) => (electron.app.isFirstInstance = false) });
    expect([second.electron.app.exitCode, second.electron.windows]).toEqual([0, []]);

    const { electron, window, host, disk } = await launch();
    window.seen.isMinimized = true;
    electron.app.emit('second-instance', {}, [], '', { path: disk.at('b.json') });
    await expect.poll(() => host.manager.status.name).toBe('b');
    expect(window.seen).toMatchObject({ isMinimized: false, isFocused: true });
  });
});

describe('closing', () => {
  async function closeEdited(answers, prepare = () => undefined) {
    const launched = await launch();
    await prepare(launched);
    replaceIn(launched.host.manager, 'module', 'Module');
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

  test('Cancel keeps the window open, and the next close asks again', async () => {
    const { electron, window, host } = await closeEdited(['Cancel']);
    await expect.poll(() => isPrevented(window, 'close') && electron.questions.length).toBeGreaterThan(1);
    expect([electron.app.exitCode, host.manager.status.unsaved]).toEqual([undefined, ['a.json']]);
  });

  test('a new project asks where to be saved', async () => {
    const { electron, disk } = await closeEdited(['Save', 'new.json'], ({ host }) => host.manager.create('blank'));
    await expect.poll(() => electron.app.exitCode).toBe(0);
    expect(disk.read('new.json')).toContain('"Module"');
  });

  test('a save that fails keeps the window open', async () => {
    const { electron } = await closeEdited(['Save', 'a.json/new.json'], ({ host }) => host.manager.create('blank'));
    await expect.poll(() => electron.errors).toEqual([expect.stringContaining('Cannot write')]);
    expect(electron.app.exitCode).toBeUndefined();
  });
});

describe('file dialogs', () => {
  const saveAs = ({ host }) => host.dialogs.choose({ purpose: 'save', fileName: 'a.json' });

  test.each([
    ['darwin', 'The system asks about b.json'],
    ['win32', 'The system asks about b.json'],
    ['linux', '“b.json” already exists. Replace it?'],
  ])('on %s, a name with no extension replaces a file only after one question', async (platform, question) => {
    const launched = await launch({ platform });
    const { electron, disk } = launched;
    electron.answers.push('b', 'Cancel', 'other');
    expect([await saveAs(launched), electron.questions]).toEqual([disk.at('other.json'), [question]]);
    electron.answers.push('b', 'Replace');
    expect(await saveAs(launched)).toBe(disk.at('b.json'));
  });

  test('closing a new project also asks before replacing a file', async () => {
    const { electron, window, host, disk } = await launch({ platform: 'linux' });
    await host.manager.create('blank');
    replaceIn(host.manager, 'module', 'Module');
    electron.answers.push('Save', 'b', 'Cancel');
    isPrevented(window, 'close');
    await expect.poll(() => electron.startFolders.length).toBe(2);
    expect([disk.read('b.json'), electron.app.exitCode]).toEqual([MODULE, undefined]);
  });

  test.each([
    ['a.zip', 'out', 'out.zip'],
    ['a.zip', 'out.v2', 'out.v2.zip'],
    ['a.zip', 'out.STEMZIP', 'out.STEMZIP'],
    ['a.yaml', 'out.yml', 'out.yml'],
    ['a.nested.json', 'out', 'out.json'],
    ['a.pdf', 'out.', 'out.pdf'],
  ])('exporting %s as %s writes %s', async (fileName, typed, written) => {
    const { electron, host, disk } = await launch({ platform: 'linux' });
    electron.answers.push(typed);
    expect(await host.dialogs.choose({ purpose: 'export', fileName })).toBe(disk.at(written));
  });

  test('start in the last folder that was used, also after a restart', async () => {
    const first = await launch();
    first.disk.write('exports/keep', '');
    first.electron.answers.push('exports/out');
    await first.host.dialogs.choose({ purpose: 'export', fileName: 'a.zip' });
    expect(first.electron.startFolders).toEqual([first.disk.root]);

    const { electron, host, disk } = await launch({ disk: first.disk, file: '' });
    expect(await host.dialogs.choose({ purpose: 'open' })).toBeUndefined();
    expect(electron.startFolders).toEqual([disk.at('exports')]);
  });
});

describe('the menu bar', () => {
  function menuOn(platform) {
    const electron = new FakeElectron(platform);
    const run = vi.fn();
    const commands = [
      { id: 'save', title: 'Save', shortcut: 'Mod+S' },
      { id: 'add', title: 'Add', shortcut: 'A' },
    ];
    nativeShell(electron, electron.createWindow({}), platform).setMenus([{ title: 'File', groups: [commands] }], run);
    return { menu: electron.menuBar, run };
  }

  test('shows the editor’s commands, and leaves their keys to the page', () => {
    const { menu, run } = menuOn('linux');
    const [save, add, , quit] = menu.template[0].submenu;
    expect([save.accelerator, add.accelerator, quit.role]).toEqual(['CmdOrCtrl+S', undefined, 'quit']);
    menu.receiveSkippedKey('CmdOrCtrl+S');
    menu.click('Save');
    expect(run.mock.calls).toEqual([[{ id: 'save', isClicked: true }]]);
  });

  test('on a Mac distinguishes shortcuts from clicks, and closes the window on ⌘W', () => {
    const { menu, run } = menuOn('darwin');
    menu.receiveSkippedKey('CmdOrCtrl+S');
    expect(run.mock.calls).toEqual([[{ id: 'save', isClicked: false }]]);
    expect(menu.receiveSkippedKey('CmdOrCtrl+W').role).toBe('close');
  });
});
