import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { JSON_RENDER_VERSION } from '#shared/formats/json-render/code/provided-modules';
import { element, specOf } from '#shared/testing/projects';
import { described, diagnosticsWith } from '../../../testing/project-code';

const IMPORTS = `import { defineCatalog, defineDirective } from '@json-render/core';
  import { createRenderer, defineRegistry, schema } from '@json-render/react';
  import { z } from 'zod';`;
const catalogOf = (props) =>
  `${IMPORTS} export const catalog = defineCatalog(schema, { components: { Note: { props: ${props} } }, actions: {} });`;
const CATALOG = catalogOf('z.object({ words: z.string() })');
const BOTH = { catalog: 'ui.tsx', registry: 'ui.tsx' };
const note = (props) => specOf({ a: element('Note', props) });
const codesOf = async (catalog, spec) => (await diagnosticsWith(catalog, spec)).map(({ code }) => code);

test('the version that messages name is the one that is bundled', () => {
  const { version } = JSON.parse(readFileSync('node_modules/@json-render/core/package.json', 'utf8'));
  expect(version.split('.').slice(0, 2).join('.')).toBe(JSON_RENDER_VERSION);
});

test.each([
  ['a plain object', 'export const registry = { Note: () => null };'],
  ['a default export', 'export default { Note: () => null };'],
  [
    'the whole result of defineRegistry',
    'export const registry = defineRegistry({ data: {} }, { components: { Note() {} } });',
  ],
  ['createRenderer', 'export const registry = createRenderer({ data: {} }, { Note: () => null });'],
])('a registry can be %s, and describes no props or events', async (_, text) => {
  const { components, problems } = await described({ 'ui.tsx': IMPORTS + text }, { registry: 'ui.tsx' });
  expect(components).toEqual([{ type: 'Note', description: '', slots: ['default'] }]);
  expect(problems).toBeUndefined();
});

test('a registry that is not exported is used only where the setting names it', async () => {
  const files = {
    'ui.tsx': 'const registry = { Note: () => null }; export default function App() { return registry; }',
  };
  expect((await described(files, { registry: 'ui.tsx' })).problems).toMatchObject([{ code: 'missing-export' }]);
  expect((await described(files, { registry: 'ui.tsx#registry' })).components).toMatchObject([{ type: 'Note' }]);
});

test('a missing export is named, with what the file does export', async () => {
  const catalog = await described({ 'ui.tsx': `${CATALOG} export default function App() {}` }, BOTH);
  expect(await diagnosticsWith(catalog, note({ words: 'Hi' }))).toMatchObject([
    {
      severity: 'error',
      code: 'missing-export',
      message: expect.stringContaining('ui.tsx has no export named “registry”. It exports catalog, default.'),
    },
  ]);
  const chosen = described({ 'c.ts': `${CATALOG} export default catalog;` }, { catalog: 'c.ts#shop' });
  await expect(chosen).rejects.toThrow('c.ts has no export named “shop”');
  const wrong = described({ 'c.ts': 'export default 5;' }, { catalog: 'c.ts#default' });
  await expect(wrong).rejects.toThrow('“default” in c.ts must be what defineCatalog() returns.');
});

test.each([
  [{}, /“createCatalog” is from an older json-render\. Tendril runs json-render 0\.\d+\. .* use defineCatalog/],
  [{ 'package.json': { dependencies: { '@json-render/core': '^0.2.0' } } }, 'this project has ^0.2.0'],
  [{ 'node_modules/@json-render/core/package.json': { version: '0.2.3' } }, 'this project has 0.2.3'],
])('an older json-render is named as that', async (files, message) => {
  const text = `import { createCatalog } from '@json-render/core'; export const catalog = createCatalog({ components: {} });`;
  await expect(described({ ...files, 'c.ts': text }, { catalog: 'c.ts' })).rejects.toThrow(message);
});

test.each([
  ['^0.5.2', ['older-json-render']],
  ['^0.16.0', undefined],
])('a registry on json-render %s has the problems %j', async (version, codes) => {
  const files = {
    'package.json': { dependencies: { '@json-render/core': version } },
    'r.ts': 'export const registry = { Note: () => null };',
  };
  const { problems } = await described(files, { registry: 'r.ts' });
  expect(problems?.map(({ code }) => code)).toEqual(codes);
});

