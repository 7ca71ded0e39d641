import { expect, test } from 'vitest';
import { formatOf } from '../../testing/formats';
import { element, moduleOf, projectOf, specOf, stack, text } from '../../testing/projects';
import { detectRenames } from './detect-renames';

async function between(before, after) {
  const found = detectRenames(projectOf(before), projectOf(after), await formatOf(projectOf(before)));
  return found.map(({ kind, from, to }) => `${kind} ${from} to ${to}`);
}

const holding = (...children) => ({ 'main.json': moduleOf([stack('page', children)]) });
const [A, B] = [text('a', 'One'), text('b', 'Two')];

test.each([
  ['a new name', [A, text('sum', 'Two')], ['id b to sum']],
  ['a swap of places', [B, A], []],
  ['a removal', [B], []],
  ['an addition', [text('new'), A, B], []],
  ['another layer of its type in its place', [A, text('other', 'Three')], []],
])('%s gives the right renames', async (_, children, expected) => {
  expect(await between(holding(A, B), holding(...children))).toEqual(expected);
});

test.each([
  ['its key', 'day', 'date'],
  ['its mention', 'date', 'day'],
])('an element that is renamed in two edits, %s first, is renamed once', async (_, mention, key) => {
  const spec = (child, own) => ({
    'main.json': specOf({ page: element('Stack', {}, [child]), [own]: element('Input', { name: 'day' }) }),
  });
  const half = spec(mention, key);
  const found = [...(await between(spec('day', 'day'), half)), ...(await between(half, spec('date', 'date')))];
  expect(found).toEqual(['id day to date']);
});

test('a file with the same layers under another name was renamed', async () => {
  const screen = moduleOf([B]);
  const [before, after] = [
    { ...holding(A), 'old.json': screen },
    { ...holding(A), 'new.json': screen },
  ];
  expect(await between(before, after)).toEqual(['file old.json to new.json']);
});
