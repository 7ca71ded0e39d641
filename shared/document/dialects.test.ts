import { beforeAll, describe, expect, test } from 'vitest';
import { checkProject } from '../formats/diagnostics/check-project';
import { fixProject } from '../formats/diagnostics/fix-project';
import { createSourceFile } from '../package/source-file';
import { formatOf, stemJson } from '../testing/formats';
import { projectOf } from '../testing/projects';
import { loadDialect } from './dialects';
import { parseJson } from './parse-json';
import { plainValue } from './plain-json';

beforeAll(() => Promise.all(['a.yaml', 'a.jsonl'].map(loadDialect)));

const patch = (op, path, rest) => `${JSON.stringify({ op, path, ...rest })}\n`;
const lines = (count, lineFor) => Array.from({ length: count }, (_, index) => lineFor(index)).join('');
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const problemIn = (file, text) => createSourceFile(file, text).problem?.message;

describe('every dialect has JSON’s limits', () => {
  test.each([
    ['a.json', (depth) => `{"a": ${nested(depth - 1)}}`],
    ['a.yaml', (depth) => `a: ${nested(depth - 1)}`],
    ['b.yaml', (depth) => lines(depth, (level) => `${' '.repeat(level)}a:\n`)],
    ['c.yaml', (depth) => `a: &deep ${nested(300)}\nb: ${nested(depth - 301).replace('[]', '[*deep]')}`],
    ['a.jsonl', (depth) => `{"op":"add","path":"/a/b/c","value":${nested(depth - 3)}}`],
  ])('%s nests 512 deep, and no deeper', (file, textOf) => {
    expect(() => parseJson(createSourceFile(file, textOf(512)).good.text)).not.toThrow();
    expect(problemIn(file, textOf(513))).toContain('nested more than 512 deep');
  });

  test.each([
    ['a.yaml', '['.repeat(1_000_000)],
    ['a.jsonl', patch('add', '/a', { value: {} }) + lines(20_000, () => patch('move', '/a/a', { from: '/a' }))],
  ])('%s is refused far past that, without overflowing the stack', (file, text) => {
    expect(problemIn(file, text)).toContain('nested more than 512 deep');
  });

  const doubled = (first, count) =>
    `k0: &k0 ${first}\n${lines(count, (n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]\n`)}`;
  const copied = (value, count) =>
    patch('add', '/a', { value: [value] }) + lines(count, () => patch('copy', '/a/-', { from: '/a' }));

  test.each([
    ['a.yaml', doubled('1', 40), 'at most 2,000,000 values'],
    ['a.jsonl', copied(1, 40), 'at most 2,000,000 values'],
    ['b.yaml', doubled('x'.repeat(100_000), 10), 'over the limit of 32 MB'],
    ['c.yaml', doubled('語'.repeat(100_000), 6), 'over the limit of 32 MB'],
    ['b.jsonl', copied('x'.repeat(100_000), 10), 'over the limit of 32 MB'],
  ])('%s cannot stand for a larger value than JSON can', (file, text, message) => {
    expect(problemIn(file, text)).toContain(message);
  });
});

const SPEC = { root: 't', elements: { t: { type: 'Text', props: { text: 'Hi' } } } };
const YAML = 'root: t\nelements:\n  t:\n    type: Text\n    props: { text: Hi }\n';
const STREAM = patch('add', '/root', { value: 't' }) + patch('add', '/elements/t', { value: SPEC.elements.t });
const JSON_TEXT = `${JSON.stringify(SPEC, undefined, 2)}\n`;

async function opened(file, text) {
  const project = projectOf({ [file]: text });
  const format = project.sources.get(file).good.json ? await formatOf(project) : stemJson;
  return {
    format: format.id,
    diagnostics: checkProject(project, format),
    fixed: fixProject(project, format).project.sources.get(file).text,
  };
}

describe.each([
  ['json', JSON_TEXT],
  ['yaml', YAML],
  ['jsonl', STREAM],
])('fenced %s', (language, body) => {
  const fenced = `\`\`\`${language}\n${body}\`\`\`\n`;

  test.each([
    ['alone', fenced],
    [
      'between sentences',
      `Sure! Here it is:\n\n${fenced}\nNote: it shows a greeting.\n- [Docs](https://example.com)\n`,
    ],
    ['with no label and no closing fence', `\`\`\`\n${body}`],
    ['with only a closing fence', `${body}\`\`\`\n`],
    [
      'between blocks in other languages',
      `\`\`\`sh\nnpm test\n\`\`\`\n${fenced}Use it so:\n\`\`\`tsx\nrender(\n{\nspec: 1 })\n\`\`\``,
    ],
  ])('%s is named, previewed and fixed', async (_, text) => {
    const { format, diagnostics, fixed } = await opened(`a.${language}`, text);
    expect(new Set(diagnostics.map(({ code }) => code))).toEqual(new Set([`${language}-syntax`]));
    expect(diagnostics.every(({ message, fix }) => message.includes('code fence') && fix)).toBe(true);
    expect([format, fixed]).toEqual(['json-render', body]);
  });

  test('in two blocks loses neither', async () => {
    const text = `${fenced}Or:\n${fenced}`;
    expect((await opened(`a.${language}`, text)).fixed).toBe(language === 'jsonl' ? body + body : text);
  });
});