test.each([
  [
    'a getter',
    'z.object({ top: (() => { const Twig = z.object({ name: z.string(), get twigs() { return z.array(Twig).optional(); } }); return Twig; })() })',
  ],
  [
    'the props themselves',
    '(() => { const Top = z.object({ name: z.string().optional(), get top() { return Top.optional(); }, get twigs() { return z.array(Top).optional(); } }); return Top; })()',
  ],
  [
    'z.lazy',
    'z.object({ top: (() => { const Twig = z.lazy(() => z.object({ name: z.string(), twigs: z.array(Twig).nullish() })); return Twig; })() })',
  ],
])('a schema that is recursive through %s loads and is checked at any depth', async (_, props) => {
  const catalog = await described({ 'c.ts': catalogOf(props) }, { catalog: 'c.ts' });
  expect(catalog.prompt).toContain('Note');
  expect(await codesOf(catalog, note({ top: { name: 'oak', twigs: [{ name: 'ash' }] } }))).toEqual([]);
  expect(await codesOf(catalog, note({ top: { name: 'oak', twigs: [{ name: 5 }] } }))).toEqual(['invalid-value']);
});

test('a project on Zod 3 gets Zod 3, and schema.createCatalog works', async () => {
  const files = {
    'package.json': { dependencies: { zod: '^3.23.0' } },
    'c.ts': `${IMPORTS} const props = z.object({ sizes: z.record(z.number()) }).deepPartial();
      export const catalog = schema.createCatalog({ components: { Note: { props } }, actions: {} });`,
  };
  const catalog = await described(files, { catalog: 'c.ts' });
  expect(await codesOf(catalog, note({ sizes: { a: 1 } }))).toEqual([]);
  expect(await codesOf(catalog, note({ sizes: 'big' }))).toEqual(['invalid-value']);
});

test.each([
  ['needs a browser', `${CATALOG} window.scrollTo(0, 0);`, 'c.ts: window is not defined'],
  [
    'takes components from a missing package',
    `${IMPORTS} import { all } from 'kit'; export const catalog = defineCatalog(schema, { components: { ...all }, actions: {} });`,
    'The package “kit” is not installed',
  ],
])('a catalog that %s leaves the registry in use, and no fix is automatic', async (_, text, cause) => {
  const files = { 'c.ts': text, 'r.tsx': 'export const registry = { Note: () => null };' };
  const catalog = await described(files, { catalog: 'c.ts', registry: 'r.tsx' });
  expect(catalog.components.map(({ type }) => type)).toEqual(['Note']);
  const spec = specOf({ a: element('Stack', { gapp: 'md' }, ['b']), b: { type: 'Note' } });
  const diagnostics = await diagnosticsWith(catalog, spec);
  expect(diagnostics.find(({ code }) => code === 'catalog-not-loaded').message).toContain(cause);
  expect(new Set(diagnostics.flatMap(({ fix }) => (fix ? [fix.needs] : [])))).toEqual(new Set(['review']));
});

test('a module that fails for the catalog is not then said to lack its registry', async () => {
  const { problems } = await described({ 'ui.tsx': `window.a; ${CATALOG} export const registry = {};` }, BOTH);
  expect(problems.map(({ code }) => code)).toEqual(['catalog-not-loaded']);
});

test.each([
  ['web', `import '@json-render/react'; import Link from 'next/link'; Link;`],
  ['native', `import '@json-render/react'; import { StyleSheet } from 'react-native'; StyleSheet.create({});`],
  ['native', `import '@expo/vector-icons';`],
  ['email', `import '@json-render/react-email/server';`],
  ['pdf', `import '@react-pdf/renderer';`],
  ['image', `import '@json-render/image';`],
  [undefined, `import 'react';`],
])('the platform is %s for %s', async (platform, text) => {
  const catalog = await described({ 'r.tsx': `${text} export const registry = { Note() {} };` }, { registry: 'r.tsx' });
  expect([catalog.platform, catalog.components.length]).toEqual([platform, 1]);
});

test('one warning names the directives and checks that the app must supply, until it does', async () => {
  const checks = ['required', 'isPostcode'].map((type) => ({ type, message: 'No' }));
  const spec = specOf({
    a: element('Stack', {}, ['b', 'c']),
    b: element('Text', { text: { $concat: ['Hi ', { $shout: { $state: '/who' } }] } }),
    c: element('Input', { label: 'Postcode', name: 'p', checks }),
  });
  expect(await diagnosticsWith(undefined, spec)).toMatchObject([
    {
      code: 'supplied-by-app',
      message: expect.stringContaining('the directives $concat, $shout; the check isPostcode'),
    },
  ]);

  const codeWith = (check) => ({
    'x.ts': `${IMPORTS} export const checks = { ${check}: () => true };
      export const directives = ['$concat', '$shout'].map((name) => defineDirective({ name, schema: z.any(), resolve() {} }));`,
  });
  const sources = { directives: 'x.ts', checks: 'x.ts' };
  expect(await codesOf(await described(codeWith('isPostcode'), sources), spec)).toEqual([]);
  expect(await codesOf(await described(codeWith('isZip'), sources), spec)).toEqual(['unknown-check']);
});
