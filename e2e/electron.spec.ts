import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { _electron as electron } from '@playwright/test';
import { installedElectron } from '../app/cli/electron-binary';
import { ROOT } from './support/cli';
import { Editor } from './support/editor';
import { expect, GUEST, node, read, test } from './support/test';

const executablePath = installedElectron();

test.skip(!executablePath, 'Electron’s binary is not installed');
test.skip(process.platform === 'linux' && !process.env.DISPLAY, 'There is no display');

async function launch(tendril) {
  const file = tendril.write('guest.json', read(GUEST));
  const app = await electron.launch({
    executablePath,
    // Playwright would otherwise pass --no-sandbox on Linux.
    chromiumSandbox: true,
    args: [path.join(ROOT, 'dist', 'app', 'desktop.js')],
    env: { ...process.env, TENDRIL_HOME: tendril.at('.home'), TENDRIL_LAUNCH: JSON.stringify({ path: file }) },
  });
  const editor = new Editor(await app.firstWindow(), file);
  await node(editor.canvas, 'greeting').waitFor();
  await expect
    .poll(() => app.evaluate(({ Menu }) => Menu.getApplicationMenu()?.items.map(({ label }) => label)))
    .toContain('Layer');
  return { app, editor, file, window: await app.browserWindow(editor.page) };
}

/** Closes the window, and answers the question about unsaved edits. */
async function close(app, answer = 'Don’t Save') {
  const closed = app.waitForEvent('close');
  await app.evaluate(({ BrowserWindow, dialog }, label) => {
    dialog.showMessageBox = async (_window, { buttons }) => ({ response: buttons.indexOf(label) });
    BrowserWindow.getAllWindows()[0].close();
  }, answer);
  await closed;
}

/** Runs a menu item as the system does, for a click or for a key that the page skipped. */
function chooseInMenu(app, [title, label], triggeredByAccelerator = false) {
  const choose = ({ Menu }, choice) => {
    const { submenu } = Menu.getApplicationMenu().items.find((menu) => menu.label === choice.title);
    submenu.items.find((item) => item.label === choice.label).click(choice);
  };
  return app.evaluate(choose, { title, label, triggeredByAccelerator });
}

test('the desktop window edits a file, stays sandboxed, and asks before closing unsaved work', async ({ tendril }) => {
  const { app, editor, file, window } = await launch(tendril);
  await expect(node(editor.canvas, 'greeting')).toHaveText('Welcome, Guest!');
  expect(await editor.page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
  expect(await editor.page.evaluate(() => window.open('about:blank'))).toBeNull();

  await editor.row('name_field').click();
  await editor.field('Placeholder').fill('Desktop');
  await expect(editor.page.getByRole('img', { name: 'unsaved' })).toBeVisible();
  await expect.poll(() => window.evaluate((it) => it.getTitle())).toBe('• guest — Tendril');
  await close(app, 'Save');
  expect(read(file)).toContain('"Desktop"');
});

test('the window comes back at its size, and has fetched no dictionary', async ({ tendril }) => {
  const first = await launch(tendril);
  await first.window.evaluate((it) => it.setSize(1010, 660));
  await expect.poll(() => first.window.evaluate((it) => it.getSize())).toEqual([1010, 660]);
  await close(first.app);

  const { app, window } = await launch(tendril);
  expect(await window.evaluate((it) => it.getSize())).toEqual([1010, 660]);
  await close(app);
  const dictionaries = tendril.at('.home/window/Dictionaries');
  expect(existsSync(dictionaries) ? readdirSync(dictionaries) : []).toEqual([]);
});

test('the editor pastes from the system’s clipboard, which the canvas cannot read', async ({ tendril }) => {
  const { app, editor } = await launch(tendril);
  const layer = JSON.stringify({ id: 'outside', type: 'text', context: { _text: 'Pasted' } });
  await app.evaluate(({ clipboard }, text) => clipboard.writeText(text), layer);
  await editor.row('greeting').click();
  await chooseInMenu(app, ['Layer', 'Paste']);
  await expect(node(editor.canvas, 'outside')).toHaveText('Pasted');

  await node(editor.canvas, 'outside').click();
  await expect(editor.page.frames()[1].evaluate(() => navigator.clipboard.readText())).rejects.toThrow();
  await close(app);
});

test('a plain field has a context menu, and Undo from the menu undoes its typing', async ({ tendril }) => {
  const { app, editor } = await launch(tendril);
  await app.evaluate(({ Menu }) => {
    Menu.prototype.popup = function () {
      globalThis.poppedUp = this.items.map(({ role }) => role);
    };
  });
  const search = editor.panel('Layers').getByRole('searchbox');
  await search.click({ button: 'right' });
  await expect.poll(() => app.evaluate(() => globalThis.poppedUp)).toContain('paste');

  await search.press('x');
  await chooseInMenu(app, ['Edit', 'Undo'], true);
  await expect(search).toHaveValue('');
  await close(app);
});

test('Save As starts beside the project, with a filter, and adds the extension', async ({ tendril }) => {
  const { app, file } = await launch(tendril);
  await app.evaluate(({ dialog }, filePath) => {
    dialog.showSaveDialog = async (_window, options) => {
      globalThis.asked = options;
      return { canceled: false, filePath };
    };
  }, tendril.at('copy'));
  await chooseInMenu(app, ['File', 'Save As…']);
  await expect.poll(() => existsSync(tendril.at('copy.json'))).toBe(true);
  expect(await app.evaluate(() => globalThis.asked)).toMatchObject({
    defaultPath: file,
    filters: [{ extensions: ['json'] }],
  });
  await close(app);
});
