import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { part } from '../shared/testing/projects';
import { EXAMPLE, expect, node, sample, swipe, test as base } from './support/test';

base.use({ codeOnDemand: true });

const NEUTRAL_ICON = '[data-icon=app]';

const expectWhole = (canvas) => expect(canvas.locator(`.placeholder, .notice, ${NEUTRAL_ICON}`)).toHaveCount(0);

/** Also checks the screen where each test ends. */
const test = base.extend({
  tendril: async ({ tendril, page }, use, info) => {
    await use(tendril);
    for (const frame of info.status === 'passed' ? page.frames() : []) await expectWhole(frame);
  },
});

test('every icon that a sample names has a picture of its own', async ({ tendril }) => {
  const files = readdirSync(sample('.')).flatMap((name) => {
    const bytes = readFileSync(sample(name));
    return name.endsWith('.zip') ? Object.values(unzipSync(bytes)) : [bytes];
  });
  const symbols = new Set(
    files.flatMap(
      (bytes) =>
        Buffer.from(bytes)
          .toString()
          .match(/sf:\/\/[\w.]+/g) ?? [],
    ),
  );
  const canvas = await tendril.play(tendril.module([...symbols].map((_source) => part(_source, 'image', { _source }))));
  expect(symbols.size).toBeGreaterThan(0);
  await expect(canvas.locator('.icon')).toHaveCount(symbols.size);
  await expect(canvas.locator(NEUTRAL_ICON)).toHaveCount(0);
});

test('hello.json greets whoever types a name', async ({ tendril }) => {
  const canvas = await tendril.play(sample('hello.json'));
  await canvas.getByRole('textbox').fill('Ada');
  await expect(canvas.getByText(/Ada/)).toBeVisible();
});

test('calculator.json computes 7 × 8 = 56 on the canvas and on the phone', async ({ tendril }) => {
  const editor = await tendril.open(sample('calculator.json'));
  const phone = await tendril.connect(editor);
  for (const screen of [editor.canvas, phone]) {
    await expect(node(screen, 'calc_display')).toHaveText('0');
    for (const name of ['7', '×', '8', '=']) await screen.getByRole('button', { name, exact: true }).click();
    await expect(node(screen, 'calc_display')).toHaveText('56');
  }
});

test('calculator.json’s other tabs work out a tip and a temperature', async ({ tendril }) => {
  const canvas = await tendril.play(sample('calculator.json'));
  await canvas.getByRole('tab', { name: 'Tip' }).click();
  await canvas.getByPlaceholder('0.00').fill('80');
  await canvas.getByRole('button', { name: '25%' }).click();
  await canvas.getByRole('radio', { name: '4' }).click();
  await expect(node(canvas, 'tip_results_card')).toContainText(/\$20\.00.*\$100\.00.*\$25\.00/);

  await canvas.getByRole('tab', { name: 'Convert' }).click();
  await canvas.getByPlaceholder('Enter temperature').fill('100');
  await expect(canvas.getByText('212', { exact: true })).toBeVisible();
  await canvas.getByRole('combobox', { name: 'To' }).selectOption({ index: 2 });
  await expect(canvas.getByText('373.15', { exact: true })).toBeVisible();
});

test('in recipes.zip the titles come from its .strings, and a card pushes its sub-module', async ({ tendril }) => {
  const editor = await tendril.open(sample('recipes.zip'));
  const phone = await tendril.connect(editor, { locale: 'uk-UA' });
  const files = unzipSync(readFileSync(editor.file));
  const entry = (language, key) => {
    const table = Buffer.from(files[`localization/${language}.strings`]).toString();
    return new RegExp(`"${key}" *= "(.*)";`).exec(table)[1];
  };

  for (const [screen, language] of [
    [editor.canvas, 'en'],
    [phone, 'uk'],
  ]) {
    await expect(node(screen, 'card_title')).toHaveText(
      ['pasta', 'salad', 'cake'].map((id) => entry(language, `${id}.title`)),
    );
    await node(screen, 'recipe_card').nth(1).click();
    await expect(node(screen, 'salad_desc')).toHaveText(entry(language, 'salad.desc'));
    await expect(node(screen, 'recipes_list')).toBeHidden();
    await screen.getByRole('button', { name: 'Back' }).click();
    await expect(node(screen, 'recipe_salad')).toHaveCount(0);
  }
});

test('booking.json confirms what the form was given', async ({ tendril }) => {
  const canvas = await tendril.play(sample('booking.json'));
  await canvas.getByRole('combobox', { name: 'Time' }).selectOption('20:30');
  await canvas.getByRole('combobox', { name: 'Guests' }).selectOption('4');
  await canvas.getByPlaceholder('Name').fill('Ada');
  await expectWhole(canvas);
  await canvas.getByRole('button', { name: 'Reserve' }).click();
  await expect(canvas.getByRole('alertdialog')).toContainText('4 guests at 20:30');
  await canvas.getByRole('button', { name: 'Confirm' }).click();
  await expect(node(canvas, 'conf_name')).toHaveText('Ada');
  await expect(node(canvas, 'conf_details')).toHaveText('4 guests · 20:30');
});

