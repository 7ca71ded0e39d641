import { startDesktop } from '../app/desktop/desktop';
import { FakeElectron } from '../app/desktop/fake-electron';
import { moduleOf, part, text } from '../shared/testing/projects';
import { Editor } from './support/editor';
import { test as base, expect, node } from './support/test';

const FIELD = part('name', 'textfield', { _label: 'Name', _text: '${name}' });
const MODULE = moduleOf([text('title', 'Hello'), FIELD], { state: { name: '' } });

/** The real shell and the real page, with the fake in Electron's place. */
const test = base.extend({
  platform: ['linux', { option: true }],
  desktop: async ({ tendril, page, platform }, use) => {
    const electron = new FakeElectron(platform);
    const file = tendril.write('a.json', MODULE);
    const host = await startDesktop(electron, {
      argv: ['tendril', file],
      env: { TENDRIL_HOME: tendril.at('.home') },
      platform,
    });
    await page.goto(electron.windows[0].seen.url);
    const editor = new Editor(page, file);
    await node(editor.canvas, 'title').waitFor();
    await expect.poll(() => electron.menuBar).toBeDefined();
    await use({ electron, editor });
    await page.goto('about:blank');
    await host.close();
  },
});

test.describe('on a Mac', () => {
  test.use({ platform: 'darwin', userAgent: 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Chrome/150.0.0.0' });

  test.beforeEach(({ context }) =>
    context.addInitScript(() => window.addEventListener('keydown', (event) => (window.lastKey = event), true)),
  );

  /** As Electron does, gives the menu a key that the page has not prevented. Then waits until the page has heard of it. */
  async function pressCommand({ electron, editor }, key, frame = editor.page) {
    await editor.page.keyboard.press(`Meta+${key.toLowerCase()}`);
    if (await frame.evaluate(() => window.lastKey.defaultPrevented)) return;
    electron.menuBar.receiveSkippedKey(`CmdOrCtrl+${key}`);
    const theme = (await editor.page.locator('html').getAttribute('data-theme')) === 'dark' ? 'Light' : 'Dark';
    electron.menuBar.click(`${theme} Theme`);
    await expect(editor.page.locator('html')).toHaveAttribute('data-theme', theme.toLowerCase());
  }

  test('⌘Z and ⌘D in a plain field leave the design alone, and Control edits text', async ({ desktop, page }) => {
    const { editor, electron } = desktop;
    await editor.row('title').click();
    await pressCommand(desktop, 'D');
    await expect.poll(() => editor.outline()).toBe('root .title .title_copy .name');

    const search = editor.panel('Layers').getByRole('searchbox');
    await search.click();
    await page.keyboard.type('t');
    await pressCommand(desktop, 'D');
    await pressCommand(desktop, 'Z');
    await expect(search).toHaveValue('');
    await page.keyboard.press('Control+k');
    expect(await page.evaluate(() => window.lastKey.defaultPrevented)).toBe(false);

    await editor.panel('Code').locator('.view-line').first().click();
    await page.keyboard.press('Meta+f');
    const find = editor.panel('Code').getByRole('textbox', { name: 'Find' });
    await find.fill('');
    await page.keyboard.type('zebra');
    await pressCommand(desktop, 'Z');
    await expect(find).not.toHaveValue('zebra');
    await expect.poll(() => editor.outline()).toBe('root .title .title_copy .name');

    await editor.row('title_copy').click();
    await search.click();
    electron.menuBar.click('Delete');
    await expect.poll(() => editor.outline()).toBe('root .title .name');
  });

  test('⌘Z undoes the typing in a dialog, and in a field on the canvas', async ({ desktop, page }) => {
    const { editor, electron } = desktop;
    await editor.row('title').click();
    await pressCommand(desktop, 'D');
    await pressCommand(desktop, 'K');
    await page.keyboard.type('x');
    await page.keyboard.press('Meta+z');
    electron.menuBar.receiveSkippedKey('CmdOrCtrl+Z');
    await expect(page.getByRole('dialog').getByRole('combobox')).toHaveValue('');
    await page.keyboard.press('Escape');

    const field = editor.canvas.getByRole('textbox');
    await field.click();
    await page.keyboard.type('x');
    await expect(field).toHaveValue('x');
    await pressCommand(desktop, 'Z', page.frames()[1]);
    await expect(field).toHaveValue('');
    expect(await editor.outline()).toBe('root .title .title_copy .name');
  });
});

test('Save As and Export add the extension, and ask before replacing that file', async ({ desktop, tendril, page }) => {
  const { editor, electron } = desktop;
  tendril.write('menu.json', 'theirs');
  electron.answers.push('menu', 'Cancel', 'mine');
  await editor.press('Mod+Shift+s');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  expect([tendril.read('menu.json'), tendril.read('mine.json')]).toEqual(['theirs', tendril.read('a.json')]);

  electron.answers.push('out');
  await editor.press('Mod+e');
  await expect(page.getByText('Exported', { exact: true })).toBeVisible();
  expect(tendril.read('out.zip')).toMatch(/^PK/);
});

test('Layer ▸ Paste takes what is on the clipboard now, and Edit ▸ Copy copies a layer', async ({
  desktop,
  page,
  context,
}) => {
  const { editor, electron } = desktop;
  const permissions = ['clipboard-read'].filter((name) => electron.windows[0].webContents.session.grants(name, true));
  await context.grantPermissions([...permissions, 'clipboard-write']);
  await editor.row('title').click();
  await page.evaluate(() => document.execCommand('copy'));
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('Hello');

  await page.evaluate((clip) => navigator.clipboard.writeText(clip), JSON.stringify(text('outside')));
  electron.menuBar.click('Paste');
  await expect.poll(() => editor.outline()).toBe('root .title .outside .name');
});
