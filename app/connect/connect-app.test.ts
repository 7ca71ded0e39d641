import { existsSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { transform } from 'esbuild';
import { expect, test } from 'vitest';
import { scratch } from '../testing/scratch';
import { AppFolder } from './app-folder';
import { connectApp } from './connect-app';

const CLIENT = Object.fromEntries(
  ['client', 'flows', 'json-render', 'mythik', 'rn-dynamic-ui'].flatMap((name) => [
    [`${name}.js`, '/* eslint-disable */\n// @ts-nocheck\nexport const version = 1;\n'],
    [`${name}.d.ts`, 'export declare const version: number;\n'],
  ]),
);
const PAGE = '<body><div id="root"></div><script type="module" src="/src/main.js"></script></body>';

const registryFor = (renderer, exported = 'export') => `
  import { defineCatalog } from '@json-render/core';
  import { defineRegistry } from '@json-render/${renderer}';
  export const catalog = defineCatalog(schema, {});
  ${exported} const { registry } = defineRegistry(catalog, { components: {} });`;

/** In `packages`, a name that starts with a slash is one of json-render's. */
function appWith(packages, files = {}, scripts = {}) {
  const names = packages?.split(' ').map((name) => name.replace(/^\//, '@json-render/'));
  const dependencies = Object.fromEntries(names?.map((name) => [name, '*']) ?? []);
  const app = scratch({ ...(names && { 'package.json': JSON.stringify({ dependencies, scripts }) }), ...files });
  const client = scratch(CLIENT);
  const connect = async () => {
    const result = await connectApp(new AppFolder(app.root), client.root);
    const having = (outcome) => result.files.filter((file) => file.outcome === outcome).map((file) => file.path);
    return result && { ...result, having, flags: result.openings.map(({ flags }) => flags.join(' ')) };
  };
  return { ...app, client, connect };
}

const NEXT = '--app http://localhost:3000/tendril';
const VITE = '--app http://localhost:5173/tendril/index.html';
const TS = { 'tsconfig.json': '{}' };

test.each([
  ['next /react', { 'app/layout.tsx': '', ...TS }, 'app/tendril/page.tsx', NEXT],
  ['next /react', { 'src/app/layout.js': '' }, 'src/app/tendril/page.jsx', NEXT],
  ['next /react', { 'app/(site)/layout.js': '' }, 'app/(site)/tendril/page.jsx', NEXT],
  ['next /react', { 'pages/index.js': '', 'app/api/route.js': '' }, 'pages/tendril.jsx', NEXT],
  ['next /react', { 'src/pages/index.tsx': '', ...TS }, 'src/pages/tendril.tsx', NEXT],
  [
    'next /react',
    { 'pages/a.js': '', 'next.config.js': `export default { basePath: '/shop', pageExtensions: ['mdx', 'page.js'] }` },
    'pages/tendril.page.js',
    '--app http://localhost:3000/shop/tendril',
  ],
  ['vite /react', { 'index.html': PAGE }, 'tendril/main.js', VITE],
  ['vite /vue', { 'index.html': PAGE }, 'tendril/main.js', VITE],
  ['vite /svelte', { 'index.html': PAGE }, 'tendril/tagged.svelte', VITE],
  [
    'vite /vue',
    { 'index.html': PAGE, 'vite.config.ts': `export default { base: '/ui/', server: { port: 8080 } }` },
    'tendril/index.html',
    '--app http://localhost:8080/ui/tendril/index.html',
  ],
  ['vite @sveltejs/kit /svelte', TS, 'src/routes/tendril/+page.ts', '--app http://localhost:5173/tendril'],
  ['expo expo-router /react-native', { 'src/app/index.tsx': '', ...TS }, 'src/app/tendril.tsx', '--share'],
  ['expo /react-native', {}, 'tendril/address-form.jsx', '--share'],
  ['nuxt vite /vue', {}, 'tendril/preview.js', '--app URL'],
])('%s with %j gets %s, and every script parses and finds its imports', async (packages, files, page, flags) => {
  const app = appWith(packages, { 'lib/ui.js': registryFor(packages.split(' /')[1]), ...files });
  const result = await app.connect();
  expect(result.having('created')).toEqual(expect.arrayContaining([page, 'tendril/client.js', 'tendril/client.d.ts']));
  expect(result.flags).toEqual([flags]);
  expect(app.read('tendril/setup.js')).toContain("import { registry } from '../lib/ui';");

  for (const file of result.having('created')) {
    if (/\.[jt]sx?$/.test(file)) await transform(app.read(file), { loader: 'tsx' });
    for (const [, specifier] of app.read(file).matchAll(/(?:from |import\(|require\()'(\.[^']+)'/g)) {
      const target = path.resolve(path.dirname(app.at(file)), specifier);
      expect(existsSync(target) || existsSync(`${target}.js`), `${file} imports ${specifier}`).toBe(true);
    }
  }
});

test('screens, 3D and video each get their own page and registry, at the port of the dev script', async () => {
  const files = {
    'app/layout.js': '',
    'lib/screens.js': registryFor('react'),
    'lib/scene.js': `import { threeComponents } from '@json-render/react-three-fiber'; ${registryFor('react')}`,
    'lib/video.jsx': `import { Renderer } from '@json-render/remotion';
      export const clips = {}; export const Video = () => <Renderer components={clips} />;`,
  };
  const app = appWith('next /react /react-three-fiber /remotion', files, { dev: 'next dev -p 4000' });
  const { flags, steps } = await app.connect();
  expect(flags).toEqual(['', '-3d', '-video'].map((suffix) => `--app http://localhost:4000/tendril${suffix}`));
  expect(steps).toEqual(['Install @remotion/player, which the preview imports.']);
  expect(app.read('tendril/setup.js')).toContain("{ registry } from '../lib/screens'");
  expect(app.read('tendril/setup-3d.js')).toContain("{ registry } from '../lib/scene'");
  expect(app.read('tendril/setup-video.js')).toContain("{ clips as registry } from '../lib/video'");

  rmSync(app.at('lib/screens.js'));
  expect((await app.connect()).having('removed')).toContain('app/tendril/page.jsx');
});

test('a Vite page keeps the head of the app’s own page, and imports its style sheet', async () => {
  const head = '<link rel="stylesheet" href="./fonts.css"><link href="https://example.test/a.css"><style>p{}</style>';
  const files = { 'index.html': head + PAGE, 'src/main.js': "import './app.css';", 'src/app.css': '' };
  const app = appWith('vite /vue', files);
  await app.connect();
  expect(app.read('tendril/index.html').replace(/\s\s+/g, '')).toBe(
    `${head.replace('./', '../')}<body><div data-tendril-root id="root"></div>` +
      '<script type="module" src="/tendril/main.js"></script></body>',
  );
  expect(app.read('tendril/setup.js')).toContain("import '../src/app.css';");
});

test('the settings win over what is found, and a path in them that does not exist is reported', async () => {
  const code = { registry: 'lib/other.js#mine', wrapper: 'lib/providers.jsx', functions: 'lib/gone.js' };
  const app = appWith('vite /react', {
    'index.html': PAGE,
    'lib/ui.js': registryFor('react'),
    'lib/other.js': 'export const mine = {};',
    'lib/providers.jsx': 'export default function Providers() {}',
    '.tendril/settings.json': JSON.stringify({ version: 1, code }),
  });
  expect((await app.connect()).steps).toEqual([expect.stringContaining('there is no lib/gone.js')]);
  expect(app.read('tendril/setup.js')).toContain(
    "import { mine as registry } from '../lib/other';\nimport wrapper from '../lib/providers';\n\n",
  );
});

test.each([
  [{}, 'No registry for @json-render/vue was found'],
  [{ 'ui.js': registryFor('react') }, 'No registry for @json-render/vue was found'],
  [{ 'ui.js': registryFor('vue', '') }, 'Export “registry” from ui.js'],
  [{ 'App.vue': `<script setup>${registryFor('vue', '')}</script>` }, 'Move “registry” in App.vue'],
])('a registry that cannot be imported is left out, with what to do: %#', async (files, step) => {
  const app = appWith('vite /vue', { 'index.html': PAGE, ...files });
  expect((await app.connect()).steps).toContainEqual(expect.stringContaining(step));
  expect(app.read('tendril/setup.js')).not.toContain('import { registry');
});

test('a private registry is made again from its exported catalog and components, on every run', async () => {
  const app = appWith('vite /vue', {
    'index.html': PAGE,
    'src/ui.ts': 'export const catalog = defineCatalog(schema, {}); export const parts = {};',
    'src/App.vue': `<script setup lang="ts">import { catalog, parts } from './ui';
      const { registry } = defineRegistry(catalog, { components: parts });</script><template><p /></template>`,
  });
  expect((await app.connect()).steps).toEqual([]);
  expect(app.read('tendril/setup.js')).toContain("import { parts as components } from '../src/ui';");
  expect((await app.connect()).having('updated')).toEqual([]);
});

test('a second run updates its own files, and leaves those that the user wrote or changed', async () => {
  const app = appWith('next /react', { 'app/layout.js': '', 'app/tendril/page.js': 'mine', 'other.js': 'mine' });
  app.write('tendril/use-preview.js', 'mine');
  symlinkSync(app.at('other.js'), app.at('tendril/preview.d.ts'));
  const first = await app.connect();
  expect(first.having('foreign')).toEqual(['tendril/preview.d.ts', 'tendril/use-preview.js', 'app/tendril/page.jsx']);
  expect(first.steps).toContainEqual(expect.stringContaining('The route of app/tendril/page.jsx is yours'));

  app.write('tendril/json-render.js', 'mine');
  app.write('tendril/client.js', app.read('tendril/client.js').replaceAll('\n', '\r\n'));
  for (const name of ['client.js', 'json-render.js']) app.client.write(name, 'export const version = 2;');
  const second = await app.connect();
  expect([second.having('updated'), second.having('edited')]).toEqual([
    ['tendril/client.js'],
    ['tendril/json-render.js'],
  ]);
  expect(app.read('tendril/client.js')).toContain('version = 2');
  for (const file of ['tendril/json-render.js', 'tendril/use-preview.js', 'app/tendril/page.js', 'other.js'])
    expect(app.read(file)).toBe('mine');

  rmSync(app.at('tendril/json-render.js'));
  expect((await app.connect()).having('created')).toEqual(['tendril/json-render.js']);
});

test.each([
  ['left-pad', ['tendril/flows.js', 'tendril/flows.d.ts']],
  ['mythik-react', ['tendril/mythik.js', 'tendril/mythik.d.ts']],
  ['expo rn-dynamic-ui-render', ['tendril/rn-dynamic-ui.js', 'tendril/rn-dynamic-ui.d.ts']],
])('an app with %s gets the client and %j', async (packages, binding) => {
  const app = appWith(packages);
  const result = await app.connect();
  expect(app.read('tendril/client.js').match(/eslint-disable/g)).toHaveLength(1);
  expect(result.having('created')).toEqual(['tendril/client.js', 'tendril/client.d.ts', ...binding]);
  expect(result.steps).toEqual([expect.stringContaining(binding[0].replace('flows', 'client'))]);
});

test('Xcode and Gradle projects get a debug view that is marked as not compiled', async () => {
  const app = appWith(undefined, {
    'Shop.xcodeproj/project.pbxproj': '',
    'Shop/App.swift': '',
    'build.gradle.kts': 'plugins { alias(libs.plugins.android.application) apply false }',
    'mobile/build.gradle.kts': 'plugins { id("com.android.application") }',
    'mobile/src/debug/AndroidManifest.xml': 'mine',
  });
  const result = await app.connect();
  const views = ['Shop/TendrilDebugView.swift', 'mobile/src/debug/java/tendril/TendrilDebugView.kt'];
  expect(result.having('created')).toEqual(views);
  for (const view of views)
    expect(app.read(view)).toMatch(/NOT COMPILED[^]*runtime\.validate\(.*ignore.*warning.*note/i);
  expect(result.steps[0]).toContain('add the launcher activity');
  expect(app.read('mobile/src/debug/AndroidManifest.xml')).toBe('mine');
});

test('nothing is written if one file cannot be', async () => {
  const app = appWith('next /react', { 'app/layout.js': '', 'app/tendril': 'a file' });
  await expect(app.connect()).rejects.toThrow(/app.tendril/);
  expect(existsSync(app.at('tendril/client.js'))).toBe(false);
});
