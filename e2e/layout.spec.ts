import { part, text } from '../shared/testing/projects';
import { expect, test } from './support/test';

const framed = (layout, component) => ({ ...component, style: { layout } });
const block = (id, width, height) => framed({ width, height }, part(id, 'rectangle'));
const group =
  (type) =>
  (id, children, context = {}) =>
    part(id, type, context, { children });
const [column, row, overlap] = ['vstack', 'hstack', 'zstack'].map(group);
const WIDE = { maxWidth: 'infinity' };
const LONG = 'Words that go on for much longer than one line can hold';

/** Draws the module on a screen of 300 × 600, and gives each node's box as x, y, width and height. */
async function measure(tendril, children) {
  const phone = await tendril.play(tendril.module(children, { state: { name: '' } }), { width: 300, height: 600 });
  await phone.locator('[data-node-id=root]').waitFor({ state: 'attached' });
  const boxes = await phone.locator('[data-node-id]').evaluateAll(async (nodes) => {
    await document.fonts.ready;
    const entries = nodes.map((node) => {
      const { x, y, width, height } = node.getBoundingClientRect();
      return [node.dataset.nodeId, [x, y, width, height].map(Math.round)];
    });
    return Object.fromEntries(entries);
  });
  return Object.assign(boxes, { phone });
}

const widthOf = (box) => box[2];
const sizeOf = (box) => box.slice(2);

test('stacks hug their children, centre them across the axis and space them by 8; the root is centred', async ({
  tendril,
}) => {
  const boxes = await measure(tendril, [
    column('outer', [block('a', 100, 20), row('inner', [block('b', 20, 40), block('c', 20, 20)])]),
  ]);
  expect(boxes).toMatchObject({
    outer: [100, 266, 100, 68],
    a: [100, 266, 100, 20],
    inner: [126, 294, 48, 40],
    b: [126, 294, 20, 40],
    c: [154, 304, 20, 20],
  });
});

test('a stack’s own spacing and alignment replace those defaults', async ({ tendril }) => {
  const settings = { _spacing: 20, _alignment: 'leading' };
  const corner = overlap('z', [block('b', 60, 60), block('c', 20, 20)], { _alignment: 'bottomTrailing' });
  const boxes = await measure(tendril, [column('outer', [block('a', 100, 20), corner], settings)]);
  expect(boxes).toMatchObject({ a: [100, 250, 100, 20], z: [100, 290, 60, 60], c: [140, 330, 20, 20] });
});

for (const type of ['rectangle', 'color', 'scroll', 'list']) {
  test(`a ${type} takes what is offered, and makes the stacks around it flexible`, async ({ tendril }) => {
    const greedy = part('greedy', type, {}, type === 'scroll' ? { children: [part('line', 'divider')] } : {});
    const boxes = await measure(tendril, [
      column('outer', [block('a', 20, 92), row('inner', [overlap('z', [greedy])])]),
    ]);
    expect(boxes).toMatchObject({ outer: [0, 0, 300, 600], greedy: [0, 100, 300, 500] });
  });
}

test('a spacer grows along its own stack only', async ({ tendril }) => {
  const bar = row('bar', [block('a', 20, 20), part('gap', 'spacer'), block('b', 20, 20)]);
  expect(await measure(tendril, [column('outer', [bar])])).toMatchObject({
    outer: [0, 290, 300, 20],
    b: [280, 290, 20, 20],
  });
});

test('a text field takes the width on offer, and not the height', async ({ tendril }) => {
  const { outer } = await measure(tendril, [
    column('outer', [part('name', 'textfield', { _label: 'Name', _text: '${name}' })]),
  ]);
  expect(widthOf(outer)).toBe(300);
  expect(outer[3]).toBeLessThan(40);
});

test('a maximum takes what is offered, up to itself', async ({ tendril }) => {
  const children = [framed(WIDE, text('all')), framed({ maxWidth: 200, maxHeight: 100 }, text('some'))];
  const { all, some } = await measure(tendril, [column('outer', children)]);
  expect([widthOf(all), sizeOf(some)]).toEqual([300, [200, 100]]);
});

