import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { OnLoadResult, PartialMessage, Plugin } from 'esbuild';
import { classCandidates } from '#shared/formats/json-render/styles/class-candidates';
import { classifySheet, configLocations } from './classify-sheet';
import { forgetStyles, rememberStyles } from './compiled-styles';
import { SheetReader } from './sheet-reader';
import type { Sheet, StyleSources, StylesJob } from './style-sources';

/** The last working bundle stays in use while later ones fail, so its styles must outlive theirs. */
const KEPT_BUILDS = 20;
const MARKER = /@tendril-sheet x([\da-f]+);/;

const markerFor = (file: string): string => `@tendril-sheet x${Buffer.from(file).toString('hex')};`;
const isCssModule = (file: string): boolean => file.endsWith('.module.css');

function messageOf(error: unknown): PartialMessage {
  return { text: error instanceof Error ? error.message : String(error) };
}

/**
 * esbuild puts the sheets in order and renames the classes of CSS modules. Each sheet leaves a marker in its output,
 * which is then replaced with what `compile` makes of them all.
 */
export function stylesPlugin(folder: string, compile: (job: StylesJob) => Promise<string>): Plugin {
  let reader = new SheetReader(folder);
  let hasListedSheets = false;
  const sheets = new Map<string, Sheet>();
  const recentIds: string[] = [];

  async function load(file: string): Promise<OnLoadResult> {
    try {
      const css = await reader.read(file);
      const sheet = classifySheet(file, css, reader.imported);
      if (sheet.tailwind === 3) for (const it of configLocations(path.dirname(file))) reader.watched.add(it);
      if (sheet.config !== undefined) await reader.readModule(sheet.config);
      sheets.set(file, sheet);
      const contents = markerFor(file) + (isCssModule(file) ? css : '');
      return { contents, loader: isCssModule(file) ? 'local-css' : 'css', watchFiles: [...reader.watched] };
    } catch (error) {
      return { errors: [messageOf(error)], watchFiles: [...reader.watched] };
    }
  }

  function sourcesOf(output: string, script: string): StyleSources {
    const [, ...parts] = output.split(MARKER);
    const ordered = parts.flatMap((part, index) => {
      const sheet = index % 2 === 0 ? sheets.get(Buffer.from(part, 'hex').toString()) : undefined;
      if (!sheet) return [];
      return isCssModule(sheet.file) ? { ...sheet, css: parts[index + 1] ?? '' } : sheet;
    });
    const hasOnlyOwnComponents = script.includes('defineRegistry') && !script.includes('@json-render/shadcn');
    const isPlainCssApp = hasListedSheets && hasOnlyOwnComponents && ordered.every(({ tailwind }) => !tailwind);
    const { imported, modules } = reader;
    const content = JSON.stringify([ordered, [...imported].sort(), [...modules].sort(), isPlainCssApp, script]);
    const id = createHash('sha256').update(content).digest('hex');
    const candidates = classCandidates(script).join(' ');
    return { id, folder, sheets: ordered, imported, modules, candidates, needsStockTheme: !isPlainCssApp };
  }

  async function finish(sources: StyleSources): Promise<string> {
    const { files } = reader;
    const css = await compile({ sources, classes: [] });
    recentIds.push(sources.id);
    for (const id of recentIds.splice(0, recentIds.length - KEPT_BUILDS)) if (!recentIds.includes(id)) forgetStyles(id);
    const comment = rememberStyles(sources.id, {
      withClasses: (classes) => compile({ sources, classes }),
      file: async (name) => (files.has(name) ? readFile(files.get(name) ?? '').catch(() => undefined) : undefined),
    });
    return `${comment}\n${css}`;
  }

  return {
    name: 'styles',
    setup(build) {
      build.onStart(() => {
        reader = new SheetReader(folder);
        sheets.clear();
      });
      build.onResolve({ filter: /^(\/|style-files\/)|\.css$/ }, ({ kind, path: target }) => {
        // The entry requires the sheets of `code.styles` by their absolute paths.
        hasListedSheets ||= kind === 'require-call' && path.isAbsolute(target) && target.endsWith('.css');
        return kind === 'url-token' ? { external: true } : undefined;
      });
      build.onLoad({ filter: /\.(css|pcss|postcss)$/, namespace: 'file' }, ({ path: file }) => load(file));
      build.onEnd(async ({ errors, outputFiles = [] }) => {
        const [output, script] = ['.css', '.js'].map((end) => outputFiles.find((file) => file.path.endsWith(end)));
        if (errors.length > 0 || !output) return undefined;
        try {
          output.contents = Buffer.from(await finish(sourcesOf(output.text, script?.text ?? '')));
          return undefined;
        } catch (error) {
          return { errors: [messageOf(error)] };
        }
      });
    },
  };
}
