import { expect, test } from 'vitest';
import { getYamlCursorContext } from './yaml-cursor-context';

test.each([
  ['a:\n  b: 1\n  c: /na', 'value', ['a', 'c'], '/na'],
  ['a:\r\n  b:\r\n    c: 1\r\n\r\n  # note: x\r\n  d', 'key', ['a'], 'd'],
  ['a:\n  b: 1\n', 'key', [], ''],
  ['a:\n  - x\n  - y', 'value', ['a', 1], 'y'],
  ['a:\n- x\n- k: 1\n  l: "tw', 'value', ['a', 1, 'l'], 'tw'],
  ['a:\n- x\nb:\n- - y\n  - ', 'value', ['b', 0, 1], ''],
  ['"a b":\n  c: { d: [x, y], $state: /fo', 'value', ['a b', 'c', '$state'], '/fo'],
  ['a: [x, ', 'value', ['a', 1], ''],
  ['a: { b: 1, c', 'key', ['a'], 'c'],
  ['a: https://x', 'value', ['a'], 'https://x'],
  ['a: "done"', 'value', ['a'], undefined],
  ['a: 1 # no', 'value', ['a'], undefined],
])('the end of %j is a %s at %j', (text, role, path, typed) => {
  const place = getYamlCursorContext(text, text.length);
  const found = place.stringStart === undefined ? undefined : text.slice(place.stringStart);
  expect([place.role, place.path, found]).toEqual([role, path, typed]);
});
