import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyFormatting } from '../testing/any-formatting';
import { nodeAt, pathAt } from './json-tree';
import { LineIndex } from './line-index';
import { parseJson } from './parse-json';
import { plainValue } from './plain-json';
import { reparseJson } from './reparse-json';
import { tryParse, ParseError } from './parse-error';
import { applyChange } from './text-change';

const anyText = fc.tuple(fc.jsonValue({ maxDepth: 4 }), anyFormatting).map(([value, write]) => write([value, value]));
const fragments = fc.constantFrom('', '1', ',', '"', '[', ']', '{}', '[2],', '"k":', ' ', '\\', 'e5', '-', 'null,');

describe('parseJson', () => {
  test('reads what JSON.parse reads', () => {
    const property = fc.property(anyText, (text) => {
      expect(plainValue(parseJson(text).root)).toEqual(JSON.parse(text));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test.each([
    ['', 1, 1, 'The file is empty.'],
    ['{\n  "a": 1,\n}', 2, 9, 'no comma before “}”'],
    ['{\r\n  "a": 1\r\n  "b": 2\r\n}', 3, 3, 'Expected a comma or “}”'],
    ['{ // note\n}', 1, 3, 'no comments'],
    ['{“a”: 1}', 1, 2, 'curly quote'],
    ["{'a': 1}", 1, 2, 'double quotes'],
    ['```json\n{}\n```', 1, 1, 'Markdown'],
    ['{"a": "b\n}', 1, 7, 'no closing quote'],
    ['{"a": "C:\\path"}', 1, 10, 'escape'],
    ['{"a": "x\ty"}', 1, 9, 'U+0009'],
    ['{"a": 01}', 1, 7, 'found “01”'],
    ['{"a": [1\n', 1, 8, 'ends too early'],
    ['{} {}', 1, 4, 'the end of the file'],
    ['['.repeat(9000), 1, 513, 'nested more than 512 deep'],
  ])('says where and why mistake %# is one', (text, line, column, cause) => {
    const problem = tryParse(() => parseJson(text)) as ParseError;
    expect(problem.message).toContain(cause);
    expect(new LineIndex(text).positionAt(problem.start)).toEqual({ line, column });
  });

  test('finds the path at an offset', () => {
    const text = '{"a": [1, {"b": true}], "c": 2}';
    expect(pathAt(parseJson(text), text.indexOf('true'))).toEqual(['a', 1, 'b']);
    expect(pathAt(parseJson(text), text.indexOf('"c"'))).toEqual(['c']);
    expect(pathAt(parseJson(text), 0)).toEqual([]);
  });
});

describe('reparseJson', () => {
  test('agrees with a fresh parse, and with JSON.parse, after any change', () => {
    const property = fc.property(anyText, fc.nat(), fc.nat(4), fragments, (text, at, removed, inserted) => {
      const offset = at % text.length;
      const change = { offset, length: Math.min(removed, text.length - offset), text: inserted };
      const changed = applyChange(text, change);
      const reparsed = tryParse(() => reparseJson(parseJson(text), change));

      expect(reparsed).toEqual(tryParse(() => parseJson(changed)));
      if (reparsed instanceof ParseError) expect(() => JSON.parse(changed)).toThrow();
      else expect(plainValue(reparsed.root)).toEqual(JSON.parse(changed));
    });
    fc.assert(property, { seed: 2, numRuns: 4000 });
  });

  test('a change that closes its container early is read with what follows', () => {
    const before = parseJson('[[1, 2], [3]]');
    expect(plainValue(reparseJson(before, { offset: 3, length: 1, text: '], [' }).root)).toEqual([[1], [2], [3]]);
  });

  test('keeps the nodes on both sides of a change', () => {
    const before = parseJson('[{"a": 1}, {"b": [2], "c": 3}, {"d": 4}]');
    const after = reparseJson(before, { offset: before.text.indexOf('3'), length: 1, text: '300' });
    for (const path of [[0], [1, 'b'], [2]]) expect(nodeAt(after.root, path)).toBe(nodeAt(before.root, path));
    expect(plainValue(after.root)[1].c).toBe(300);
  });
});
