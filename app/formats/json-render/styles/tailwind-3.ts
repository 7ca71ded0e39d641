import { randomUUID } from 'node:crypto';
import path from 'node:path';
import postcss, { type AcceptedPlugin } from 'postcss';
import { z } from 'zod';
import { candidatesInFiles } from './candidates';
import { inlineImports } from './imports';
import { installedTailwind } from './resolve';
import { runModule, type TailwindModules } from './run-module';
import { blaming } from './style-error';
import type { BuildCss, Sheet, StyleSources } from './style-sources';

interface Tailwind3 {
  readonly createPlugin: (config: object) => AcceptedPlugin;
  readonly resolveConfig: (config: unknown) => unknown;
  readonly modules: TailwindModules;
}

const resolvedContent = z.object({
  content: z.object({ files: z.array(z.union([z.string(), z.object({ raw: z.string() })])) }),
});

async function loadTailwind(folder: string): Promise<Tailwind3> {
  const installed = installedTailwind(folder);
  if (installed?.major !== 3) return (await import('./own-tailwind-3')).OWN_TAILWIND_3;
  return {
    createPlugin: installed.require('tailwindcss') as Tailwind3['createPlugin'],
    resolveConfig: installed.require('tailwindcss/resolveConfig') as Tailwind3['resolveConfig'],
    modules: {},
  };
}

/** Loads the config, and the classes in the files that its `content` names. */
async function loadConfig(
  file: string,
  sources: StyleSources,
  tailwind: Tailwind3,
): Promise<{ config: object; classes: string[] }> {
  const config = await runModule(sources, file, tailwind.modules);
  if (typeof config !== 'object' || config === null) throw new Error('It must export a config object.');
  const { files } = resolvedContent.parse(tailwind.resolveConfig({ content: [], ...config })).content;
  const patterns = files.filter((entry) => typeof entry === 'string');
  const texts = files.flatMap((entry) => (typeof entry === 'string' ? [] : entry.raw));
  return { config, classes: [...texts, ...(await candidatesInFiles(patterns, path.dirname(file)))] };
}

export async function startTailwind3(sheet: Sheet, sources: StyleSources): Promise<BuildCss> {
  const { file, css, config: configFile } = sheet;
  const tailwind = await loadTailwind(path.dirname(configFile ?? file));
  const { config, classes: fromContent } =
    configFile === undefined
      ? { config: {}, classes: [] }
      : await blaming(sources.folder, configFile, () => loadConfig(configFile, sources, tailwind));

  // Tailwind keeps what it has built for as long as its config stays equal, so new classes arrive through `transform`.
  let added: readonly string[] = [];
  const content = {
    files: [{ raw: randomUUID(), extension: 'classes' }],
    transform: { classes: () => added.join('\n') },
  };
  const processor = postcss([tailwind.createPlugin({ ...config, content })]);
  const known = new Set<string>();

  return async (classes) => {
    for (const word of [...fromContent, ...classes]) known.add(word);
    // All are given each time, since Tailwind starts afresh when the sheet's file changes.
    added = [...known];
    const root = inlineImports(css, sources.imported, file);
    root.walkAtRules('config', (rule) => void rule.remove());
    return (await processor.process(root, { from: file, map: false })).css;
  };
}
