import { readFileSync } from 'node:fs';
import path from 'node:path';
import { element, specOf } from '../shared/testing/projects';
import { ROOT } from './support/cli';
import { expect, node, test } from './support/test';

test.use({ codeOnDemand: true });

const PAGE = `<!doctype html><body style="margin: 0"><div id="screen"></div><script type="module">
import { connect } from '/client.js';
const draw = (spec, id) => {
  const box = document.createElement('div');
  const { props, children = [] } = spec.elements[id];
  Object.assign(box.dataset, { nodeId: id });
  box.style.padding = '24px';
  box.append(props.text ?? '', ...children.map((child) => draw(spec, child)));
  return box;
};
const text = { type: 'object', properties: { text: { type: 'string' } } };
const components = [{ type: 'Shelf', props: {}, slots: ['default'] }, { type: 'Price', props: text }];
connect({
  catalog: { components, actions: [], prompt: '' },
  onSpec: (spec) => document.getElementById('screen').replaceChildren(draw(spec, spec.root)),
});
</script>`;

test('an app chosen in the toolbar is the canvas, with its catalog, until it stops', async ({ tendril }) => {
  const app = await tendril.serve(({ url }) =>
    url === '/client.js'
      ? { headers: { 'Content-Type': 'text/javascript' }, body: readFileSync(path.join(ROOT, 'dist/client/client.js')) }
      : { headers: { 'Content-Type': 'text/html' }, body: PAGE },
  );
  const spec = specOf({
    shelf: element('Shelf', {}, ['tea', 'milk']),
    tea: element('Price', { text: 'Tea' }),
    milk: element('Price', { text: 'Milk' }),
  });
  const editor = await tendril.open(tendril.write('spec.json', spec));
  const { page, canvas } = editor;
  await editor.button('Canvas: built-in preview').click();
  await page.getByRole('menuitem', { name: 'Use Your App as the Canvas…' }).click();
  await page.getByLabel('Address').fill(app.url);
  await editor.press('Enter');
  await expect(canvas.locator('#screen')).toHaveText('TeaMilk');
  expect(JSON.parse(tendril.read('.tendril/spec.json/settings.json')).app).toBe(`${app.url}/`);
  await expect(editor.panel('Inspector')).toContainText('No problems');

  await editor.button('Design').click();
  await node(canvas, 'tea').dblclick();
  await page.getByLabel('Text on the canvas').fill('Coffee');
  await editor.press('Enter');
  await expect(node(canvas, 'tea')).toHaveText('Coffee');

  // On a device the frame is scaled, so a drop lands in the right place only if its point is converted.
  await page.getByLabel('Preview device').selectOption('iPhone 16');
  await expect.poll(() => node(canvas, 'milk').evaluate(() => innerWidth)).toBe(393);
  const share = await node(canvas, 'milk').evaluate((box) => (box.getBoundingClientRect().top + 12) / innerHeight);
  await editor.tab('Insert').click();
  await editor.drop(editor.tile('Price'), page.getByTitle('Preview', { exact: true }), [0.5, share]);
  await editor.expectJson(({ elements }) => elements.shelf.children, ['tea', 'price', 'milk']);

  app.close();
  await expect(page.getByRole('status', { name: 'Your app' })).toContainText('Your app is not running');
  await editor.button('Use Built-in Preview').click();
  await expect(canvas.getByText('Shelf', { exact: true })).toBeVisible();
});
