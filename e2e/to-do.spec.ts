import { readFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { EXAMPLE, expect, node, test } from './support/test';

test.use({ codeOnDemand: true });

test('a two-screen to-do app is built with pointer and forms alone, played, and exported with no findings', async ({
  tendril,
  page,
}) => {
  test.slow();
  const editor = await tendril.open();
  const { canvas } = editor;
  const properties = editor.panel('Properties');
  const add = async (what, choice) => {
    await properties.getByRole('button', { name: what, exact: true }).click();
    await editor.choose(choice);
  };
  await editor.button(/^New/).click();
  await editor.button('Design').click();

  await test.step('the title is changed on the canvas', async () => {
    await node(canvas, 'title').dblclick();
    await page.getByLabel('Text on the canvas').fill('To do');
    await editor.press('Enter');
    await editor.fieldTool('Make Text translatable');
  });

  await test.step('a field, a button and a list are dragged in', async () => {
    await editor.tab('Insert').click();
    await editor.drop(editor.tile('Horizontal stack'), node(canvas, 'title'), [0.5, 0.8]);
    await editor.drop(editor.tile('Text field'), node(canvas, 'hstack'));
    await editor.field('Placeholder').fill('New task');
    await editor.fieldTool('Make Placeholder translatable');
    await editor.drop(editor.tile('Button'), node(canvas, 'textfield'), [0.9, 0.5]);
    await editor.field('Label').fill('Add');
    await editor.fieldTool('Make Label translatable');
    await editor.drop(editor.tile('List'), editor.row('page'));
    await editor.tile('Repeat').click();
    await expect(node(canvas, 'row')).toHaveText(['First', 'Second']);
    await editor.tab('Layers').click();
    await editor.row('page').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Wrap In…' }).click();
    await editor.choose('Navigation stack');
  });

  await test.step('the button adds an item', async () => {
    await editor.row('button').click();
    await editor.tab('Events').click();
    await add('Add event', 'Tap');
    await add('Add action', 'Add to a list');
  });

  await test.step('a second screen shows the item under an image', async () => {
    await editor.tab('Files').click();
    await editor.button('Add screen').click();
    await page.getByRole('dialog').getByLabel('Name').fill('detail');
    await page.getByRole('dialog').getByRole('button', { name: 'Add' }).click();
    await editor.tab('Insert').click();
    await editor.tab('Properties').click();
    await node(canvas, 'detail_title').click();
    await editor.bind('Text', '@{item}');
    await editor.drop(editor.tile('Image'), editor.row('detail_title'), [0.5, 0.1]);
    await editor.button('Pick Source').click();
    const chooser = page.waitForEvent('filechooser');
    await editor.button('Add an image…').click();
    await (await chooser).setFiles(path.join(EXAMPLE, 'assets', 'cactus.png'));
    await expect(editor.field('Source')).toHaveValue('file://assets/cactus.png');
  });

  await test.step('a row leads to it', async () => {
    await editor.tab('Files').click();
    await page.getByRole('button', { name: /^main.json/ }).click();
    await node(canvas, 'row').first().click();
    await editor.tab('Events').click();
    await add('Add event', 'Tap');
    await add('Add action', 'Go to a screen');
  });

  await test.step('it is translated', async () => {
    await editor.button('Add language').click();
    await editor.choose('German');
    await expect(page.getByText('3 missing')).toBeVisible();
    for (const [key, text] of Object.entries({ to_do: 'Aufgaben', new_task: 'Neue Aufgabe', add: 'Hinzufügen' })) {
      await page.getByRole('row', { name: key, exact: true }).getByLabel('German').fill(text);
    }
    await page.getByLabel('Preview language').selectOption('de');
  });

  await test.step('it plays', async () => {
    await editor.button('Play').click();
    await expect(node(canvas, 'title')).toHaveText('Aufgaben');
    await canvas.getByPlaceholder('Neue Aufgabe').fill('Water the cactus');
    await canvas.getByRole('button', { name: 'Hinzufügen' }).click();
    await expect(node(canvas, 'row')).toHaveText(['First', 'Second', 'Water the cactus']);
    await expect(canvas.getByPlaceholder('Neue Aufgabe')).toHaveValue('');
    await node(canvas, 'row').last().click();
    await expect(node(canvas, 'detail_title')).toHaveText('Water the cactus');
    await expect
      .poll(() =>
        node(canvas, 'image')
          .locator('img')
          .evaluate((image) => image.naturalWidth),
      )
      .toBeGreaterThan(0);
  });

  await editor.tab('Problems').click();
  await expect(page.getByText('No problems.')).toBeVisible();
  await editor.exportZip(tendril.at('to-do.zip'));
  expect(JSON.parse(tendril.run('validate', 'to-do.zip', '--json').stdout).issues).toEqual([]);
  expect(Object.keys(unzipSync(readFileSync(tendril.at('to-do.zip')))).sort()).toEqual([
    'assets/cactus.png',
    'detail.json',
    'localization/de.strings',
    'localization/en.strings',
    'main.json',
  ]);
});
