import { expect, onTestFinished, test, vi } from 'vitest';
import { watchBundle } from '../../../host/code/bundle';
import { bundled, described } from '../../../testing/project-code';
import { scratch } from '../../../testing/scratch';
import { loadProjectCode } from './load-code';

/** Runs a module that exports `state`, and returns it. */
async function stateOf(files, file = 'a.ts') {
  return (await loadProjectCode(await bundled(files, { state: file }))).part('state');
}

test('only public variables reach the bundle, from the environment and the app’s .env files', async () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('VITE_FROM_SHELL', 'shell');
  vi.stubEnv('SHELL_KEY', 'hush-shell');
  const files = {
    '.env': 'VITE_OUTER=hush-outer',
    'web/package.json': {},
    'web/.env': 'KEY=hush-file\nNEXT_PUBLIC_A=first\nVITE_FROM_SHELL=file\nVITE_LEAK=${KEY}${SHELL_KEY}',
    'web/.env.local': 'NEXT_PUBLIC_A=local\nEXPO_PUBLIC_B="${NEXT_PUBLIC_A}!"',
    'web/src/a.ts': `import imported, { env } from 'node:process';
      export const state = {
        process: process.env,
        vite: import.meta.env,
        private: [process.env.KEY, import.meta.env.SHELL_KEY, globalThis.process.env.SHELL_KEY, env.SHELL_KEY, imported.env.SHELL_KEY],
        isDev: __DEV__,
      };`,
  };
  const script = await bundled(files, { state: 'web/src/a.ts' });
  expect(script).not.toContain('hush');
  const state = (await loadProjectCode(script)).part('state');
  const variables = { NEXT_PUBLIC_A: 'local', EXPO_PUBLIC_B: 'local!', VITE_FROM_SHELL: 'shell', VITE_LEAK: '' };
  expect(state).toMatchObject({ process: variables, vite: variables, isDev: false });
  expect(state.private).toEqual([null, null, null, null, null]);
});

test('a .env file cannot be imported as text, and server actions stay out of the bundle', async () => {
  const importing = { '.env': 'KEY=hush', 'a.ts': `export { default as state } from './.env?raw';` };
  await expect(bundled(importing, { state: 'a.ts' })).rejects.toThrow('A .env file cannot be imported.');

  const files = {
    'actions.ts': `// Saves.\n'use server';\nexport async function save() { return 'hush'; }`,
    'a.ts': `import 'server-only'; import { save } from './actions'; export const functions = { save };`,
  };
  const script = await bundled(files, { functions: 'a.ts' });
  expect(script).not.toContain('hush');
  expect((await loadProjectCode(script)).part('functions').save).toThrow('run only on your server');
});

test.each([
  [
    'tsconfig paths',
    '#ui/word',
    { 'tsconfig.json': { compilerOptions: { paths: { '#ui/*': ['./parts/*'] } } } },
    'parts/word.ts',
  ],
  [
    'paths in a referenced tsconfig',
    '@ui/word',
    {
      'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
      'tsconfig.app.json': { compilerOptions: { paths: { '@ui/*': ['./parts/*'] } } },
    },
    'parts/word.ts',
  ],
  ['an alias that only the bundler knows', '@/word', { 'package.json': {} }, 'src/word.ts'],
  ['a file for the web', './word', { 'word.tsx': `export default 'native';` }, 'word.web.tsx'],
  [
    'an unbuilt package of a pnpm workspace',
    '@shop/ui/word',
    {
      'pnpm-workspace.yaml': 'packages:\n  - libs/*',
      'libs/ui/package.json': { name: '@shop/ui', exports: { './*': { import: './dist/*.mjs' } } },
    },
    'libs/ui/src/word.ts',
  ],
  [
    'a package of an npm workspace',
    'ui',
    { 'package.json': { workspaces: ['libs/**'] }, 'libs/web/ui/package.json': { name: 'ui', main: 'word.ts' } },
    'libs/web/ui/word.ts',
  ],
  ['another json-render package', '@json-render/extra', {}, 'node_modules/@json-render/extra/index.js'],
])('an import resolves through %s', async (_, specifier, others, file) => {
  const main = `import word from '${specifier}'; export const state = { word };`;
  expect(await stateOf({ ...others, [file]: `export default 'found';`, 'a.ts': main })).toEqual({ word: 'found' });
});

test('files are imported as Vite and Next.js import them, and .js may hold JSX', async () => {
  const files = {
    'package.json': { dependencies: { next: '16' } },
    'note.txt': 'Hi',
    'logo.svg': '<svg/>',
    'a.js': `import raw from './note.txt?raw'; import url from './logo.svg?url'; import logo from './logo.svg';
      export const state = { raw, url, src: logo.src, tag: (<p />).type };`,
  };
  const url = 'data:image/svg+xml,<svg/>';
  expect(await stateOf(files, 'a.js')).toEqual({ raw: 'Hi', url, src: url, tag: 'p' });
});

test('a mistaken alias is an error with its file and line', async () => {
  await expect(stateOf({ 'a.ts': `\nimport '@/gone';` })).rejects.toThrow('a.ts:2: Could not resolve "@/gone"');
});

test.each([{}, { type: 'module' }])(
  'a missing package fails only what uses it, in a package of %o',
  async (manifest) => {
    const files = {
      'package.json': manifest,
      'a.ts': `import styled, { draw } from '@charts/pie/sub';
      const Box = styled.div\`color: red\`;
      export const functions = { chart: () => draw(), box: () => Box(), plain: () => 'fine' };`,
    };
    const { chart, box, plain } = (await loadProjectCode(await bundled(files, { functions: 'a.ts' }))).part(
      'functions',
    );
    expect(plain({})).toBe('fine');
    for (const use of [chart, box]) expect(use).toThrow('The package “@charts/pie” is not installed. Install it');
    expect((await described(files, { functions: 'a.ts' })).problems).toEqual([
      { code: 'missing-package', message: expect.stringContaining('Install @charts/pie') },
    ]);
  },
);

test('installing a package or writing a .env file bundles again', async () => {
  const { root, write } = scratch({ 'a.ts': `import word from 'late'; export const state = [word, process.env];` });
  let script = '';
  onTestFinished(await watchBundle(root, { state: 'a.ts' }, (result) => (script = result.script ?? script)));
  await expect.poll(() => script).toContain('is not installed');
  write('node_modules/late/index.js', `export default 'arrived';`);
  write('node_modules/late/package.json', '{}');
  await expect.poll(() => script).toContain('arrived');
  write('.env', 'VITE_SHOP=corner');
  await expect.poll(() => script).toContain('corner');
});
