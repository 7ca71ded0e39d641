import { part, stack, text } from '../shared/testing/projects';
import { expect, node, test } from './support/test';

test.use({ codeOnDemand: true });

const body = text('words', 'Words', { style: { common: { font: { kind: 'body' } } } });
const toggle = part('switch', 'toggle', { _label: 'On', _isOn: '${on}' });
const styleOf = (locator, name) => locator.evaluate((element, property) => getComputedStyle(element)[property], name);

test('the canvas takes the look of the chosen device, in light or dark and in larger text', async ({
  tendril,
  page,
}) => {
  const editor = await tendril.show([body, toggle], { state: { on: true } });
  const words = node(editor.canvas, 'words');
  await expect(words).toHaveCSS('font-size', '17px');
  await expect(words).toHaveCSS('font-family', /Inter/);
  const lightInk = await styleOf(words, 'color');

  await page.getByLabel('Preview text size').selectOption('2');
  await expect(words).toHaveCSS('font-size', '34px');
  await editor.button('Preview in dark').click();
  await expect(words).not.toHaveCSS('color', lightInk);
  await page.getByLabel('Preview device').selectOption('Pixel 9');
  await expect(words).toHaveCSS('font-family', /Roboto/);
});

test('a phone takes the look of its own platform', async ({ tendril }) => {
  const editor = await tendril.show([body]);
  const phone = await tendril.connect(editor, {
    userAgent: 'Mozilla/5.0 (Linux; Android 15; Pixel 9) Chrome/130 Mobile',
  });
  await expect(node(phone, 'words')).toHaveCSS('font-family', /Roboto/);
});

test('a module keeps to the safe area, whichever way the device is turned', async ({ tendril }) => {
  const editor = await tendril.show([stack('all', [part('fill', 'rectangle')])]);
  const size = () => node(editor.canvas, 'fill').evaluate((box) => [box.offsetWidth, box.offsetHeight]);
  await expect.poll(size).toEqual([393, 852 - 59 - 34]);
  await editor.button('Rotate preview').click();
  await expect.poll(async () => (await size())[0]).toBe(852 - 2 * 59);
});
