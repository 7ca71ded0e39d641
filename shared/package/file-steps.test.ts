import { expect, test } from 'vitest';
import { projectOf } from '../testing/projects';
import { applySteps, invertSteps, netSteps } from './file-steps';
import { contentsOf } from './project';

const before = projectOf({ 'main.json': '[1]', 'b.json': '[2]' });

function netOf(steps) {
  const after = applySteps(before, steps);
  const net = netSteps(before, steps, after);
  expect(contentsOf(applySteps(after, invertSteps(before, net)), 'typed')).toEqual(contentsOf(before, 'typed'));
  return net;
}

test('a text that is replaced whole gets text changes, which the code editor can follow', () => {
  expect(netOf([{ path: 'b.json' }, { path: 'b.json', content: { text: '[3]' } }])).toEqual([
    { path: 'b.json', changes: [{ offset: 1, length: 1, text: '3' }] },
  ]);
});

test('a file that ends as it began is left out', () => {
  const added = { path: 'c.json', content: { text: '1' } };
  expect(netOf([added, { path: 'c.json' }, { path: 'b.json', changes: [] }])).toEqual([]);
});

test('a new entry is undone even if no step names the old one', () => {
  const net = netOf([{ path: 'c.json', content: { text: '1' }, isEntry: true }]);
  expect(net.map(({ path }) => path)).toEqual(['c.json', 'main.json']);
});