describe('YAML', () => {
  const MARKDOWN = YAML.replace('{ text: Hi }', '\n      text: |\n        ```yaml\n        a:\u00a01\n        ```');

  test.each([
    ['CR line ends', YAML.replaceAll('\n', '\r'), 'carriage return'],
    ['one CR', YAML.replace('\n', '\r'), 'carriage return'],
    ['non-breaking indentation', YAML.replaceAll('  ', '\u00a0\u00a0'), 'non-breaking space'],
    ['a non-breaking space after a colon', YAML.replace('type: ', 'type:\u00a0'), 'non-breaking space'],
    ['only non-breaking spaces', YAML.replaceAll(' ', '\u00a0'), 'non-breaking space'],
  ])('with %s says so, and is fixed', async (_, text, cause) => {
    const { diagnostics, fixed } = await opened('a.yaml', text);
    expect([...new Set(diagnostics.map(({ message }) => message))]).toEqual([expect.stringContaining(cause)]);
    expect(fixed).toBe(YAML);
  });

  test('keeps the non-breaking spaces of its texts', () => {
    const text = 'a: 5\u00a0€\nb: "x:\u00a0y"\nc: \u00a0\nd: [1\u00a0kg]\ne:\n  - \u00a0x\n  - Note:\u00a0soon\n';
    const { problem, good } = createSourceFile('a.yaml', text);
    expect(problem).toBeUndefined();
    expect(plainValue(good.json.root)).toMatchObject({
      b: 'x:\u00a0y',
      c: '\u00a0',
      e: ['\u00a0x', 'Note:\u00a0soon'],
    });
  });

  test('keeps the fences of its texts, even beside a syntax error', async () => {
    expect((await opened('a.yaml', MARKDOWN)).diagnostics).toEqual([]);
    expect((await opened('a.yaml', `${MARKDOWN}state: [`)).fixed).toBe(`${MARKDOWN}state: [`);
    expect((await opened('a.yaml', `\`\`\`yaml\n${MARKDOWN}\`\`\``)).fixed).toBe(MARKDOWN);
  });

  test.each([
    ['a: 1\nb: 2\na: 3', '“a” comes twice'],
    ['a: &x [*x]', '“x” cannot contain itself'],
    ['a: 1\n---\nb: 2', 'second YAML document'],
  ])('%j is refused', (text, message) => expect(problemIn('a.yaml', text)).toContain(message));
});

test('a stream moves, copies and tests values, and skips a patch that cannot apply', () => {
  const text = [
    patch('add', '/list', { value: [{ a: 1, b: 2 }, 'x'] }),
    patch('copy', '/twin', { from: '/list/0' }),
    patch('replace', '/list/0/a', { value: 3 }),
    patch('test', '/twin', { value: { b: 2, a: 1 } }),
    patch('move', '/list/0/c', { from: '/list/0' }),
    patch('move', '/list/-', { from: '/list/0' }),
  ].join('');
  const { root, steps } = createSourceFile('a.jsonl', text).good.json;
  expect(plainValue(root)).toEqual({ list: ['x', { a: 3, b: 2 }], twin: { a: 1, b: 2 } });
  expect(steps.filter(({ problem }) => problem).map(({ line }) => line)).toEqual([5]);
});
