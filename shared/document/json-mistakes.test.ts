import { expect, test } from 'vitest';
import { checkProject } from '../formats/diagnostics/check-project';
import { fixProject } from '../formats/diagnostics/fix-project';
import { detectFormat } from '../formats/registry';
import { check, codesIn } from '../testing/checking';
import { stemJson } from '../testing/formats';
import { element, projectOf, specOf } from '../testing/projects';
import { mistakesIn } from './json-mistakes';
import { applyCorrections } from './mistakes';

const MODULE = '"id": "root", "type": "module", "version": "1.2"';
const fixed = (text) => fixProject(projectOf({ 'main.json': text }), stemJson).project.sources.get('main.json').text;

test.each([
  [
    '{\r\n  // Note\r\n  "a": "http://x", // Why\r\n  /* b */ "c": 1.0\r\n}',
    '{\r\n  "a": "http://x",\r\n   "c": 1.0\r\n}',
  ],
  ['{"a": [1, 2, ], "b": ",]", /* x */ }', '{"a": [1, 2 ], "b": ",]" }'],
  ['{“a”: “it’s "so"”, "b": "x”, "c": "a “real” quote"}', '{"a": "it’s \\"so\\"", "b": "x", "c": "a “real” quote"}'],
  ["{'a': 'it\\'s',\u00a0\"b\": \"\u00a0\"}", '{"a": "it\'s", "b": "\u00a0"}'],
  ['Here it is:\n```json\n{"a": 1,}\n```\nDon’t miss it.\n', '{"a": 1}\n'],
  ['{"a": "x" "b": 1}', '{"a": "x" "b": 1}'],
])('%j is corrected', (text, expected) => expect(applyCorrections(text, mistakesIn(text))).toBe(expected));

test('each mistake is pointed at, and has a fix', () => {
  const text = `\`\`\`json\n{ ${MODULE}, // Note\n"state": { “n”: 12345678901234567890, } }\n\`\`\``;
  const places = ['```json', '// Note', '“n”', ',', '```'];
  expect(check(text)).toEqual(places.map((place) => `error json-syntax ${place}`));
  expect(checkProject(projectOf({ 'main.json': text }), stemJson).every(({ fix }) => fix)).toBe(true);
  expect(fixed(text)).toBe(`{ ${MODULE},\n"state": { "n": 12345678901234567890 } }\n`);
});

test('a mistake with no fix is still named beside those with one', () => {
  expect(check('{ "a": 1 2, // Note\n}')).toEqual([
    'error json-syntax 2',
    'error json-syntax ,',
    'error json-syntax // Note',
  ]);
});

test('a file with a comment is recognised as its format', () => {
  const text = `// Mine\n${JSON.stringify(specOf({ a: element('Stack') }))}`;
  expect(detectFormat(projectOf({ 'a.json': text })).id).toBe('json-render');
});

test('of duplicate keys the earlier is pointed at, and removed', () => {
  const text = `{ ${MODULE}, "state": { "a": { "x": 1, "x": 2 }, "b": 0, "a": 1.0 } }`;
  expect(check(text)).toEqual(['warning duplicate-key "a"']);
  expect(fixed(text)).toBe(`{ ${MODULE}, "state": { "b": 0, "a": 1.0 } }`);
});

test('nesting and the count of values have limits', async () => {
  const problemIn = (text) => projectOf({ 'main.json': text }).sources.get('main.json').problem.message;
  expect(problemIn('['.repeat(100_000))).toContain('nested more than 512 deep');
  expect(problemIn(`[${'0,'.repeat(2_000_000)}0]`)).toContain('at most 2,000,000 values');
  const chain = Array.from({ length: 20_000 }, (_, index) => [`e${index}`, element('Stack', {}, [`e${index + 1}`])]);
  expect(await codesIn(specOf({ ...Object.fromEntries(chain), e20000: element('Stack') }))).toEqual(['error too-deep']);
});
