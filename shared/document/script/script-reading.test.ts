import { describe, expect, test } from 'vitest';
import { printAsJson } from '../as-json';
import { locate, pathAt } from '../json-tree';
import { lockedParts } from '../locks';
import { ParseError, tryParse } from '../parse-error';
import { createScriptDialect } from './script-dialect';
import { ScriptFile } from './script-file';

function findScriptSpecs(path, text) {
  const specs = tryParse(() => new ScriptFile(path, text).specs());
  return specs instanceof ParseError ? [] : specs.map(({ selector, title }) => ({ selector, title }));
}

const SPEC = "{ root: 't', elements: { t: { type: 'Text', props: {} } } }";
const parse = (text, selector, path = 'page.tsx') => createScriptDialect(path).parse(text, selector);
const drawn = (text) => JSON.parse(printAsJson(parse(text, 'page')));

describe('finding specs', () => {
  test.each([
    ['a.ts', `export const page: Spec = ${SPEC} as const satisfies Spec;`, ['page']],
    ['a.ts', `export const page = <Spec>${SPEC};`, ['page']],
    ['a.mjs', `export default ${SPEC}`, ['default']],
    ['a.mts', `const page = ${SPEC}; export default page;`, ['default']],
    ['a.js', `const own = ${SPEC}, a = ${SPEC}; export { a as b };`, ['b', 'own']],
    ['a.cjs', `module.exports = ${SPEC};`, ['default']],
    ['a.cjs', `const a = ${SPEC}; module.exports = { a, b: ${SPEC} }; exports.c = ${SPEC};`, ['a', 'b', 'c']],
    ['a.jsx', `export const pages = { '/v1.0': ${SPEC} }; export const A = () => <p />;`, ['pages.%2Fv1%2E0']],
    ['a.ts', `const a = ${SPEC}; export const all = [a, { spec: ${SPEC} }];`, ['all.1.spec', 'a']],
    ['a.ts', `export const page = defineSpec(${SPEC});`, ['page']],
    ['a.ts', `export function page(name) { return ${SPEC}; }`, ['page']],
    ['a.ts', "export const home = { id: 'home', type: 'module', children: [] };", ['home']],
    ['a.ts', "export const form = [{ name: 'View', content: [{ name: 'Text', value: 'A' }] }];", ['form']],
    ['a.ts', "export const config = { root: 'src', type: 'module', plugins: [{ name: 'A' }] };", []],
    ['a.ts', "export const page = build({ title: 'A' }); const a = b, b = a;", []],
    ['a.ts', "const elements = { root: { type: 'Stack', props: {}, children: ['a'] } };", []],
    ['a.ts', "export const page = { root: { type: 'Stack', children: [{ type: 'Text' }] } };", ['page']],
    ['a.ts', `export const page = ${SPEC} oops`, []],
  ])('%s: %s', (path, text, selectors) => {
    expect(findScriptSpecs(path, text).map(({ selector }) => selector)).toEqual(selectors);
    for (const selector of selectors) expect(parse(text, selector, path).selector).toBe(selector);
  });

  test('takes a title from beside the literal', () => {
    expect(findScriptSpecs('a.ts', `export const all = [{ name: 'Sign in', spec: ${SPEC} }];`)).toEqual([
      { selector: 'all.0.spec', title: 'Sign in' },
    ]);
  });

  test('says why a selector leads to no literal', () => {
    const text = `export const a = ${SPEC}, b = build({ c: 1 });`;
    expect(() => parse(text, 'c')).toThrow('This file has no “c”. The file has #a.');
    expect(() => parse(text, 'b')).toThrow('“b” is not an object literal, but “build({ c: 1 })”.');
    expect(() => parse('export const b = build();')).toThrow('Tendril runs none of its code');
  });
});

describe('values', () => {
  test('reads every spelling of plain data', () => {
    const text =
      "const page = { a: 'x\\'', \"b\": `y\n`, 3: [-1, +2, 0x10, 1_000, .5, 1.0], c: (null), d: true as const, }";
    expect(drawn(text)).toEqual({ a: "x'", b: 'y\n', 3: [-1, 2, 16, 1000, 0.5, 1], c: null, d: true });
    expect(lockedParts(parse(text, 'page').root)).toEqual([]);
  });

  test('maps paths to the text and back', () => {
    const document = parse(`// é\r\nexport const page = ${SPEC};`);
    const { start, end } = locate(document, ['elements', 't', 'type']);
    expect(document.text.slice(start, end)).toBe("'Text'");
    expect(pathAt(document, start + 1)).toEqual(['elements', 't', 'type']);
  });

  test('shows the values of constants, and keeps them locked', () => {
    const text = `const theme = { gap: 4, sizes: [1, 2] } as const, NAME = 'A';
      const page = { a: theme.gap, b: [0, ...theme.sizes], ...theme, gap: 5, [NAME]: \`\${NAME}!\`, c: NAME + 'B' };`;
    expect(drawn(text)).toEqual({ a: 4, b: [0, 1, 2], sizes: [1, 2], gap: 5, A: 'A!', c: 'AB' });
    expect(lockedParts(parse(text, 'page').root).every(({ lock }) => lock.value === 'known')).toBe(true);
  });

  test.each([
    'let a = 1; const page = { a };',
    'const a = []; a.push(1); const page = { a };',
    'const a = {}; a.b.c = 1; const page = { a };',
    'const a = { b: f() }; const page = { a };',
    'const a = 1; const page = ({ a }) => ({ a });',
    "import { a } from './a'; const page = { a };",
    'const a = [page]; const page = { a };',
  ])('does not guess a value: %s', (text) => {
    expect(lockedParts(parse(text, 'page').root)).toMatchObject([{ path: ['a'], lock: { value: 'unknown' } }]);
  });

  test('leaves code out of what devices get', () => {
    const text =
      'const page = { text: `Hi ${name}`, title: t("a"), gap: f(), ...g(), list: [1, ...h, <b />], no: undefined }';
    expect(drawn(text)).toEqual({ text: 'Hi …', title: '…', list: [1] });
  });

  test('refuses constants that double past the limit', () => {
    const doubled = Array.from({ length: 40 }, (_, index) => `const a${index + 1} = a${index} + a${index};`);
    expect(() => parse(`const a0 = 'x'; ${doubled.join('')} const page = { a40 };`, 'page')).toThrow('over the limit');
  });
});