test('gallery.json shows picked photos, and a double tap marks a favourite', async ({ tendril, page }) => {
  const canvas = await tendril.play(sample('gallery.json'));
  await expect(node(canvas, 'empty_title')).toBeVisible();
  await expectWhole(canvas);
  const chooser = page.waitForEvent('filechooser');
  await node(canvas, 'add_btn').click();
  await (await chooser).setFiles(['snake.png', 'cactus.png'].map((name) => path.join(EXAMPLE, 'assets', name)));
  await expect(node(canvas, 'cell_img').locator('img')).toHaveCount(2);
  await node(canvas, 'cell_img').first().dblclick();
  await expect(canvas.locator('[data-icon^=heart]:visible')).toHaveCount(1);
});

test('media.json moves its pin to the device’s place, and opens its document', async ({ tendril }) => {
  const canvas = await tendril.play(sample('media.json'));
  await expect(canvas.getByText('Apple Park', { exact: true })).toBeAttached();
  await node(canvas, 'med_map_btn').click();
  await expect(canvas.getByText('You are here')).toBeVisible();
  await expectWhole(canvas);
  await node(canvas, 'med_pdf_card').click();
  await expect(canvas.getByRole('button', { name: 'Back' })).toBeVisible();
});

test('messenger.json shows its stream, and sends a message', async ({ tendril }) => {
  const result = [{ text: 'Lunch?', user: 'other', userName: 'Other', created_at: 1772120700 }];
  tendril.mock('messenger.json', { dependency: 'msg_firebase', result });
  const canvas = await tendril.play(sample('messenger.json'));
  await expect(canvas.getByText('Lunch?')).toBeVisible();
  await canvas.getByPlaceholder('Type a message...').fill('At one');
  await node(canvas, 'send_btn').click();
  await expect(canvas.getByPlaceholder('Type a message...')).toHaveValue('');

  await node(canvas, 'gear_btn').click();
  await canvas.getByRole('radio', { name: 'bubble' }).click();
  await expectWhole(canvas);
  await node(canvas, 'close_btn').click();
  await expect(node(canvas, 'ib_bubble')).toHaveText('Lunch?');
});

test('shop.json lists, searches, deletes and opens products', async ({ tendril }) => {
  const products = ['Fern', 'Moss', 'Fig'].map((title, id) => ({
    id,
    title,
    price: 4.5,
    description: `About ${title}`,
  }));
  tendril.mock('shop.json', { dependency: 'ds_remote', result: { products } });
  const canvas = await tendril.play(sample('shop.json'));
  const titles = node(canvas, 'ds_product_title');
  await expect(titles).toHaveText(['Fern', 'Moss', 'Fig']);
  await expectWhole(canvas);

  await swipe(node(canvas, 'ds_product_row').first(), -90, 0);
  await node(canvas, 'ds_delete_btn').first().click();
  await expect(titles).toHaveText(['Moss', 'Fig']);
  await canvas.getByPlaceholder('Search products').fill('Fi');
  await expect(titles).toHaveText(['Fig']);
  await titles.click();
  await expect(node(canvas, 'ds_detail_description')).toHaveText('About Fig');
});

test('skeletons.json swaps its skeletons for content', async ({ tendril }) => {
  const canvas = await tendril.play(sample('skeletons.json'));
  await expect(canvas.locator('.bone').first()).toBeVisible();
  await expect(canvas.getByText('The quick brown fox')).toBeHidden();
  await expectWhole(canvas);
  await node(canvas, 'skel_toggle_btn').click();
  await expect(canvas.getByText('The quick brown fox')).toBeVisible();
  await expect(canvas.locator('.bone')).toHaveCount(0);
});

test('splitview.json shows the detail in place of the list on a phone, and beside it on a tablet', async ({
  tendril,
  page,
}) => {
  const { canvas } = await tendril.open(sample('splitview.json'));
  const name = await node(canvas, 'sv_row_name').nth(2).textContent();
  await node(canvas, 'sv_row').nth(2).click();
  await expect(node(canvas, 'sv_detail_name')).toHaveText(name);
  await expect(node(canvas, 'sv_row').first()).toBeHidden();
  await page.getByLabel('Preview device').selectOption('iPad');
  await expect(node(canvas, 'sv_row').first()).toBeVisible();
  await expect(node(canvas, 'sv_detail_name')).toBeVisible();
});
