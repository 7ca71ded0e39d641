import { existsSync } from 'node:fs';
import { button, moduleOf, part, setState, stack, text } from '../shared/testing/projects';
import { EXAMPLE, expect, node, read, test } from './support/test';

test.use({ codeOnDemand: true });

const roomy = (id) => text(id, id, { style: { layout: { padding: 16 } } });

async function design(tendril, children, rest?) {
  const editor = await tendril.show(children, rest);
  await editor.button('Design').click();
  return editor;
}

test('a layer is dragged on the canvas to where the line shows, as one undo step', async ({ tendril, page }) => {
  const editor = await design(tendril, [
    stack('page', [roomy('a'), roomy('b'), part('row', 'hstack', {}, { children: [roomy('c')] })]),
  ]);
  await editor.carry(node(editor.canvas, 'a'), node(editor.canvas, 'c'), [0.8, 0.5]);
  await expect(page.locator('.canvas-line')).toHaveCSS('width', '0px');
  await page.mouse.up();
  await expect.poll(() => editor.outline()).toBe('root .page ..b ..row ...c ...a');
  await editor.button(/^Undo/).click();
  await expect.poll(() => editor.outline()).toBe('root .page ..a ..b ..row ...c');
});

test('a drop that the format forbids is refused with the reason', async ({ tendril, page }) => {
  const alert = { isPresented: false, title: 'Sure?', actions: [] };
  const editor = await design(tendril, [stack('page', [roomy('a')], { style: { modal: { alert } } })]);
  const before = read(editor.file);
  await editor.tab('Insert').click();
  await editor.carry(editor.tile('Card'), page.getByRole('treeitem', { name: /Alert buttons/ }));
  await expect(page.getByText('“Alert buttons” takes only a button.')).toBeVisible();
  await page.mouse.up();
  await editor.expectSaved(before);
});

test('text is edited in place, in the language on show, and Escape takes it back', async ({ tendril, page }) => {
  tendril.write('app/localization/en.strings', 'hi = Hello;');
  tendril.write('app/localization/de.strings', 'hi = Hallo;');
  tendril.write('app/main.json', moduleOf([text('words', 'l10n://hi')]));
  const editor = await tendril.open(tendril.at('app'));
  await editor.button('Design').click();
  await page.getByLabel('Preview language').selectOption('de');
  const words = node(editor.canvas, 'words');

  for (const [typed, key] of [
    ['Servus', 'Enter'],
    ['Falsch', 'Escape'],
  ]) {
    await words.dblclick();
    await page.getByLabel('Text on the canvas').fill(typed);
    await expect(words).toHaveText(typed);
    await editor.press(key);
    await expect(words).toHaveText('Servus');
  }
  await page.getByLabel('Preview language').selectOption('en-XA');
  await expect(words).toHaveText('[Héllö ~~~]');
});

test('selecting a layer in a sheet brings the sheet up', async ({ tendril }) => {
  const modal = { sheet: { isPresented: '${open}', content: text('inside') } };
  const editor = await design(tendril, [stack('page', [text('outside')], { style: { modal } })], {
    state: { open: false },
  });
  await expect(node(editor.canvas, 'outside')).toBeVisible();
  await editor.row('inside').click();
  await expect(node(editor.canvas, 'inside')).toBeVisible();
  await editor.row('outside').click();
  await expect(node(editor.canvas, 'inside')).toHaveCount(0);
});

test('views side by side differ in their settings, and all follow an edit', async ({ tendril, page }) => {
  const editor = await tendril.show([text('words')]);
  await editor.button('Compare views').click();
  const other = page.frameLocator('iframe[title="View 2"]');
  await expect(node(other, 'words')).toHaveCSS('font-family', /Roboto/);
  await editor.row('words').click();
  await editor.field('Text').fill('Everywhere');
  for (const frame of await page.locator('iframe').all())
    await expect(node(frame.contentFrame(), 'words')).toHaveText('Everywhere');

  await editor.button('Remove View 3').click();
  await expect(page.locator('iframe')).toHaveCount(3);
  await editor.button('Show one view').click();
  await expect(page.locator('iframe')).toHaveCount(1);
  await expect(editor.line('Everywhere')).toBeVisible();
});

test('the canvas zooms, and fits again', async ({ tendril, page }) => {
  const editor = await tendril.show([text('words')]);
  await expect(node(editor.canvas, 'words')).toBeVisible();
  const width = async () => (await page.locator('iframe').boundingBox()).width;
  const fitted = await width();
  await editor.press('Mod+=');
  await expect.poll(width).toBeGreaterThan(fitted);
  await editor.press('Mod+0');
  await expect.poll(width).toBe(fitted);
});

test('design checks name what is weak, small, unlabelled or cut off as the canvas is set', async ({
  tendril,
  page,
}) => {
  const tap = (id) => ({ onTap: [setState(`${id}_tapped`, {})] });
  const editor = await tendril.show([
    stack('page', [
      text('pale', 'Pale', { style: { common: { foreground: '#DDDDDD' } } }),
      text('fine', 'Fine', { style: { common: { foreground: 'secondary' } } }),
      text('tight', 'Fits until it grows', { style: { layout: { width: 170 }, text: { lineLimit: 1 } } }),
      part('star', 'button', { _image: 'sf://star' }, { events: tap('star') }),
      { ...button('Roomy'), style: { button: { standard: { type: 'bordered' } } } },
    ]),
  ]);
  const notes = editor.panel('Inspector').getByRole('listitem');
  await expect(notes).toHaveText([
    /“Pale” has a contrast of 1\.3 to 1/,
    /tap target is \d+ × \d+.*star/,
    /no text for a screen reader.*star/,
  ]);
  await expect(editor.row('pale').getByRole('img', { name: 'warning' })).toBeVisible();

  await page.getByLabel('Preview text size').selectOption('2');
  await notes.filter({ hasText: '“Fits until it grows” is cut off' }).getByRole('button').click();
  await expect(editor.row('tight')).toHaveAttribute('aria-selected', 'true');
});

test('an image dropped on Files is listed with its size, and renaming it updates its uses', async ({
  tendril,
  page,
}) => {
  const editor = await tendril.open(EXAMPLE);
  await editor.tab('Files').click();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>'], 'my logo.svg'));
    return transfer;
  });
  await page.getByRole('group', { name: 'Images' }).dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('group', { name: 'assets/my-logo.svg' })).toContainText('Not used · 30×20 · 1 KB');

  await page.getByRole('group', { name: 'assets/cactus.png' }).getByRole('button', { name: 'More' }).click();
  await page.getByRole('menuitem', { name: 'Rename…' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('assets/prickly.png');
  await editor.press('Enter');
  await expect(page.getByRole('group', { name: 'assets/prickly.png' })).toContainText('1 use');
  await editor.press('Mod+s');
  await expect.poll(() => existsSync(tendril.at('plant-care/assets/cactus.png'))).toBe(false);
  expect(read(tendril.at('plant-care/main.json'))).toContain('file://assets/prickly.png');
  expect(tendril.run('validate', 'plant-care').stdout).toContain('No problems');
});
