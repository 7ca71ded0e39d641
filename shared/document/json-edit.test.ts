import { expect, test } from 'vitest';
import { applyEdits, clearEdits, EditRefused, moveEdits } from './json-edit';
import { parseJson } from './parse-json';
import { printInline, sourceAt, styleOf } from './text-style';

const edited = (text, ...edits) => applyEdits(parseJson(text), edits).document.text;
const set = (path, source) => ({ op: 'set', path, source });
const insert = (path, source) => ({ op: 'insert', path, source });
const remove = (path) => ({ op: 'remove', path });

test.each([
  ['[1,2]', remove([1]), '[1]'],
  ['[1, 2, 3]', remove([0]), '[2, 3]'],
  ['[\n  1,\n  2,\n  3\n]', remove([1]), '[\n  1,\n  3\n]'],
  ['{ "a": [\n  1\n] }', remove(['a', 0]), '{ "a": [] }'],
  ['{"a": 1, "b": 2, "a": 3}', remove(['a']), '{"b": 2}'],
  ['{ "a": 1.0, "b": 2 }', set(['b'], '2.50'), '{ "a": 1.0, "b": 2.50 }'],
  ['{"a": 1, "a": 2}', set(['a'], '3'), '{"a": 1, "a": 3}'],
  ['{ "a": 1 }', set(['b', 'c'], '2'), '{ "a": 1, "b": { "c": 2 } }'],
  ['{"a":1}', set(['b', 'c'], '2'), '{"a":1,"b":{"c":2}}'],
  ['{"a": null}', set(['a', 'b'], '2'), '{"a": { "b": 2 }}'],
  ['{\r\n\t"a": 1\r\n}', set(['b'], '2'), '{\r\n\t"a": 1,\r\n\t"b": 2\r\n}'],
  ['[1,3]', insert([1], '2'), '[1,2,3]'],
  ['[\n  2\n]', insert([0], '1'), '[\n  1,\n  2\n]'],
  ['{\n  "a": []\n}', insert(['a', 0], '{ "b": 1 }'), '{\n  "a": [\n    { "b": 1 }\n  ]\n}'],
  ['[\r\n  1\r\n]', insert([1], '{\n  "b": 1\n}'), '[\r\n  1,\r\n  {\r\n    "b": 1\r\n  }\r\n]'],
])('%j with %j gives %j', (before, edit, after) => {
  expect(edited(before, edit)).toBe(after);
});

test('setting a value changes only the characters that differ', () => {
  const { changes } = applyEdits(parseJson('{ "a": "Hello there" }'), [set(['a'], '"Hello where"')]);
  expect(changes).toEqual([{ offset: 14, length: 1, text: 'w' }]);
});

test('a moved value keeps its own layout at its new depth', () => {
  const document = parseJson('{\n  "a": [\n    {\n      "x": 1.0,  "y": [1,2]\n    }\n  ],\n  "b": 0\n}');
  const edits = moveEdits(['a', 0], ['c'], sourceAt(document, ['a', 0]));
  expect(edited(document.text, ...edits)).toBe('{\n  "a": [],\n  "b": 0,\n  "c": {\n    "x": 1.0,  "y": [1,2]\n  }\n}');
});

test('clearing a key takes the parents that held only it', () => {
  const document = parseJson('{ "id": 1, "style": { "layout": { "width": 2 } } }');
  expect(edited(document.text, ...clearEdits(document, ['style', 'layout', 'width']))).toBe('{ "id": 1 }');
});

test('an edit never replaces a value that stands where it needs a parent', () => {
  expect(() => edited('{"style": "${all}"}', set(['style', 'width'], '1'))).toThrow(EditRefused);
});

test('new values are spaced as the file is', () => {
  const value = { a: 'x: y', b: [1, 2], c: {} };
  expect(printInline(value, styleOf(parseJson('{ "k": 1 }')))).toBe('{ "a": "x: y", "b": [1, 2], "c": {} }');
  expect(printInline(value, styleOf(parseJson('{"k":1}')))).toBe('{"a":"x: y","b":[1,2],"c":{}}');
});
