import { expect, test } from 'vitest';
import { scratch } from '../../../testing/scratch';
import { indexCode } from './code-index';

const CATALOG = `import { defineCatalog } from '@json-render/core';
export const shopCatalog = defineCatalog(schema, { components: { Price: {}, Shelf: {} } });`;
const registryOf = (from, declaration = 'export const { registry, handlers }') =>
  `import { defineRegistry } from '@json-render/react';
import { shopCatalog } from '${from}';
${declaration} = defineRegistry(shopCatalog, { components: { Price, Shelf } });`;

function found(files, specFile = 'specs/home.json', types = ['Shelf', 'Price']) {
  return indexCode(scratch(files).root, Object.keys(files)).sourcesFor(specFile, types);
}

test('a Next.js app: modules through an alias, the providers’ props, and the layout’s sheets', async () => {
  const sources = await found({
    'src/lib/catalog.ts': CATALOG,
    'src/lib/registry.tsx': registryOf('@/lib/catalog'),
    'src/lib/checks.ts': 'export const rules = {};',
    'src/app/page.tsx': `import { JSONUIProvider } from '@json-render/react';
      import { registry } from '../lib/registry';
      import { rules } from '@/lib/checks';
      const computed = {};
      export default ({ own }) => <JSONUIProvider registry={registry} functions={computed} validationFunctions={rules} directives={own} />;`,
    'src/app/layout.tsx': `import './fonts.css'; import './globals.css'; import styles from './layout.module.css';`,
    'src/app/globals.css': '',
    'src/app/fonts.css': '',
    'src/app/layout.module.css': '',
  });
  expect(sources).toEqual({
    catalog: 'src/lib/catalog.ts#shopCatalog',
    registry: 'src/lib/registry.tsx',
    handlers: 'src/lib/registry.tsx',
    functions: 'src/app/page.tsx#computed',
    checks: 'src/lib/checks.ts#rules',
    styles: ['src/app/fonts.css', 'src/app/globals.css'],
  });
});

test.each([
  ['not exported', 'const { registry }', 'App.tsx#registry'],
  ['renamed', 'export const { registry: shop }', 'App.tsx#shop'],
  ['kept whole', 'export const shop', 'App.tsx#shop'],
  ['made in a function', 'export const useShop = () => shop', 'App.tsx#registry'],
])('a registry that is %s', async (_, declaration, registry) => {
  const sources = await found({ 'catalog.ts': CATALOG, 'App.tsx': registryOf('./catalog', declaration) });
  expect(sources).toEqual({ catalog: 'catalog.ts#shopCatalog', registry });
});

test('a plain object that is passed to the renderer, with the catalog and a Tailwind sheet beside it', async () => {
  const sources = await found({
    'ui/catalog.ts': CATALOG,
    'ui/parts.tsx': 'export const parts = { Price, Shelf };',
    'Screen.tsx': `import { Renderer } from '@json-render/react-native'; import { parts } from './ui/parts';
      export const Screen = () => <Renderer registry={parts} />;`,
    'theme.css': '@tailwind utilities;',
  });
  expect(sources).toEqual({
    catalog: 'ui/catalog.ts#shopCatalog',
    registry: 'ui/parts.tsx#parts',
    styles: ['theme.css'],
  });
});

test('in a monorepo, the spec’s own package wins, and another must name its components', async () => {
  const files = Object.fromEntries(
    ['shop', 'admin'].flatMap((app) => [
      [`${app}/package.json`, '{}'],
      [`${app}/catalog.ts`, CATALOG],
    ]),
  );
  expect(await found(files, 'shop/home.json', ['Other'])).toEqual({ catalog: 'shop/catalog.ts#shopCatalog' });
  expect(await found(files, 'specs/home.json', ['Other'])).toBeUndefined();
  expect(await found(files, 'specs/home.json')).toHaveProperty('catalog');
});

test('tests, comments, broken files and code for Vue are passed over', async () => {
  const sources = await found({
    'catalog.test.ts': CATALOG,
    'notes.ts': '// export const catalog = defineCatalog(schema, {});',
    'broken.ts': `${CATALOG} (`,
    'vue.ts': `import { schema } from '@json-render/vue/schema';\n${CATALOG}`,
  });
  expect(sources).toBeUndefined();
});
