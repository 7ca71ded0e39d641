import { beforeAll, expect, test } from 'vitest';
import { dialectOf, loadDialect } from '../dialects';
import { applyEdits } from '../json-edit';
import { parseJson } from '../parse-json';
import { plainValue } from '../plain-json';

beforeAll(() => Promise.all(['a.yaml', 'a.jsonl'].map(loadDialect)));

const patch = (path, value) => `${JSON.stringify({ op: 'add', path, value })}\n`;
const TEXTS = [
  ['a.json', '{\n  "m": {\n    "a": 1,\n    "b": 2,\n    "c": 3\n  }\n}\n'],
  ['a.yaml', 'm:\n  a: 1 # first\n  b: 2\n  c: 3\n'],
  ['flow.yaml', 'm: { a: 1, b: 2, c: 3 }\n'],
  ['one.jsonl', patch('/m', { a: 1, b: 2, c: 3 })],
  ['each.jsonl', patch('/m/a', 1) + patch('/m/b', 2) + patch('/m/c', 3)],
];

function moved(file, text, key, before) {
  const document = dialectOf(file)?.parse(text) ?? parseJson(text);
  const path = ['m', key];
  const source = String(plainValue(document.root).m[key]);
  return applyEdits(document, [
    { op: 'remove', path },
    { op: 'insert', path, source, before },
  ]).document;
}

test.each(TEXTS)('a member is moved within its object in %s', (file, text) => {
  const order = (key, before?) => Object.entries(plainValue(moved(file, text, key, before).root).m).join(' ');
  expect(order('c', 'a')).toBe('c,3 a,1 b,2');
  expect(order('c', 'b')).toBe('a,1 c,3 b,2');
  expect(order('a', 'c')).toBe('b,2 a,1 c,3');
  expect(order('a')).toBe('b,2 c,3 a,1');
});

test('the other members keep their text', () => {
  expect(moved(...TEXTS[1], 'c', 'a').text).toBe('m:\n  c: 3\n  a: 1 # first\n  b: 2\n');
});
