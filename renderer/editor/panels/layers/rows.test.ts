import { expect, test } from 'vitest';
import { findLayer, layerAt } from '#shared/formats/interface/outline';
import { stemJson } from '#shared/testing/formats';
import { moduleOf, projectOf, stack, text } from '#shared/testing/projects';
import { dropTargetAt } from './drop-target';
import { Rows } from './rows';

const main = moduleOf([stack('full', [text('a'), text('b')]), stack('empty', []), { id: 'list', type: 'dynamic' }]);
const outline = stemJson.structure.outline(projectOf({ 'main.json': main }).sources.get('main.json').good.json.root);
const listed = (rows) => Array.from({ length: rows.count }, (_, index) => rows.at(index));

test('rows are the layers and the headings of named slots, without collapsed content', () => {
  const names = (collapsed) =>
    listed(new Rows(outline, new Set(collapsed.map((id) => layerAt(outline, findLayer(outline, id)))))).map(
      (row) => `${row.depth}${row.layer?.id ?? row.slot.label}`,
    );
  expect(names([])).toEqual(['0root', '1full', '2a', '2b', '1empty', '1list', '2Prototype']);
  expect(names(['full', 'list'])).toEqual(['0root', '1full', '1empty', '1list']);
});

test('a layer’s address maps back to its row', () => {
  const rows = new Rows(outline, new Set());
  for (const row of listed(rows).filter(({ layer }) => layer)) expect(rows.indexOf(row.address)).toBe(row.index);
});

test.each([
  ['above a leaf', 9, 2.2, 'full children 0'],
  ['below a leaf', 9, 2.8, 'full children 1'],
  ['below the last child', 9, 3.8, 'full children 2'],
  ['below the last child, further left', 0, 3.8, 'root children 1'],
  ['just under an open container', 9, 1.9, 'full children 0'],
  ['on an empty container', 9, 4.5, 'empty children 0'],
  ['below an empty container', 9, 4.9, 'root children 2'],
  ['on an empty slot', 9, 6.5, 'list prototype 0'],
  ['on the root', 9, 0.1, 'root children 3'],
  ['under all the rows', 9, 20, 'root children 3'],
])('a drop %s', (_, x, y, expected) => {
  const { to } = dropTargetAt(new Rows(outline, new Set()), { x, y });
  expect(`${layerAt(outline, to.slice(0, -1)).id} ${to.at(-1).slot} ${to.at(-1).index}`).toBe(expected);
});