test('a fixed size keeps a stack from growing with its flexible child', async ({ tendril }) => {
  const cage = framed({ width: 80, height: 40 }, row('cage', [part('greedy', 'rectangle')]));
  const { outer, greedy } = await measure(tendril, [column('outer', [cage])]);
  expect([outer, greedy]).toEqual([
    [110, 280, 80, 40],
    [110, 280, 80, 40],
  ]);
});

test('greedy siblings share equally, whatever their content or padding', async ({ tendril }) => {
  const cells = [
    framed(WIDE, text('a', 'i')),
    framed({ ...WIDE, padding: 20 }, text('b', 'Word')),
    framed(WIDE, text('c', LONG)),
  ];
  const tall = [part('d', 'rectangle'), framed({ maxHeight: 'infinity' }, text('e', LONG))];
  const { a, b, c, d, e } = await measure(tendril, [column('outer', [row('cells', cells, { _spacing: 0 }), ...tall])]);
  expect([a, b, c].map(widthOf)).toEqual([100, 100, 100]);
  expect(d[3]).toBe(e[3]);
});

test('text takes the width that it needs, and wraps in the width that is left', async ({ tendril }) => {
  const { short, long } = await measure(tendril, [
    text('short', 'Hi'),
    row('line', [block('a', 92, 20), text('long', LONG)]),
  ]);
  expect(widthOf(short)).toBeLessThan(30);
  expect([long[0], widthOf(long)]).toEqual([100, 200]);
  expect(long[3]).toBeGreaterThan(2 * short[3] - 1);
});

test('content is centred in a larger frame unless aligned, and padding is inside the frame', async ({ tendril }) => {
  const frame = (id, layout) =>
    framed({ width: 100, height: 100, ...layout }, column(`${id}Frame`, [block(id, 20, 20)]));
  const boxes = await measure(tendril, [
    row('pair', [frame('a'), frame('b', { alignment: 'topLeading', padding: 10 })], { _spacing: 0 }),
  ]);
  expect(boxes).toMatchObject({ a: [90, 290, 20, 20], bFrame: [150, 250, 100, 100], b: [160, 260, 20, 20] });
});

test('a root larger than the screen is centred and clipped, and does not scroll', async ({ tendril }) => {
  const { big, phone } = await measure(tendril, [block('big', 400, 800)]);
  expect(big).toEqual([-50, -100, 400, 800]);
  expect(
    await phone.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
  ).toEqual([300, 600]);
});

test.describe(() => {
  test.use({ locale: 'ar' });

  test('right to left, leading is on the right', async ({ tendril }) => {
    const bar = framed({ padding: { leading: 10 } }, row('bar', [block('a', 20, 20), part('gap', 'spacer')]));
    expect((await measure(tendril, [bar])).a).toEqual([270, 290, 20, 20]);
  });
});

test('an adaptive grid fits as many columns as it can, and a table’s column is as wide as its widest cell', async ({
  tendril,
}) => {
  const cells = ['a', 'b', 'c', 'd'].map((id) => framed({ height: 20 }, part(id, 'color')));
  const style = { grid: { columns: [{ kind: 'adaptive', minimum: 80, spacing: 15 }] } };
  const rows = [
    group('gridrow')('first', [block('e', 20, 20), block('f', 20, 20)]),
    group('gridrow')('second', [block('g', 60, 20)]),
  ];
  const { a, c, d, e, f, g } = await measure(tendril, [
    part('lazy', 'grid', { _gridType: 'lazyVGrid' }, { style, children: cells }),
    group('grid')('table', rows, { _gridType: 'grid', _horizontalSpacing: 20 }),
  ]);
  expect([a[0], widthOf(a), c[0], d[0]]).toEqual([0, 90, 210, 0]);
  expect([g[0], e[0], f[0]]).toEqual([100, 120, 180]);
});
