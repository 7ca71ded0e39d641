import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { build, context } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scratch } from '../../../testing/scratch';
import { stylesOf } from './compiled-styles';
import { compileStyles } from './compiler';
import { stylesPlugin } from './plugin';

const optionsFor = (root, listed = []) => ({
  stdin: {
    contents: [...listed.map((file) => path.join(root, file)), './ui.js']
      .map((file) => `require(${JSON.stringify(file)});`)
      .join(''),
    resolveDir: root,
  },
  absWorkingDir: root,
  bundle: true,
  write: false,
  outdir: 'out',
  logLevel: 'silent',
  plugins: [stylesPlugin(root, compileStyles)],
});

const textOf = ({ outputFiles }, extension) => outputFiles.find((file) => file.path.endsWith(extension)).text;
const oneLine = (css) => css.replace(/\s+/g, ' ');

async function compiledIn(root, listed?) {
  const result = await build(optionsFor(root, listed));
  const css = textOf(result, '.css');
  return { css: oneLine(css), script: textOf(result, '.js'), styles: stylesOf(css) };
}

const compiled = (files, listed?) => compiledIn(scratch(files).root, listed);
const using = (classes, sheet = './app.css') => `import '${sheet}'; console.log(${JSON.stringify(classes)});`;
const ruleOf = (css, selector) => css.split(`${selector} {`)[1]?.split('}')[0] ?? `no ${selector}`;

const TAILWIND_3 = '@tailwind base; @tailwind components; @tailwind utilities;';

