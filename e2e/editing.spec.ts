import { EXAMPLE, expect, GUEST, node, read, test } from './support/test';

test('while the text is broken, the last good version runs and nothing rewrites the text', async ({
  tendril,
  page,
}) => {
  const editor = await tendril.open(GUEST, '--share');
  await editor.typeAfter('"id": "tray"', ' oops');
  await expect(editor.panel('Inspector')).toContainText('Expected a comma or “}”, but found “oops”.');
  await expect(editor.panel('Code').locator('.squiggly-error')).toBeVisible();

  const phone = await tendril.phone(editor.host.urls.companion);
  for (const screen of [editor.canvas, phone]) {
    await node(screen, 'visit').click();
    await expect(node(screen, 'visit')).toHaveText('Visits: 1');
  }
  await editor.drag('greeting', 'after', 'name_field');
  await expect(page.getByText('Fix the syntax error first')).toBeVisible();
  await expect(editor.field('Name')).toBeDisabled();
  await editor.button('Export').click();
  await expect(page.getByText('Not exported')).toBeVisible();
  await editor.expectSaved(read(GUEST).replace('"tray"', '"tray" oops'));

  await editor.typeAfter("'Welcome", ' home');
  await editor.panel('Inspector').getByRole('button', { name: /oops/ }).click();
  await editor.press('Delete', 'Delete', 'Delete', 'Delete');
  await expect(node(phone, 'greeting')).toHaveText('Welcome home, Guest!');
  await expect(node(phone, 'visit')).toHaveText('Visits: 1');
});

test('a byte-order mark and mixed line ends survive typing, the form and undo', async ({ tendril }) => {
  const original = `\ufeff${read(GUEST).replaceAll(',\n', ',\r\n')}`;
  const editor = await tendril.open(tendril.write('mixed.json', original));
  await editor.typeAfter("'Visits", ' so far');
  await editor.row('name_field').click();
  await editor.field('Placeholder').fill('Name');
  await expect(editor.line('"_label": "Name", "_text"')).toBeVisible();
  await editor.expectSaved(original.replace('Visits', 'Visits so far').replace('Guest name', 'Name'));
  await editor.press('Mod+z', 'Mod+z');
  await editor.expectSaved(original);
});

test('the form keeps a number’s spelling, refuses a wrong value, and removes what is cleared', async ({ tendril }) => {
  const editor = await tendril.open(GUEST);
  await editor.row('page').click();
  await expect(editor.field('Spacing')).toHaveValue('12.0');
  await editor.field('Spacing').press('ArrowUp');
  await editor.field('Padding').fill('wide');
  await expect(editor.field('Padding')).toHaveAttribute('aria-invalid', 'true');
  await editor.field('Padding').fill('20');
  await editor.field('Align').getByRole('button', { name: 'Leading' }).click();
  const edited = read(GUEST).replace('12.0', '12.1, "_alignment": "leading"');
  await editor.expectSaved(
    edited.replace('\n      ]\n', '\n      ],\n      "style": { "layout": { "padding": 20 } }\n'),
  );

  await editor.field('Padding').clear();
  await editor.press('Enter');
  await editor.expectSaved(edited);
});

test('each file has a tab, strings reach the canvas, and undo goes back to the file that changed', async ({
  tendril,
  page,
}) => {
  const editor = await tendril.open(EXAMPLE);
  const tabs = editor.panel('Code').getByRole('tab');
  await expect(tabs).toHaveText(['main.json', 'plant.json', 'de.strings', 'en.strings']);
  await expect(node(editor.canvas, 'plant_picture').first().locator('img')).toHaveJSProperty('naturalWidth', 720);

  await page.getByLabel('Preview language').selectOption('German');
  await tabs.nth(2).click();
  await editor.typeAfter('"Meine', ' schönen');
  await expect(editor.canvas.getByRole('heading')).toHaveText('Meine schönen Pflanzen');
  await tabs.first().click();
  await editor.button('Undo Typing').click();
  await expect(editor.canvas.getByRole('heading')).toHaveText('Meine Pflanzen');
  await expect(tabs.nth(2)).toHaveAttribute('aria-selected', 'true');
});

test('the inspector shows the canvas’s state, actions and edits as they happen', async ({ tendril }) => {
  const editor = await tendril.open(GUEST);
  const inspector = editor.panel('Inspector');
  const visits = inspector.getByRole('row', { name: 'visits' }).getByRole('cell');
  await editor.tab('State').click();
  await node(editor.canvas, 'visit').click();
  await expect(visits).toHaveText('1');
  await visits.click();
  await editor.press('4', '1', 'Enter');
  await node(editor.canvas, 'visit').click();
  await expect(visits).toHaveText('42');

  await editor.tab('Actions').click();
  const rows = [/Start/, /visit · onTap.*count.*visits: 0 → 1/, /State.*1 → 41/, /visits: 41 → 42/];
  await expect(inspector.getByRole('listitem')).toHaveText(rows);
  await editor.button('Restart preview').click();
  await expect(node(editor.canvas, 'visit')).toHaveText('Visits: 0');

  await editor.tab('Stream').click();
  await editor.row('name_field').click();
  await editor.field('Placeholder').fill('Guest name?');
  await expect(inspector.getByRole('listitem').last()).toHaveText(/edit.*guest.json\+ \?/);
});

test('a project that reaches the canvas twice while its runtime loads is started once', async ({ tendril, page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/\/runtime-[\w-]+\.js$/, (route) => released.then(() => route.continue()));
  const editor = await tendril.open(GUEST);
  const entries = editor.panel('Inspector').getByRole('listitem');
  await editor.tab('Stream').click();
  await expect(entries.first()).toContainText('whole');
  // The editor knocks in case it has missed the frame's hello, and on a busy machine it hears both.
  await page.evaluate(() => frames[0].postMessage(null, '*'));
  await expect(entries.nth(1)).toContainText('whole');
  release();

  await node(editor.canvas, 'visit').click();
  await editor.tab('Actions').click();
  await expect(entries).toHaveText([/Start/, /visits: 0 → 1/]);
});

test('the canvas cannot reach the editor, but hands its shortcuts back', async ({ tendril, page }) => {
  const editor = await tendril.open(GUEST);
  await editor.row('tray').click();
  await editor.press('Delete');
  await editor.canvas.getByRole('textbox').click();
  expect(await page.frames()[1].evaluate(() => Promise.try(() => parent.document).catch(({ name }) => name))).toBe(
    'SecurityError',
  );
  await editor.expectSaved(read(GUEST).replace(/.*"tray".*\n/, ''));
});
