import { stack, text } from '../shared/testing/projects';
import { expect, node, read, test } from './support/test';

const styleOf = ({ children }) => children[0].style;

async function select(tendril, component, rest?) {
  const editor = await tendril.show([component], rest);
  await editor.row(component.id).click();
  return editor;
}

const openSection = (editor, name) =>
  editor.panel('Properties').getByRole('button', { name, exact: true, expanded: false }).click();

test('the colour picker writes a keyword, a dark variant, an opacity and a gradient', async ({ tendril, page }) => {
  const editor = await select(tendril, text('a'));
  await openSection(editor, 'Appearance');
  await editor.button('Pick Background').click();
  const picker = page.getByRole('dialog', { name: 'Background' });
  const background = (main) => styleOf(main)?.common.background;

  await picker.getByRole('button', { name: 'teal' }).click();
  await editor.expectJson(background, 'teal');
  await picker.getByRole('switch').click();
  await picker.getByLabel('Keyword or hex value').fill('102030');
  await picker.getByRole('slider', { name: /^Opacity/ }).fill('40');
  await editor.expectJson(background, { light: 'teal', dark: '#102030', opacity: 0.4 });
  await picker.getByRole('button', { name: 'Gradient' }).click();
  await picker.getByLabel('Direction').selectOption('Across');
  await expect(node(editor.canvas, 'a')).toHaveCSS('background-image', /linear-gradient/);

  await editor.press('Escape');
  await editor.fieldTool('Remove Background');
  await editor.expectJson(styleOf, undefined);
});

test('font, padding and alignment write the fewest keys', async ({ tendril }) => {
  const editor = await select(tendril, text('a'));
  for (const name of ['Layout', 'Appearance']) await openSection(editor, name);
  await editor.field('Padding').fill('8');
  await editor.field('Padding top').fill('0');
  await editor.panel('Properties').getByRole('button', { name: 'Bottom trailing' }).click();
  await editor.field('Font size').fill('30');
  await editor.field('Font weight').selectOption('bold');
  await editor.expectJson(styleOf, {
    layout: { padding: { horizontal: 8, bottom: 8 }, alignment: 'bottomTrailing' },
    common: { font: { kind: 'system', size: 30, weight: 'bold' } },
  });
});

test('a name that is typed is kept when another layer is clicked', async ({ tendril }) => {
  const editor = await select(tendril, text('a'));
  await editor.field('Name').fill('heading');
  await editor.row('root').click();
  await expect(editor.row('heading')).toBeVisible();
});

test('a moved layer keeps its form open, which then writes to its new place', async ({ tendril, page }) => {
  const editor = await tendril.show([text('a'), text('b')]);
  const appearance = editor.panel('Properties').getByRole('button', { name: 'Appearance', exact: true });
  await editor.row('a').click();
  await appearance.click();
  await editor.row('a').click();
  await editor.press('Alt+ArrowDown');
  await expect(editor.row('a')).toHaveAttribute('aria-posinset', '2');
  await expect(appearance).toHaveAttribute('aria-expanded', 'true');

  await editor.field('Text').fill('Moved');
  await expect(node(page.frameLocator('iframe'), 'a')).toHaveText('Moved');
  await editor.row('b').click();
  await expect(appearance).toHaveAttribute('aria-expanded', 'false');
});

test('one scrub is one undo step', async ({ tendril, page }) => {
  const editor = await select(tendril, stack('a', [], { context: { _spacing: 10 } }));
  const before = read(editor.file);
  const label = editor.panel('Properties').getByText('Spacing', { exact: true });
  const { x, y } = await label.boundingBox();
  await page.mouse.move(x + 10, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + 50, y + 10, { steps: 5 });
  await page.mouse.up();
  await editor.expectSaved(before.replace('"_spacing": 10', '"_spacing": 30'));
  await editor.press('Mod+z');
  await editor.expectSaved(before);
});

