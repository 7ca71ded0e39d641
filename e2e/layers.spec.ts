import { EXAMPLE, expect, GUEST, node, read, test } from './support/test';

const START = 'guest .page ..greeting ..name_field ..tray ..visit';

test('a layer is dragged before, after and into another, but never into itself', async ({ tendril, page }) => {
  const editor = await tendril.open(GUEST);
  await editor.drag('visit', 'into', 'tray');
  await editor.drag('greeting', 'after', 'name_field');
  await expect.poll(() => editor.outline()).toBe('guest .page ..name_field ..greeting ..tray ...visit');
  await expect(node(node(editor.canvas, 'tray'), 'visit')).toBeVisible();

  await editor.dragOver('page', 'into', 'tray');
  await expect(page.getByText('A layer cannot go inside itself.')).toBeVisible();
  await page.mouse.up();
  await editor.dragOver('visit', 'before', 'name_field');
  await editor.press('Escape');
  await page.mouse.up();

  await editor.press('Mod+z', 'Mod+z');
  await expect.poll(() => editor.outline()).toBe(START);
  await expect(editor.button(/^Undo/)).toBeDisabled();
});

test('the keyboard does all that dragging does, and duplicates, deletes and adds', async ({ tendril, page }) => {
  const editor = await tendril.open(GUEST);
  await page.getByRole('tree').focus();
  const steps = [
    [['End', 'Alt+ArrowUp'], 'guest .page ..greeting ..name_field ..visit ..tray'],
    [['Alt+ArrowDown', 'Alt+ArrowRight'], 'guest .page ..greeting ..name_field ..tray ...visit'],
    [['Alt+ArrowLeft'], START],
    [['Mod+d'], `${START} ..visit_copy`],
    [['ArrowUp', 'Delete'], 'guest .page ..greeting ..name_field ..tray ..visit_copy'],
    [['Home', 'ArrowDown', 'ArrowLeft'], 'guest .page'],
    [['ArrowRight', 'End', 'm', ...'tray', 'Enter'], 'guest .page ..greeting ..name_field ..tray ...visit_copy'],
  ];
  for (const [keys, outline] of steps) {
    await editor.press(...keys);
    await expect.poll(() => editor.outline()).toBe(outline);
  }

  await expect(page.getByRole('tree')).toBeFocused();
  await editor.press('a', ...'text', 'Enter');
  await expect(node(node(editor.canvas, 'tray'), 'text')).toHaveText('Text');
  await editor.press('Mod+s');
  await expect.poll(() => read(editor.file)).toContain('"id": "count_copy"');
  expect(tendril.run('validate', editor.file).stdout).toBe('No problems found.\n');
});

test('a named slot shows in the tree, and takes a drop once it is empty', async ({ tendril, page }) => {
  const editor = await tendril.open(EXAMPLE);
  await editor.row('plant_row').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await editor.row('summary_caption').dragTo(page.getByRole('treeitem', { name: 'Prototype' }));
  await expect(node(editor.canvas, 'summary_caption')).toHaveCount(3);
});

test('selecting in the tree, the code or the canvas selects in the other two', async ({ tendril }) => {
  const editor = await tendril.open(GUEST);
  async function expectSelected(id) {
    await expect(editor.row(id)).toHaveAttribute('aria-selected', 'true');
    await expect(node(editor.canvas, id)).toHaveCSS('outline-width', '2px');
    await expect(editor.field('Name')).toHaveValue(id);
    const idLine =
      read(GUEST)
        .split('\n')
        .findIndex((line) => line.includes(`"id": "${id}"`)) + 1;
    await expect(
      editor.panel('Code').locator(':has(> .selected-gutter)').getByText(String(idLine), { exact: true }),
    ).toBeVisible();
  }

  await editor.row('name_field').click();
  await expectSelected('name_field');
  await editor.cursorAfter('Welcome');
  await expectSelected('greeting');
  await editor.button('Design').click();
  await node(editor.canvas, 'visit').click();
  await expectSelected('visit');
  await expect(node(editor.canvas, 'visit')).toHaveText('Visits: 0');
});

test('picking in a pushed screen opens that screen’s file', async ({ tendril }) => {
  const editor = await tendril.open(EXAMPLE);
  await editor.canvas.getByText('Cactus').click();
  await node(editor.canvas, 'detail_care').click();
  await expect(editor.panel('Code').getByRole('tab', { selected: true })).toHaveText('plant.json');
  await expect(editor.row('detail_care')).toHaveAttribute('aria-selected', 'true');
});

test('a tree of 5,000 layers draws only the rows in view', async ({ tendril, page }) => {
  const children = Array.from({ length: 5000 }, (_, index) => ({
    id: `row${index}`,
    type: 'text',
    context: { _text: 'a' },
  }));
  const editor = await tendril.open(tendril.write('long.json', { id: 'long', type: 'module', children }));
  await editor.row('row0').click();
  await editor.press('End');
  await expect(editor.row('row4999')).toBeInViewport();
  expect(await page.getByRole('treeitem').count()).toBeLessThan(80);
});