describe('Tailwind 4', () => {
  const THEME = '@theme { --color-moss: #228833; } :root { --primary: #cc0066; } .chip { @apply px-8 font-bold; }';

  test.each([
    ['with its import', `@import "tailwindcss"; ${THEME}`],
    ['without it', THEME],
  ])('@theme and @apply are compiled %s', async (_, sheet) => {
    const { css } = await compiled({ 'app.css': sheet, 'ui.js': using('bg-moss bg-primary') });
    expect(css).toContain('--color-moss: #228833');
    expect(ruleOf(css, '.bg-moss')).toContain('background-color: var(--color-moss)');
    expect(ruleOf(css, '.bg-primary')).toContain('background-color: var(--primary,');
    expect(ruleOf(css, '.chip')).toContain('padding-inline: calc(var(--spacing) * 8)');
  });

  test('an app’s theme wins over the stock one, and gets none of its base rules', async () => {
    const sheet = '@import "tailwindcss"; @theme inline { --color-primary: red; }';
    const { css } = await compiled({ 'app.css': sheet, 'ui.js': using('bg-primary rounded-lg') });
    expect(ruleOf(css, '.bg-primary')).toContain('red');
    expect(css).toContain('--radius-lg: 0.5rem');
    expect(css).not.toMatch(/Inter Variable|border-color: var\(--border\)/);
  });

  test('packages, plug-ins, a config, utilities, variants and sources all count', async () => {
    const { css } = await compiled({
      'app.css': `@import "tailwindcss"; @import "tw-animate-css"; @import "kit"; @import "./parts/more.css";
        @plugin "./plugin.ts"; @plugin "esm-plugin" { size: 7px; } @config "./legacy.config.mjs";`,
      'parts/more.css': `@utility tab-4 { tab-size: 4; } @custom-variant open (&[data-open]); @source "../data";`,
      'data/saved.json': '{ "className": "mt-13" }',
      'plugin.ts': `import plugin from 'tailwindcss/plugin';
        export default plugin(({ addUtilities }: { addUtilities: Function }) => addUtilities({ '.glow': { opacity: '0.9' } }));`,
      'legacy.config.mjs': `export default { theme: { extend: { colors: { primary: '#123456' } } } };`,
      'node_modules/kit/package.json': '{ "exports": { ".": { "style": "./kit.css" } } }',
      'node_modules/kit/kit.css': '@theme { --color-kit: #abcdef; }',
      'node_modules/esm-plugin/package.json': '{ "type": "module", "exports": { "import": "./index.js" } }',
      'node_modules/esm-plugin/index.js': `const plugin = ({ size }) => ({ handler: (api) => api.addUtilities({ '.sized': { top: size } }) });
        plugin.__isOptionsFunction = true; export default plugin;`,
      'ui.js': using('fade-in text-kit open:tab-4 glow sized bg-primary'),
    });
    for (const part of ['.fade-in', '#abcdef', '[data-open]', 'tab-size: 4', '.mt-13', '.glow', 'top: 7px', '#123456'])
      expect(css).toContain(part);
  });

  test('a class is added later, with the app’s theme', async () => {
    const { css, styles } = await compiled({ 'app.css': `@import "tailwindcss"; ${THEME}`, 'ui.js': '' }, ['app.css']);
    expect(css).not.toContain('.text-moss');
    expect(ruleOf(await styles.withClasses(['text-moss']), '.text-moss')).toContain('var(--color-moss)');
  });

  test.each(['@reference "./app.css";', ''])('a CSS module is renamed and applies the theme: %s', async (reference) => {
    const files = {
      'app.css': `@import "tailwindcss"; ${THEME}`,
      'card.module.css': `${reference} .title { @apply text-moss; background: url(/dots.png); }`,
      'ui.js': `import styles from './card.module.css'; console.log(styles.title);`,
    };
    const { css, script } = await compiled(files, ['app.css']);
    expect(script).toContain('"card_title"');
    expect(ruleOf(css, '.card_title')).toMatch(/color: var\(--color-moss, #228833\).*url\(\/dots.png\)/);
  });

  test('the app’s own Tailwind is used', async () => {
    const { css } = await compiled({
      'node_modules/tailwindcss/package.json': '{ "version": "4.0.0", "style": "index.css" }',
      'node_modules/tailwindcss/index.css': '@theme { } @tailwind utilities;',
      'node_modules/tailwindcss/index.js': `exports.compile = async () => ({ build: () => '.theirs { top: 0 }' });`,
      'app.css': '@import "tailwindcss";',
      'ui.js': using(''),
    });
    expect(css).toContain('.theirs');
  });
});

describe('Tailwind 3', () => {
  const CONFIG = `{ darkMode: 'class', content: ['./pages/**/*.html'], safelist: ['z-30'], presets: [preset],
    plugins: [plugin(({ addUtilities }) => addUtilities({ '.glow': { opacity: '0.9' } }))] }`;
  const COMMON = `const preset = require('./preset.cjs'), plugin = require('tailwindcss/plugin'); module.exports = ${CONFIG};`;
  const ESM = `import preset from './preset.cjs'; import plugin from 'tailwindcss/plugin'; export default ${CONFIG}`;
  const FILES = {
    'package.json': '{}',
    'preset.cjs': `module.exports = { theme: { extend: { colors: { moss: '#228833' } } } };`,
    'pages/home.html': '<p class="mt-12">',
    'src/app.css': `@import "./chip.css"; ${TAILWIND_3}`,
    'src/chip.css': '@layer components { .chip { @apply px-8; color: theme(colors.moss); } }',
    'ui.js': using('dark:bg-moss glow chip', './src/app.css'),
  };

  test.each([
    ['js', COMMON],
    ['cjs', COMMON],
    ['mjs', ESM],
    ['ts', `${ESM} satisfies object`],
  ])('tailwind.config.%s is read with its presets, plug-ins and content', async (extension, config) => {
    const { css, styles } = await compiled({ ...FILES, [`tailwind.config.${extension}`]: config });
    expect(ruleOf(css, '.dark\\:bg-moss:is(.dark *)')).toContain('34 136 51');
    expect(ruleOf(css, '.chip')).toMatch(/padding-left: 2rem.*#228833/);
    for (const part of ['.glow', '.mt-12', '.z-30', 'border-color: #e5e7eb']) expect(css).toContain(part);
    const later = await styles.withClasses(['text-moss']);
    for (const part of ['.text-moss', '.chip', '.glow']) expect(later).toContain(part);
  });

  test('the installed copy is used, and a sheet with only @apply gets the config', async () => {
    const { root, at } = scratch({
      ...FILES,
      'tailwind.config.js': COMMON,
      'src/extra.css': '.extra { @apply bg-moss; }',
    });
    mkdirSync(at('node_modules'));
    symlinkSync(path.resolve('node_modules/tailwindcss-3'), at('node_modules/tailwindcss'), 'junction');
    const { css } = await compiledIn(root, ['src/extra.css']);
    expect(ruleOf(css, '.extra')).toContain('34 136 51');
    expect(css).toContain('.glow');
  });
});

test('sheets apply in order, and an import keeps its conditions', async () => {
  const files = {
    'first.css': '@import "./print.css" layer(paper) print; .first { top: 0 }',
    'print.css': '@import "./first.css"; .paper { top: 0 }',
    'app.css': '.second { top: 0 }',
    'ui.js': using(''),
  };
  expect((await compiled(files, ['first.css'])).css).toMatch(
    /@media print ?{ ?@layer paper ?{ ?.paper.*\.first.*\.second/,
  );
});

test('an app with its own components and plain CSS gets no reset', async () => {
  const files = { 'app.css': 'h1 { color: red }', 'ui.js': 'console.log("defineRegistry p-4")' };
  const { css } = await compiled(files, ['app.css']);
  expect(css).toContain('.p-4');
  expect(css).not.toContain('list-style');
  expect((await compiled({ ...files, 'ui.js': '' }, ['app.css'])).css).toContain('list-style');
});

test('fonts beside a sheet and in a package are served, and other addresses are left to the page', async () => {
  const { css, styles } = await compiled({
    'app.css': `@import url("https://fonts.test/css?family=A:wght@400;700"); @import "@fontsource/b";
      @font-face { font-family: C; src: url('fonts/c.woff2?v=1'), url(/d.woff2), url(../secret.env); }`,
    'fonts/c.woff2': 'font c',
    'node_modules/@fontsource/b/package.json': '{ "main": "index.css" }',
    'node_modules/@fontsource/b/index.css': '@font-face { font-family: B; src: url(./files/b.woff2); }',
    'node_modules/@fontsource/b/files/b.woff2': 'font b',
    'ui.js': using(''),
  });
  const served = await Promise.all([...css.matchAll(/style-files\/([\w.]+)/g)].map(([, name]) => styles.file(name)));
  expect(served.map(String)).toEqual(['font b', 'font c']);
  expect(css).toMatch(/@import url\("https:\/\/fonts.test.*url\(\/d.woff2\)/);
  expect(await styles.file('../app.css')).toBeUndefined();
});

test.each([
  [{ 'app.css': '.a {\n color: red;\n .b {' }, 'app.css:3: Unclosed block'],
  [{ 'app.css': '\n@import "absent";' }, 'app.css:2: “absent” cannot be found. Install the app’s packages.'],
  [{ 'app.css': '@import "tailwindcss"; .a { @apply nope; }' }, /app.css: .*`nope`/],
  [{ 'app.css': '@import "tailwindcss"; @plugin "./p.js";', 'p.js': 'throw new Error("No")' }, 'p.js: No'],
  [{ 'app.css': TAILWIND_3, 'tailwind.config.js': '\nmodule.exports = {' }, 'tailwind.config.js:2: Expected'],
  [{ 'app.css': TAILWIND_3, 'tailwind.config.js': 'require("gone")' }, "tailwind.config.js: Cannot find module 'gone'"],
  [{ 'app.css': TAILWIND_3, 'tailwind.config.js': 'process.exit(1)' }, 'tailwind.config.js: It called process.exit().'],
  [{ 'app.css': TAILWIND_3, 'tailwind.config.js': 'module.exports = 1' }, 'It must export a config object.'],
])('a fault names its file: %#', async (files, message) => {
  await expect(compiled({ ...files, 'ui.js': using('') })).rejects.toThrow(message);
});

test('a change to a config’s own import is picked up, also after a broken one', async () => {
  const { root, write } = scratch({
    'app.css': TAILWIND_3,
    'tailwind.config.js': `module.exports = { theme: { colors: require('./colors') } };`,
    'colors.js': `module.exports = { moss: '#008000' };`,
    'ui.js': using('bg-moss'),
  });
  let latest = '';
  const options = optionsFor(root);
  const record = (result) => void (latest = result.errors[0]?.text ?? ruleOf(textOf(result, '.css'), '.bg-moss'));
  options.plugins.push({ name: 'record', setup: (builder) => builder.onEnd(record) });
  const builder = await context(options);
  onTestFinished(() => builder.dispose());
  await builder.watch();
  await expect.poll(() => latest).toContain('0 128 0');
  write('colors.js', 'module.exports = {');
  await expect.poll(() => latest).toContain('colors.js:1');
  write('colors.js', `module.exports = { moss: '#808000' };`);
  await expect.poll(() => latest).toContain('128 128 0');
});
