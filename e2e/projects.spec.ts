import { readFileSync, writeFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { Editor } from './support/editor';
import { expect, GUEST, node, read, test } from './support/test';

async function edit(editor, placeholder) {
  await editor.row('name_field').click();
  await editor.field('Placeholder').fill(placeholder);
  await expect(editor.page.getByRole('img', { name: 'unsaved' })).toBeVisible();
}

test('a new project is made, saved, closed and opened again from the welcome screen', async ({ tendril, page }) => {
  const editor = await tendril.open();
  await editor.button(/^New/).click();
  await editor.row('title').click();
  await editor.field('Text').fill('Mine');
  await editor.press('Mod+s');
  await expect(page.getByRole('dialog')).toContainText(tendril.at('.').replace(/\/$/, ''));
  await page.getByLabel('File name').fill('first');
  await editor.press('Enter');
  await expect(editor.panel('Code').getByRole('tab')).toHaveText('first.json');
  expect(read(tendril.at('first.json'))).toContain('"Mine"');

  await editor.command('Close Project');
  await editor
    .panel('Recent projects')
    .getByRole('button', { name: /first\.json/ })
    .click();
  await expect(node(editor.canvas, 'title')).toHaveText('Mine');
});

test('the example runs: watering a plant counts on the first screen', async ({ tendril }) => {
  const editor = await tendril.open();
  await editor.button(/^Plant care/).click();
  await editor.canvas.getByText('Snake plant').click();
  await editor.canvas.getByRole('button', { name: 'Water now' }).click();
  await expect(editor.canvas.getByRole('button', { name: 'Watered' })).toBeDisabled();
  await editor.canvas.getByRole('button', { name: 'Back' }).click();
  await expect(node(editor.canvas, 'summary_count')).toHaveText('1');
  await expect(editor.panel('Inspector')).toContainText('No problems');
});

test('Open browses to a folder, and says why something cannot be opened', async ({ tendril, page }) => {
  tendril.write('app/main.json', read(GUEST));
  tendril.write('cut.zip', 'PK and no more');
  const editor = await tendril.open();
  await editor.button(/^Open/).click();
  await editor.button('cut.zip').click();
  await expect(page.getByText('cut.zip: The zip cannot be unpacked')).toBeVisible();

  await editor.button(/^Open/).click();
  await editor.button('app').click();
  await editor.button('Open this folder').click();
  await expect(node(editor.canvas, 'greeting')).toHaveText('Welcome, Guest!');
});

test('a file that is broken from the start opens, and runs once it is fixed', async ({ tendril }) => {
  const editor = await tendril.open(tendril.write('broken.json', read(GUEST).replace('"guest",', '"guest"')));
  await expect(editor.panel('Layers')).toContainText('Fix the syntax error');
  await editor.typeAfter('"id": "guest"', ',');
  await expect(node(editor.canvas, 'greeting')).toBeVisible();
});

test('unsaved edits survive a reload, and leaving them asks first', async ({ tendril, page }) => {
  const editor = await tendril.open(GUEST);
  await edit(editor, 'Kept');
  const prompts = [];
  page.on('dialog', (dialog) => void dialog.accept(prompts.push(dialog.type()) && undefined));
  await page.reload();
  expect(prompts).toEqual(['beforeunload']);
  await expect(editor.canvas.getByPlaceholder('Kept')).toBeVisible();

  await editor.command('New');
  await editor.button('Cancel').click();
  await editor.command('New');
  await page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();
  await expect(editor.row('screen')).toBeVisible();
  expect(read(editor.file)).toContain('"Kept"');
});

test('a change on disk shows at once, and one that clashes is asked about', async ({ tendril, page }) => {
  const editor = await tendril.open(GUEST);
  writeFileSync(editor.file, read(GUEST).replace('Welcome', 'Outside'));
  await expect(editor.line('Outside')).toBeVisible();
  await expect(node(editor.canvas, 'greeting')).toHaveText('Outside, Guest!');

  await edit(editor, 'Mine');
  writeFileSync(editor.file, read(GUEST));
  await editor.press('Mod+s');
  await expect(page.getByRole('dialog')).toContainText('changed on disk');
  expect(read(editor.file)).toBe(read(GUEST));
  await editor.button('Replace').click();
  await expect.poll(() => read(editor.file)).toContain('"Mine"');
});

test('two windows follow each other', async ({ tendril, context }) => {
  const first = await tendril.open(GUEST);
  const second = new Editor(await context.newPage(), first.file);
  await second.page.goto(first.host.urls.editor);
  await edit(first, 'One');
  await expect(second.line('"One"')).toBeVisible();
  await edit(second, 'Two');
  await expect(first.field('Placeholder')).toHaveValue('Two');
});

test('if the host stops, the edits can still be taken out of the page', async ({ tendril, page }) => {
  const editor = await tendril.open(GUEST);
  await edit(editor, 'Rescued');
  await editor.line('Rescued').waitFor();
  await editor.host.stop();
  const download = page.waitForEvent('download');
  await editor.button('Download my edits').click();
  const files = unzipSync(readFileSync(await (await download).path()));
  expect(Buffer.from(files['guest.json']).toString()).toBe(read(GUEST).replace('Guest name', 'Rescued'));
});

test('Stop sharing shuts the device server, and the phone says so', async ({ tendril }) => {
  const editor = await tendril.open(GUEST, '--share');
  const phone = await tendril.phone(editor.host.urls.companion);
  await editor.button('1 device').click();
  await editor.button('Stop sharing').click();
  await expect(phone.getByRole('status')).toContainText('Not connected');
  await expect(editor.button('Connect device')).toBeVisible();
  await expect(fetch(editor.host.urls.companion)).rejects.toThrow();
});

test('the theme and the panel sizes are remembered by the next start', async ({ tendril, page }) => {
  const editor = await tendril.open(GUEST);
  const width = async () => Math.round((await editor.panel('Layers').boundingBox()).width);
  const before = await width();
  await page.getByRole('separator', { name: 'Resize Layers' }).press('ArrowRight');
  await expect.poll(width).toBeGreaterThan(before);
  const widened = await width();
  await editor.command('Dark Theme');
  await expect.poll(() => read(tendril.at('.home/settings.json'))).toContain('"dark"');

  await tendril.open(editor.file);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect.poll(width).toBe(widened);
  await editor.command('About Tendril');
  await expect(page.getByRole('dialog')).toContainText('StemJSON specification created by Vasyl Krychun');
});
