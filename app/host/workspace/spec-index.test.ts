import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MODULE, scratch } from '../../testing/scratch';
import { findSpecs } from './spec-index';

const FLAT = '{ "root": "t", "elements": { "t": { "type": "Text", "props": { "text": "A" }, "children": [] } } }';
const LITERAL = "{ root: 't', elements: { t: { type: 'Text', props: { text: 'A' } } } }";
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));

async function specsAmong(files) {
  const { specs } = await findSpecs(scratch(files).root);
  return specs.map(({ path, format }) => `${path} ${format}`);
}

test('finds specs of every format and form, sorted by folder', async () => {
  const found = await specsAmong({
    'page.ts': `export const page = ${LITERAL};\nexport const other = ${LITERAL};`,
    'specs/10.json': FLAT,
    'specs/2.spec.json': Buffer.from(`\uFEFF${FLAT}`, 'utf16le'),
    'specs/a.yaml': 'root: t\nelements:\n  t:\n    type: Text\n',
    'specs/b.jsonl':
      '{"op":"add","path":"/root","value":"t"}\n{"op":"add","path":"/elements/t","value":{"type":"Text"}}\n',
    'specs/nested.json': '{ "root": { "type": "Card", "props": {} } }',
    'specs/site.json': `{ "routes": { "/": { "page": ${FLAT} } } }`,
    'other/app.json': '{ "type": "app", "screens": {} }',
    'other/chat.json': '[{ "name": "View", "props": {} }]',
    'other/screen.json': '{ "root": "a", "elements": { "a": { "type": "stack" } } }',
    'other/shop.zip': zipOf({ 'shop/main.json': MODULE }),
    'shop/main.json': MODULE,
    'shop/cart.json': MODULE,
    'shop/export.zip': zipOf({ 'main.json': MODULE }),
    'web/main.json': FLAT,
    'web/second.json': FLAT,
  });
  expect(found).toEqual([
    'page.ts#page json-render',
    'page.ts#other json-render',
    'shop stemjson',
    'web json-render',
    'other/app.json mythik',
    'other/chat.json rn-dynamic-ui',
    'other/screen.json mythik',
    'other/shop.zip stemjson',
    'specs/2.spec.json json-render',
    'specs/10.json json-render',
    'specs/a.yaml json-render',
    'specs/b.jsonl json-render',
    'specs/nested.json json-render',
    'specs/site.json json-render',
    'web/second.json json-render',
  ]);
});

test('takes nothing that is not a spec', async () => {
  const found = await specsAmong({
    'package.json': '{ "name": "app", "type": "module", "id": "x" }',
    'template.json': '{ "name": "app", "type": "module", "id": "x", "scripts": {} }',
    'tsconfig.json': '{ // comment\n "compilerOptions": {} }',
    'eslint.json': '{ "root": true, "settings": { "elements": [{ "type": "ui" }] } }',
    'vercel.json': '{ "routes": [{ "src": "/", "page": "a", "elements": 1 }] }',
    'locales/en/main.json': '{ "root": "Home", "elements": { "title": "Elements" } }',
    'people.json': '[{ "name": "Ada", "props": {} }, { "name": "Bo" }]',
    'drawing.json': '{ "type": "excalidraw", "root": "a", "elements": [{ "type": "text" }] }',
    'rich-text.json': '{ "root": { "type": "root", "children": [{ "type": "text", "props": {} }] } }',
    'log.json': `[{ "spec": ${FLAT} }]`,
    'log.jsonl': `{ "tree": ${FLAT} }\n{ "tree": ${FLAT} }\n`,
    'audit.jsonl': '{"op":"add","path":"/name","value":"a"}\n',
    'cluster.yaml': 'kind: A\nspec:\n  root: a\n  elements: []\n---\nkind: B\n',
    'broken.json': '{ "name": ',
    'photos.zip': zipOf({ 'a.txt': 'a' }),
    'torn.zip': 'PK',
    'page.test.tsx': `export const page = ${LITERAL};`,
    'page.spec.js': `export const page = ${LITERAL};`,
    '__tests__/page.ts': `export const page = ${LITERAL};`,
    'empty.ts': "export const initial = { root: '', elements: {} };",
    '.tendril/a.json': FLAT,
  });
  expect(found).toEqual([]);
});

test('lists a spec that has a syntax error', async () => {
  const found = await specsAmong({
    'cut.json': FLAT.slice(0, 40),
    'comma.json': FLAT.replace('"t",', '"t"'),
    'module.json': MODULE.slice(0, -4),
    'page.ts': `export const page = ${LITERAL.slice(0, -2)}`,
    'stream.jsonl': '{"op":"add","path":"/root","value":"t"}\n{"op":"add","pa',
    'tabs.yaml': 'root: t\nelements:\n  t: [\n',
  });
  expect(found).toEqual([
    'comma.json json-render',
    'cut.json json-render',
    'module.json stemjson',
    'page.ts json-render',
    'stream.jsonl json-render',
    'tabs.yaml json-render',
  ]);
});
