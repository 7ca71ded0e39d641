import path from 'node:path';
import postcss from 'postcss';
import { adaptToPage } from './adapt-to-page';
import { inlineImports } from './imports';
import { blaming } from './style-error';
import type { BuildCss, Sheet, StyleSources, StylesJob } from './style-sources';
import { startTailwind3 } from './tailwind-3';
import { startTailwind4 } from './tailwind-4';

const STOCK_THEME = '@import "tailwindcss"; @import "tw-animate-css"; @import "tendril/web-theme";';
const UTILITIES_ONLY = '@import "tailwindcss/theme" layer(theme); @import "tailwindcss/utilities" layer(utilities);';
const REFERENCE = /@reference\s/;

let latest: { readonly id: string; readonly build: BuildCss } | undefined;

/** The CSS of all the project's sheets. It runs configs and plug-ins, so it is called in a worker. */
export async function compileStyles({ sources, classes }: StylesJob): Promise<string> {
  if (latest?.id === sources.id) return latest.build(classes);
  const build = await startCompiler(sources);
  const css = await build([...sources.candidates.split(' '), ...classes]);
  latest = { id: sources.id, build };
  return css;
}

async function startCompiler(given: StyleSources): Promise<BuildCss> {
  const sources = withMainSheet(given);
  const builders: BuildCss[] = [];
  for (const sheet of sources.sheets) {
    const build = adapting(sheet, await blaming(sources.folder, sheet.file, () => startSheet(sheet, sources)));
    builders.push((classes) => blaming(sources.folder, sheet.file, () => build(classes)));
  }
  return async (classes) => {
    const parts: string[] = [];
    for (const build of builders) parts.push(await build(classes));
    return parts.join('\n');
  };
}

/** Most of what is typed adds no rule, so the last result is kept. */
function adapting({ hasUtilities }: Sheet, build: BuildCss): BuildCss {
  let last: { readonly compiled: string; readonly adapted: string } | undefined;
  return async (classes) => {
    const compiled = last && !hasUtilities ? last.compiled : await build(classes);
    if (compiled !== last?.compiled) last = { compiled, adapted: adaptToPage(postcss.parse(compiled, { map: false })) };
    return last.adapted;
  };
}

function startSheet(sheet: Sheet, sources: StyleSources): BuildCss | Promise<BuildCss> {
  if (sheet.tailwind === 3) return startTailwind3(sheet, sources);
  if (sheet.tailwind === 4) return startTailwind4(sheet, sources);
  return () => inlineImports(sheet.css, sources.imported).toString();
}

/**
 * Makes sure that one sheet gives the utility classes, and that the other Tailwind 4 sheets know its theme. If the app
 * has no such sheet, Tendril's is used, with the app's `@theme` sheets inside it.
 */
function withMainSheet(sources: StyleSources): StyleSources {
  const lacksTheme = ({ tailwind, hasUtilities, css }: Sheet): boolean =>
    tailwind === 4 && !hasUtilities && !REFERENCE.test(css);
  const own = sources.sheets.find(({ hasUtilities }) => hasUtilities);
  const merged = own ? [] : sources.sheets.filter((sheet) => lacksTheme(sheet) && !sheet.file.endsWith('.module.css'));
  const base = sources.needsStockTheme ? STOCK_THEME : UTILITIES_ONLY;
  const main: Sheet = own ?? {
    file: merged[0]?.file ?? path.join(sources.folder, 'styles'),
    css: [base, ...merged.map(({ css }) => css)].join('\n'),
    tailwind: 4,
    hasUtilities: true,
  };

  const theme = main.tailwind === 4 ? `@import "tendril/stock-colors";\n${main.css}` : STOCK_THEME;
  const sheets = sources.sheets
    .filter((sheet) => !merged.includes(sheet))
    .map((sheet) => (lacksTheme(sheet) ? { ...sheet, css: `@reference "tendril/main";\n${sheet.css}` } : sheet));
  return {
    ...sources,
    sheets: own ? sheets : [main, ...sheets],
    imported: new Map([...sources.imported, ['tendril/main', theme]]),
  };
}
