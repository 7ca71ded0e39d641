import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import { readdirSync } from 'node:fs';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**'];

/** What several formats, and several runtimes, are built from. */
const COMMON_FOLDERS = ['interface', 'diagnostics', 'forms', 'refactoring', 'flat', 'kit'];

const foldersIn = (folder) =>
  readdirSync(new URL(folder, import.meta.url), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .filter((entry) => !COMMON_FOLDERS.includes(entry.name))
    .map((entry) => `${folder}/${entry.name}`);

const forbid = (target, from, message) => ({ target, from, message });

/** No format, and no format's runtime, reaches into another's. */
const apart = (folders) =>
  folders.flatMap((folder) =>
    folders.filter((other) => other !== folder).map((other) => forbid(folder, other, 'Formats share through shared/.')),
  );

/** The editor's folders from the bottom up. Each may import only those before it. */
const EDITOR_LAYERS = ['ui', 'state', 'dialogs', 'commands', 'panels', 'shell'];

const editorLayers = () => {
  const folders = EDITOR_LAYERS.map((name) => `renderer/editor/${name}`);
  const message = `The editor's imports go one way: ${EDITOR_LAYERS.toReversed().join(' → ')}.`;
  return folders.slice(0, -1).map((folder, index) => forbid(folder, folders.slice(index + 1), message));
};

const LAYERS = [
  forbid('shared', ['app', 'renderer'], 'shared/ imports neither side.'),
  forbid('app', 'renderer', 'app/ and renderer/ meet only in shared/.'),
  forbid('renderer', 'app', 'app/ and renderer/ meet only in shared/.'),
  forbid('app/host', ['app/cli', 'app/desktop', 'app/headless', 'app/mcp'], 'The host does not know who started it.'),
  forbid('app/cli', 'app/desktop', 'The shell runs in another process.'),
  forbid('renderer/editor', ['renderer/runtimes', 'renderer/companion'], 'The editor talks to runtimes by protocol.'),
  forbid(['renderer/companion', 'renderer/runtimes'], 'renderer/editor', 'Phones load no editor.'),
  forbid(
    ['renderer/client', 'renderer/common'],
    ['renderer/editor', 'renderer/companion', 'renderer/runtimes'],
    'The client runs in other apps, without these.',
  ),
  forbid(
    ['renderer/editor', 'renderer/companion', 'app/host', 'app/render-worker'],
    foldersIn('shared/formats'),
    'Use the format interface.',
  ),
  ...editorLayers(),
  forbid(
    ['app/cli', 'app/connect', 'app/desktop', 'app/headless', 'app/host', 'app/mcp', 'app/render-worker'],
    foldersIn('app/formats'),
    'Use app/formats/registry.ts.',
  ),
  ...apart(foldersIn('app/formats')),
  ...apart(foldersIn('shared/formats')),
  ...apart(foldersIn('renderer/runtimes')),
];

const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const ELECTRON = { regex: '^electron(/|$)', message: 'Only app/desktop imports Electron.' };
const NODE = { regex: '^node:', message: 'This code runs in a browser.' };
const VIEWS = { regex: '^(react|react-dom|zustand|monaco-editor)(/|$)', message: 'Views belong in renderer/.' };

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results', 'playwright-report', 'apps/native-companion']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx', '.js'] })],
    },
    rules: {
      // TypeScript and Node both report unknown names.
      'no-undef': 'off',
      eqeqeq: 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-duplicates': ['error', { 'prefer-inline': true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones: LAYERS }],
      ...restrict(ELECTRON),
    },
  },
  {
    files: ['{app,renderer,shared}/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      'no-nested-ternary': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  { files: ['shared/**'], ignores: TESTS, rules: restrict(ELECTRON, NODE, VIEWS) },
  {
    files: ['renderer/**'],
    ignores: TESTS,
    extends: [reactHooks.configs.flat.recommended],
    rules: restrict(ELECTRON, NODE),
  },
  { files: ['app/**'], rules: restrict(ELECTRON, VIEWS) },
  { files: ['app/formats/*/**'], rules: restrict(ELECTRON) },
  // A route's `require` is what lets Metro drop the preview from a production build.
  { files: ['apps/templates/**/*.jsx'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['app/desktop/**'], rules: restrict(VIEWS) },
);
