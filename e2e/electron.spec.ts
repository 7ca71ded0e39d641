import path from 'node:path';
import { _electron as electron } from '@playwright/test';
import { installedElectron } from '../app/cli/electron-binary';
import { ROOT } from './support/cli';
import { Editor } from './support/editor';
import { expect, GUEST, node, read, test } from './support/test';

const executablePath = installedElectron();

test('the desktop window edits a file, stays sandboxed, and asks before closing unsaved work', async ({ tendril }) => {
  test.skip(!executablePath, 'Electron’s binary is not installed');
  test.skip(process.platform === 'linux' && !process.env.DISPLAY, 'There is no display');

  const file = tendril.write('guest.json', read(GUEST));
  const app = await electron.launch({
    executablePath,
    args: [path.join(ROOT, 'dist', 'app', 'desktop.js')],
    env: { ...process.env, TENDRIL_HOME: tendril.at('.home'), TENDRIL_LAUNCH: JSON.stringify({ path: file }) },
  });
  const editor = new Editor(await app.firstWindow(), file);
  await expect(node(editor.canvas, 'greeting')).toHaveText('Welcome, Guest!');
  expect(await editor.page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
  expect(await editor.page.evaluate(() => window.open('about:blank'))).toBeNull();
  const menus = () => app.evaluate(({ Menu }) => Menu.getApplicationMenu().items.map(({ label }) => label));
  await expect.poll(menus).toContain('Layer');

  await editor.row('name_field').click();
  await editor.field('Placeholder').fill('Desktop');
  await expect(editor.page.getByRole('img', { name: 'unsaved' })).toBeVisible();
  const closed = app.waitForEvent('close');
  await app.evaluate(({ BrowserWindow, dialog }) => {
    dialog.showMessageBox = async (_window, { buttons }) => ({ response: buttons.indexOf('Save') });
    BrowserWindow.getAllWindows()[0].close();
  });
  await closed;
  expect(read(file)).toContain('"Desktop"');
});
