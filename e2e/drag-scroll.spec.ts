import { element, moduleOf, specOf, stack, text } from '../shared/testing/projects';
import { expect, node, test } from './support/test';

test.use({ codeOnDemand: true });

const IDS = Array.from({ length: 60 }, (_, index) => `t${index}`);
const flat = (page, line) => specOf({ page, ...Object.fromEntries(IDS.map((id) => [id, line(id)])) });

const LONG_SCREENS = {
  StemJSON: moduleOf([
    {
      id: 'page',
      type: 'scroll',
      children: [
        stack(
          'lines',
          IDS.map((id) => text(id)),
        ),
      ],
    },
  ]),
  'json-render': flat(element('Stack', { gap: 'md' }, IDS), (id) => element('Text', { text: id })),
  'React Native': flat(element('ScrollContainer', {}, IDS), (id) => element('Paragraph', { text: id })),
  Mythik: flat(element('stack', { gap: 12 }, IDS), (id) => element('text', { content: id })),
  'rn-dynamic-ui': [{ name: 'ScrollView', content: IDS.map((id) => ({ name: 'Text', props: { textContent: id } })) }],
};

/** Carries a drag to just inside a box's edge, and leaves it there. */
async function holdAt(locator, edge) {
  const { x, y, width, height } = await locator.boundingBox();
  await locator.page().mouse.move(x + width / 2, edge === 'top' ? y + 4 : y + height - 4, { steps: 4 });
}

for (const [format, spec] of Object.entries(LONG_SCREENS)) {
  test(`a drag that is held at the canvas’s edge scrolls a ${format} screen`, async ({ tendril, page }) => {
    const editor = await tendril.open(tendril.write('screen.json', spec));
    const line = (id) => editor.canvas.getByText(id, { exact: true });
    await editor.button('Design').click();
    await line('t2').hover();
    await expect(line('t59')).not.toBeInViewport();
    await page.mouse.down();
    await holdAt(page.getByTitle('Preview', { exact: true }), 'bottom');
    await expect(line('t59')).toBeInViewport();
    await holdAt(page.getByTitle('Preview', { exact: true }), 'top');
    await expect(line('t0')).toBeInViewport();
  });
}

test('a drag from the tree scrolls the tree and then the canvas, and drops where it has come to', async ({
  tendril,
  page,
}) => {
  const editor = await tendril.open(tendril.write('screen.json', LONG_SCREENS['json-render']));
  await expect(node(editor.canvas, 't0')).toBeAttached();
  await editor.row('t0').hover();
  await page.mouse.down();
  await holdAt(page.getByRole('tree'), 'bottom');
  await expect(editor.row('t59')).toBeInViewport();

  const last = editor.canvas.getByText('t59');
  await holdAt(page.getByTitle('Preview', { exact: true }), 'bottom');
  await expect(last).toBeInViewport({ ratio: 1 });
  await page.mouse.up();
  await editor.expectJson(({ elements }) => elements.page.children.indexOf('t0') >= 58, true);
});
