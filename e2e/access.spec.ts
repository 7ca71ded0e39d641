import { readdirSync } from 'node:fs';
import path from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { STARTERS } from '../shared/package/starters';
import { text } from '../shared/testing/projects';
import { EXAMPLE, expect, node, test } from './support/test';

/** The canvas shows the user's own design, which is not the workbench's to answer for. */
async function expectAccessible(page, where) {
  const { violations } = await new AxeBuilder({ page })
    .exclude('iframe')
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect
    .soft(
      serious.flatMap(({ id, nodes }) =>
        nodes.map(({ html, any }) => `${where}: ${id}: ${html.slice(0, 160)} ${any[0]?.message}`),
      ),
    )
    .toEqual([]);
}

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing serious in the ${colorScheme} workbench`, async ({ tendril, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    const editor = await tendril.open();
    await expect(editor.button(/^Coffee order/)).toBeVisible();
    await expectAccessible(page, 'welcome');

    await editor.button(/^Coffee order/).click();
    await editor.row('drink_name').click();
    await expect(editor.line('drink_name')).toBeVisible();
    await editor.button('Pick Foreground').click();
    await expectAccessible(page, 'layers and colour');
    await editor.press('Escape');

    await editor.row('drink_card').click();
    for (const name of ['Insert', 'Events', 'State']) await editor.tab(name).click();
    await expectAccessible(page, 'palette and events');

    await editor.tab(colorScheme === 'dark' ? 'Flows' : 'Catalog').click();
    await editor.button('Connect device').click();
    await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
    await expectAccessible(page, 'devices');
    await editor.button('Done').click();

    await editor.tab('Files').click();
    await editor.button(/^main.json/).click();
    for (const name of ['Data', 'Translations']) await editor.tab(name).click();
    await editor.button('Compare views').click();
    await expectAccessible(page, 'files, data and translations');

    await editor.press('Mod+k');
    await expectAccessible(page, 'commands');
    await editor.choose('Keyboard Shortcuts');
    await expect(page.getByRole('dialog')).toContainText('Wrap In');
    await expectAccessible(page, 'shortcuts');
  });
}

test('layers are added, found, selected together, wrapped, copied and restyled by keyboard alone', async ({
  tendril,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const editor = await tendril.show([text('first')]);
  await expect(node(editor.canvas, 'first')).toBeVisible();
  const type = async (words) => {
    await page.keyboard.type(words);
    await editor.press('Enter');
  };
  const tabTo = async (target) => {
    for (
      let stops = 0;
      stops < 80 && !(await target.evaluate((element) => element === document.activeElement));
      stops++
    )
      await editor.press('Tab');
    await expect(target).toBeFocused();
  };

  await editor.press('Mod+i');
  await type('label');
  await editor.press('Mod+Shift+f');
  await type('first');
  await tabTo(page.getByRole('tree'));
  await editor.press('Shift+ArrowDown', 'Mod+g');
  await type('horizontal');
  await editor.press('Mod+c');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('"hstack"');
  await editor.press('Mod+v');
  await expect.poll(() => editor.outline()).toBe('root .hstack ..first ..label .hstack_2 ..first_2 ..label_2');

  await editor.press('Mod+j');
  await tabTo(editor.field('Spacing'));
  await type('20');
  await editor.expectJson(({ children }) => children[1].context, { _spacing: 20 });
});

test('every example is a starter, and validates with no finding', ({ tendril }) => {
  const examples = path.dirname(EXAMPLE);
  expect(readdirSync(examples).sort()).toEqual(STARTERS.map(({ folder }) => folder).sort());
  for (const { folder } of STARTERS) {
    expect(JSON.parse(tendril.run('validate', path.join(examples, folder), '--json').stdout).issues).toEqual([]);
  }
});
