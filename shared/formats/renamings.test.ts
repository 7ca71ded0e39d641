import { expect, test } from 'vitest';
import { stemJson } from '../testing/formats';
import { moduleOf, projectOf, stack, text } from '../testing/projects';
import { renamingsBetween } from './renamings';

const holding = (...children) => projectOf({ 'main.json': moduleOf([stack('page', children)]) });

test.each([
  ['a new name', [text('a'), text('sum')], ['b to sum']],
  ['a swap of places', [text('b'), text('a')], []],
  ['a removal', [text('b')], []],
  ['an addition', [text('new'), text('a'), text('b')], []],
  ['another type in its place', [text('a'), stack('box', [])], []],
])('%s gives the right renamings', (_, children, expected) => {
  const found = renamingsBetween(holding(text('a'), text('b')), holding(...children), stemJson);
  expect(found.map(({ from, to }) => `${from} to ${to}`)).toEqual(expected);
});
