import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { parseJson } from '../../document/parse-json';
import { printInline, printList, DEFAULT_STYLE } from '../../document/text-style';
import { formatOf } from '../../testing/formats';
import { element, projectOf, specOf } from '../../testing/projects';
import { exportsOf } from './exports';

const WORDS = [
  ...'y Y n N yes No NO on Off true null Null ~ = << .inf -.INF .NaN'.split(' '),
  ...'1_000 0o7 017 0b1 0xFF 0x_f 12:30 190:20:30.15 1e3 1. .5 +1 1,000 :name e3'.split(' '),
  ...['2024-05-01', '2024-5-1 10:00:00', '2001-12-14t21:59:43.10-05:00', '---', '...'],
];
const LETTERS = [...'a1 .:-#"\'\\\n\r\t\0\x7f\x85\x9f\xa0\u2028\u2029\ufeff\uffff日😀', '\ud800', '": '];
const words = fc.oneof(
  fc.constantFrom(...WORDS, '__proto__', 'x"__proto__', 'long '.repeat(300)),
  fc.string({ unit: fc.constantFrom(...LETTERS) }),
);
const members = (value) => fc.array(fc.tuple(words, value), { maxLength: 5 }).map(Object.fromEntries);
const specs = members(fc.oneof(words, fc.array(words), members(words))).map((state) =>
  specOf({ t: element('Text', { text: 'one\u2028two' }) }, { state }),
);

const format = await formatOf(projectOf({ 'main.json': specOf({ t: element('Text', { text: '' }) }) }));
const exported = (kind, text) =>
  exportsOf(format)
    .find(({ id }) => id === kind)
    .convert(parseJson(text), 'screen');

/** As JSON text, in which `__proto__` is a key like any other. */
const expectSame = (actual, expected) => expect(JSON.stringify(actual)).toBe(JSON.stringify(expected));
const forAnySpec = (check) =>
  fc.assert(
    fc.asyncProperty(specs, (spec) => check(spec, JSON.stringify(spec))),
    { seed: 1, numRuns: 300 },
  );

describe('YAML', () => {
  test('is read as the same value by versions 1.1 and 1.2, and holds only printable characters', () =>
    forAnySpec(async (spec, text) => {
      const yaml = await exported('yaml', text);
      for (const version of ['1.1', '1.2'] as const) expectSame(parse(yaml, { version }), spec);
      expect(yaml).not.toMatch(/(?!\n)[\p{Cc}\p{Cs}\u2028\u2029\ufeff\uffff]/u);
    }));

  test.each(WORDS)('quotes %s, as a value and as a key', async (word) => {
    expect(await exported('yaml', JSON.stringify({ [word]: word }))).toBe(`"${word}": "${word}"\n`);
  });

  test('leaves other words plain, spells numbers as both versions read them, and has each key once', async () => {
    const text = '{ "_text": "No more", "size": "12px", "a": 0, "a": [1e3, -2.5E7, 1e-3, 1.0] }';
    const numbers = ['1.0e+3', '-2.5E+7', '1.0e-3', '1.0'].map((number) => `  - ${number}\n`).join('');
    expect(await exported('yaml', text)).toBe(`_text: No more\nsize: 12px\na:\n${numbers}`);
  });
});

test('the literal in a React component has the spec’s value', () =>
  forAnySpec(async (spec, text) => {
    const source = await exported('tsx', text);
    const [statement] = /^const spec = .* as Spec;$/ms.exec(source);
    expectSame(new Function(`${ts.transpile(statement, { target: ts.ScriptTarget.ESNext })} return spec;`)(), spec);
  }));

test('nested JSON keeps every text', () =>
  forAnySpec(async (spec, text) => {
    const { root, state } = JSON.parse(await exported('nested', text));
    expectSame([root.text, state], ['one\u2028two', spec.state]);
  }));

test('the text that a visual edit writes has no line start at U+2028 or U+2029', () => {
  expect(printList(['"a\u2028b\u2029c"'], DEFAULT_STYLE)).toBe('[\n  "a\u2028b\u2029c"\n]');
  const minified = { lineEnd: '', indent: '', space: '' };
  fc.assert(
    fc.property(specs, (spec) => printInline(spec, minified) === JSON.stringify(spec)),
    { seed: 1, numRuns: 300 },
  );
});
