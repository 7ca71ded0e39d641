import { element, specOf, stack, text } from '../shared/testing/projects';
import { EXAMPLE, example, expect, node, test } from './support/test';

test.use({ codeOnDemand: true });

/** Types through Chromium's input method interface, into whatever has the focus. */
async function inputMethod(page) {
  const session = await page.context().newCDPSession(page);
  const compose = (text) =>
    session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  const confirm = (text) => session.send('Input.insertText', { text });
  const sendKey = (key) =>
    session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
  return {
    compose,
    confirm,
    /** The key comes while the composition lasts, and then the input method acts on it. */
    async endWith(key, text) {
      await compose('にほん');
      await sendKey(key);
      await (key === 'Enter' ? confirm(text) : compose(''));
    },
    /** Safari ends the composition first. */
    async endAsSafari(key, text) {
      await compose('にほん');
      await confirm(text);
      await sendKey(key);
    },
  };
}

test('Enter and Escape belong to an input method while it composes, all over the editor', async ({ tendril, page }) => {
  const editor = await tendril.show([{ id: 't', type: 'text', context: { _text: 'Old words' } }], {
    state: { who: 'x' },
  });
  const ime = await inputMethod(page);

  await test.step('on the canvas', async () => {
    await editor.button('Design').click();
    await node(editor.canvas, 't').dblclick();
    const box = page.getByLabel('Text on the canvas');
    await expect(box).toBeFocused();
    await ime.endWith('Enter', '日本');
    await ime.endWith('Escape', '');
    await ime.endAsSafari('Enter', '語');
    await expect(box).toHaveValue('日本語');
    await editor.press('Enter');
    await expect(box).toBeHidden();
    await expect(node(editor.canvas, 't')).toHaveText('日本語');
  });

  await test.step('under State', async () => {
    await editor.tab('State').click();
    const cell = editor.panel('Inspector').getByRole('row', { name: 'who' }).getByRole('cell');
    await cell.click();
    await ime.endWith('Enter', '日本');
    await ime.endAsSafari('Enter', '人');
    await editor.press('Enter');
    await expect(cell).toHaveText('"日本人"');
  });

  await test.step('in a library’s dialog and list', async () => {
    await editor.press('Mod+k');
    const search = page.getByRole('dialog').getByRole('combobox');
    await expect(search).toBeFocused();
    await ime.endWith('Escape', '');
    await ime.endAsSafari('Escape', 'Save');
    await expect(search).toHaveValue('Save');
    await editor.press('Escape');
    await expect(search).toBeHidden();
  });

  await test.step('in a form', async () => {
    await page.getByRole('treeitem').first().click();
    await editor.tab('Data').click();
    await editor.button('Add state key').click();
    await ime.compose('na');
    await editor.press('Enter', 'Escape');
    await ime.confirm('name');
    await expect(editor.field('New key')).toHaveValue('name');
  });
});

test('a running screen’s field is not submitted by the Enter that confirms a word', async ({ tendril }) => {
  const field = {
    type: 'input',
    props: { value: { $bindState: '/word' } },
    on: { submit: { action: 'setState', params: { statePath: '/sent', value: { $state: '/word' } } } },
  };
  const elements = {
    page: { type: 'stack', children: ['field', 'sent'] },
    field,
    sent: { type: 'text', props: { content: { $template: 'Sent: ${/sent}' } } },
  };
  const page = await tendril.play(tendril.write('screen.json', { root: 'page', elements }));
  const ime = await inputMethod(page);
  await page.getByRole('textbox').click();
  await ime.endWith('Enter', '日本');
  await ime.endAsSafari('Enter', '語');
  await expect(page.getByRole('textbox')).toHaveValue('日本語');
  await expect(node(page, 'sent')).toHaveText('Sent:');
  await page.keyboard.press('Enter');
  await expect(node(page, 'sent')).toHaveText('Sent: 日本語');
});

test('Enter commits a translation as one undo step, and Shift+Enter breaks the line', async ({ tendril, page }) => {
  const editor = await tendril.open(EXAMPLE);
  await editor.tab('Translations').click();
  const cell = editor.panel('Inspector').getByRole('textbox', { name: 'German' }).first();
  await cell.fill('Eins');
  await editor.press('Enter');
  await expect(cell).toHaveValue('Eins');
  await editor.press('Shift+Enter');
  await page.keyboard.type('Zwei');
  await expect(cell).toHaveValue('Eins\nZwei');
  await editor.press('Enter', 'Mod+z');
  await expect(cell).toHaveValue('Eins');

  await cell.fill('');
  await editor.press('Enter');
  await expect(cell).toHaveAttribute('placeholder', 'Missing');
});

test('a Mythik template that is added is in Insert at once', async ({ tendril }) => {
  const editor = await tendril.open(
    tendril.write('screen.json', specOf({ page: element('stack') }, { templates: {} })),
  );
  await editor.row('page').click();
  await editor.tab('Insert').click();
  await editor.tab('Data').click();
  await editor.button('Add template').click();
  await editor.field('New key').fill('price-tag');
  await editor.field('Kind of value').selectOption('Group');
  await editor.press('Enter');
  await editor.tile('Price tag').click();
  await editor.expectJson(({ elements }) => elements['price-tag']?.type, 'price-tag');
});

test('json-render’s state is edited, added to, renamed and removed on the Data tab', async ({ tendril, page }) => {
  const editor = await tendril.open(example('reading-list'));
  const state = editor.panel('Properties').getByRole('group', { name: 'State' });
  await page.getByRole('treeitem').first().click();
  await editor.tab('Data').click();
  await state.getByLabel('title', { exact: true }).first().fill('Emma');
  await expect(editor.canvas.getByText('Emma')).toBeVisible();

  await state.getByLabel('Name of books').fill('shelf');
  await editor.press('Enter');
  await state.getByTitle('Remove Item 2').focus();
  await editor.press('Enter');
  await expect(editor.canvas.getByText('The Odyssey')).toBeHidden();
  await expect(editor.canvas.getByText('Persuasion')).toBeVisible();

  await editor.button('Add state key').click();
  await editor.field('New key').fill('loans');
  await editor.field('Kind of value').selectOption('List');
  await editor.press('Enter');
  await editor.button('Add a group to loans').click();
  await editor.press('Mod+s');
  const saved = { draft: '', shelf: [{ title: 'Emma' }, { title: 'Persuasion' }], loans: [{}] };
  await expect.poll(() => JSON.parse(tendril.read('reading-list/main.json')).state).toMatchObject(saved);
  expect(tendril.read('reading-list/main.json')).not.toContain('/books');
});

test('layers with missing or equal ids fold one by one', async ({ tendril, page }) => {
  const editor = await tendril.show(
    [undefined, undefined, 'twin', 'twin'].map((id, at) => stack(id, [text(`t${at}`)])),
  );
  for (const id of ['', 'twin']) await editor.row(id).first().locator('.twisty').click();
  await editor.row('t1').click();
  await editor.row('t3').click();
  await editor.press('Mod+d');
  await expect(page.getByRole('treeitem', { expanded: false })).toHaveCount(2);
  await expect.poll(() => editor.outline()).toMatch(/^root \. \. \.\.t1 \.twin \.twin \.\.t3 \.\.\w+$/);
});
