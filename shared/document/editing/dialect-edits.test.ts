import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { applyEdits, EditRefused } from '../json-edit';
import { parseJson } from '../parse-json';
import { plainValue } from '../plain-json';
import { pointerOf } from '../pointer';
import { streamDialect } from '../stream/stream-dialect';
import { applyChanges } from '../text-change';
import { yamlDialect } from '../yaml/yaml-dialect';

const KEYS = ['a', 'b', 'c', 'd e'];
const { value: anyValue, object: anyObject } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, true, null, 'x', 'a: b', 'two\nlines', '', '- [', '#'),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('object'),
  ),
  object: fc.dictionary(fc.constantFrom(...KEYS), tie('value'), { noNullPrototype: true }),
}));
const anyStep = fc.record({
  op: fc.constantFrom('set', 'insert', 'remove', 'rename'),
  place: fc.nat(),
  key: fc.nat(),
  value: anyValue,
});

function containersIn(value, path = []) {
  if (typeof value !== 'object' || value === null) return [];
  const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  return [{ container: value, path }, ...keys.flatMap((key) => containersIn(value[key], [...path, key]))];
}

/** Makes the step on plain data, and gives the edit that should do the same. */
function editFor(data, { op, place, key: number, value }) {
  const containers = containersIn(data);
  const { container, path: parent } = containers[place % containers.length];
  const isList = Array.isArray(container);
  const key = isList ? number % (container.length + 1) : KEYS[number % KEYS.length];
  const path = [...parent, key];
  if (op === 'rename') {
    const to = KEYS.find((other) => !(other in container));
    if (isList || !(key in container) || !to) return [];
    container[to] = container[key];
    delete container[key];
    return { op, path, key: to };
  }
  if (op === 'remove') {
    if (isList) container.splice(key, 1);
    else delete container[key];
    return { op, path };
  }
  if (isList && op === 'insert') container.splice(key, 0, structuredClone(value));
  else container[key] = structuredClone(value);
  return { op, path, source: JSON.stringify(value, undefined, number % 3) };
}

const asPatches = (data) =>
  Object.entries(data)
    .map(([key, value]) => JSON.stringify({ op: 'add', path: pointerOf([key]), value }))
    .join('\n');
const yaml = (options?) => (data) => stringify(data, { aliasDuplicateObjects: false, ...options });

test.each([
  ['indented JSON', parseJson, (data) => JSON.stringify(data, undefined, 2)],
  ['minified JSON', parseJson, JSON.stringify],
  ['block YAML', yamlDialect.parse, yaml()],
  [
    'YAML with CRLF and flush lists',
    yamlDialect.parse,
    (data) => yaml({ indentSeq: false })(data).replaceAll('\n', '\r\n'),
  ],
  [
    'YAML with comments',
    yamlDialect.parse,
    (data) =>
      yaml({ blockQuote: false, defaultStringType: 'QUOTE_DOUBLE', defaultKeyType: 'PLAIN' })(data).replaceAll(
        '\n',
        ' # Note\n',
      ),
  ],
  ['flow YAML', yamlDialect.parse, yaml({ collectionStyle: 'flow' })],
  ['a patch stream', streamDialect.parse, asPatches],
])('any edits to %s, made together, give the value that they give on plain data', (_, parse, print) => {
  const property = fc.property(anyObject, fc.array(anyStep, { maxLength: 14, size: 'max' }), (given, steps) => {
    const data = JSON.parse(JSON.stringify(given));
    const before = parse(print(data));
    const { document, changes } = applyEdits(
      before,
      steps.flatMap((step) => editFor(data, step)),
    );
    expect(applyChanges(before.text, changes)).toBe(document.text);
    expect(plainValue(document.root)).toEqual(data);
    if (parse === parseJson) expect(document).toEqual(parseJson(document.text));
  });
  fc.assert(property, { seed: 15, numRuns: 300 });
});

describe('in YAML', () => {
  const edited = (text, ...edits) => applyEdits(yamlDialect.parse(text), edits).document.text;
  const setA = (key) => ({ op: 'set', path: [key, 'a'], source: '2' });
  const SHARED = 'x: &same\n  a: 1\ny: *same\n';

  test('an alias stays an alias when its anchor gets the same edit', () => {
    expect(edited(SHARED, setA('x'), setA('y'))).toBe(SHARED.replace('1', '2'));
  });

  test('a text that would read as a mistake or a line end is written in quotes', () => {
    const set = (path, text) => ({ op: 'set', path, source: JSON.stringify(text) });
    const text = edited('a:\n  - x\nb: "y"\n', set(['a', 0], 'note:\u00a0soon'), set(['b'], 'one\u0085two'));
    expect(text).toBe('a:\n  - "note:\u00a0soon"\nb: "one\\u0085two"\n');
  });

  test('an edit to an alias alone writes it out', () => {
    expect(edited(SHARED, setA('y'))).toBe('x: &same\n  a: 1\ny:\n  a: 2\n');
  });

  test('an edit to an anchor alone is refused, and names the anchor', () => {
    expect(() => edited(SHARED, setA('x'))).toThrow(
      expect.objectContaining({ constructor: EditRefused, paths: [['x']] }),
    );
  });
});

test('many edits come as one change, and leave the other nodes as they were', () => {
  const before = parseJson(
    JSON.stringify({ kept: { a: 1 }, list: Array.from({ length: 500 }, () => ({ n: 0 })), last: [] }),
  );
  const edits = Array.from({ length: 500 }, (_, index) => ({ op: 'set', path: ['list', index, 'n'], source: '10' }));
  const { document, changes } = applyEdits(before, edits);
  expect(changes).toHaveLength(1);
  expect(document.text).toBe(before.text.replaceAll('"n":0', '"n":10'));
  expect(document.root.entries.map(({ node }, index) => node === before.root.entries[index].node)).toEqual([
    true,
    false,
    true,
  ]);
});
