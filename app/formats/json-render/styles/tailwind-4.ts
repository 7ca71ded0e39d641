import path from 'node:path';
import * as ownTailwind from 'tailwindcss';
import colors from 'tailwindcss/colors';
import defaultTheme from 'tailwindcss/defaultTheme';
import flattenColorPalette from 'tailwindcss/lib/util/flattenColorPalette';
import plugin from 'tailwindcss/plugin';
import { BUILT_IN_SHEETS } from './built-in-sheets';
import { candidatesInFiles } from './candidates';
import { installedTailwind } from './resolve';
import { runModule } from './run-module';
import type { BuildCss, Sheet, StyleSources } from './style-sources';

const MODULES = {
  'tailwindcss/colors': colors,
  'tailwindcss/defaultTheme': defaultTheme,
  'tailwindcss/lib/util/flattenColorPalette': flattenColorPalette,
  'tailwindcss/plugin': plugin,
};

export async function startTailwind4({ file, css, hasUtilities }: Sheet, sources: StyleSources): Promise<BuildCss> {
  const base = path.dirname(file);
  const installed = installedTailwind(base);
  const { compile } = installed?.major === 4 ? (installed.require('tailwindcss') as typeof ownTailwind) : ownTailwind;

  const compiler = await compile(hasUtilities ? `@import "tendril/stock-colors";\n${css}` : css, {
    base,
    loadStylesheet: (id) => {
      const content = sources.imported.get(id) ?? BUILT_IN_SHEETS.get(id) ?? '';
      return Promise.resolve({ path: id, base: path.isAbsolute(id) ? path.dirname(id) : base, content });
    },
    loadModule: async (id) => {
      const module = (await runModule(sources, path.normalize(id), MODULES)) as ownTailwind.Config;
      return { path: id, base: path.dirname(id), module };
    },
  });

  if (hasUtilities) {
    // Tailwind 4.0 calls them globs.
    const { sources: scanned = [] }: Partial<typeof compiler> = compiler;
    const patterns = scanned.map(({ base: from, pattern, negated }) => {
      const relative = path.relative(base, path.resolve(from, pattern)).replaceAll(path.sep, '/') || '.';
      return negated ? `!${relative}` : relative;
    });
    compiler.build(await candidatesInFiles(patterns, base));
  }
  return (classes) => compiler.build(hasUtilities ? [...classes] : []);
}