test('a field is bound with completion, shows its live value, and keeps that when unbound', async ({
  tendril,
  page,
}) => {
  const editor = await select(tendril, text('a'), { state: { guest: 'Ada' } });
  await editor.fieldTool('Bind Text');
  await page.keyboard.type('upp');
  await editor.press('ArrowDown', 'Enter');
  await page.keyboard.type('gue');
  await editor.press('ArrowDown', 'Enter');
  await expect(editor.field('Text')).toHaveValue('{{ upper(${guest}) }}');
  await expect(editor.panel('Properties').getByText('"ADA"')).toBeVisible();
  await editor.fieldTool('Bind Text');
  await editor.expectJson(({ children }) => children[0].context._text, 'ADA');
});

test('state, a dependency and a call with both chains are built in forms', async ({ tendril, page }) => {
  const editor = await tendril.show([
    text('out', '${status}'),
    {
      id: 'go',
      type: 'button',
      context: { _label: 'Look it up' },
      style: { button: { standard: { type: 'bordered' } } },
    },
  ]);
  const properties = editor.panel('Properties');
  const add = async (scope, what, choice) => {
    await scope.getByRole('button', { name: what, exact: true }).click();
    await editor.choose(choice);
  };
  await editor.row('root').click();
  await editor.tab('Data').click();
  await editor.button('Add state key').click();
  await page.getByLabel('New key').fill('status');
  await editor.press('Enter');
  await add(properties, 'Add dependency', 'Keychain');

  await editor.row('go').click();
  await editor.tab('Events').click();
  await add(properties, 'Add event', 'Tap');
  await add(properties, 'Add action', 'Load or store');
  await editor.field('Key').fill('pin');
  for (const [chain, words] of [
    ['On success', 'Found'],
    ['On failure', 'Not stored'],
  ]) {
    const list = properties.getByRole('group', { name: chain, exact: true });
    await add(list, `${chain}…`, 'Set state');
    await list.getByRole('button', { name: 'Set a key' }).click();
    await page.getByLabel('New key').fill('status');
    await editor.press('Enter');
    await list.getByLabel('status', { exact: true }).fill(words);
  }

  await properties.getByRole('group', { name: 'On success' }).getByTitle('Remove Set state').click();
  await editor.expectJson(({ children }) => Object.keys(children[1].events?.onTap[0].repo.output ?? {}), ['failure']);

  await editor.row('root').click();
  await editor.tab('Data').click();
  await editor.field('Name of status').fill('outcome');
  await editor.press('Enter');
  await expect(editor.line('${outcome}')).toBeVisible();
  await node(editor.canvas, 'go').click();
  await expect(node(editor.canvas, 'out')).toHaveText('Not stored');
  await expect(page.getByText('No problems.')).toBeVisible();
});

test('the code completes a name, shows a swatch, fixes a mistake and goes to a definition', async ({
  tendril,
  page,
}) => {
  const style = { common: { tint: 'red', foreground: 'systemBlue' } };
  const editor = await tendril.show([text('a', '{{ 1 }}', { style })], { state: { guest: 'Ada' } });
  await expect(page.locator('.colorpicker-color-decoration')).toHaveCount(1);

  await editor.typeAfter('{{ 1', ' + ${gu');
  await expect(page.getByRole('option', { name: /\$\{guest\}/ })).toBeVisible();
  await editor.press('Enter');
  await expect(editor.line('"{{ 1 + ${guest} }}"')).toBeVisible();
  await editor.press('ArrowLeft', 'ArrowLeft', 'F12');
  await page.keyboard.type('X');
  await expect(editor.line('"Xguest": "Ada"')).toBeVisible();
  await editor.press('Escape', 'Mod+z');

  await editor.cursorAfter('systemBl');
  await expect(editor.panel('Inspector').getByRole('listitem')).toHaveText([/systemBlue/]);
  await editor.press('Mod+.');
  await expect(page.locator('.action-widget').first()).toContainText('Change it to "blue"');
  await editor.press('Enter');
  await expect(editor.line('"foreground": "blue"')).toBeVisible();
});
