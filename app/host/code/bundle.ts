import path from 'node:path';
import type { BuildFailure, BuildOptions, BuildResult, Plugin } from 'esbuild';
import type { CodeSources } from '#shared/protocol/setup';
import { projectCodeSupport } from '../../formats/registry';

/** `script` is one expression, which gives a `ProjectBundle`. */
export type BundleResult = { readonly script: string; readonly problem?: undefined } | { readonly problem: string };

const INLINED = ['.png', '.jpg', '.jpeg', '.gif', '.webp', '.svg', '.woff', '.woff2', '.ttf'];

function entryOf(folder: string, { styles = [], ...modules }: CodeSources): string {
  const sheets = styles.map((file) => `require(${JSON.stringify(path.resolve(folder, file))});`);
  const parts = Object.entries(modules).map(([part, source]) => {
    const [file = '', name = part] = source.split('#');
    const relative = path.isAbsolute(file) || file.startsWith('.') ? file : `./${file}`;
    return `exports.${part} = () => pick(require(${JSON.stringify(relative)}), ${JSON.stringify(name)}, ${JSON.stringify(file)});`;
  });
  const pick = `function pick(module, name, file) {
    const found = module[name] ?? module.default;
    if (found === undefined) throw new Error(file + ' exports no “' + name + '”.');
    return found;
  }`;
  return [...sheets, pick, ...parts].join('\n');
}

function optionsFor(folder: string, sources: CodeSources): BuildOptions {
  return {
    stdin: { contents: entryOf(folder, sources), resolveDir: folder, sourcefile: 'settings.json' },
    absWorkingDir: folder,
    ...{
      bundle: true,
      write: false,
      metafile: true,
      format: 'cjs',
      jsx: 'automatic',
      target: 'es2022',
      outdir: 'out',
      logLevel: 'silent',
    },
    external: [...projectCodeSupport().externalPackages],
    define: { 'process.env.NODE_ENV': '"production"' },
    loader: { '.js': 'jsx', ...Object.fromEntries(INLINED.map((extension) => [extension, 'dataurl'])) },
  };
}

function toBundleResult({
  errors: [error],
  outputFiles = [],
  metafile,
}: Pick<BuildResult, 'errors'> & Partial<BuildResult>): BundleResult {
  if (error) {
    const { file = 'settings.json', line } = error.location ?? {};
    return { problem: `${file === 'settings.json' ? '' : `${file}:${line}: `}${error.text}` };
  }
  const textOf = (extension: string): string => outputFiles.find((file) => file.path.endsWith(extension))?.text ?? '';
  const imports = Object.values(metafile?.outputs ?? {}).flatMap((output) =>
    output.imports.filter(({ external }) => external).map((it) => it.path),
  );
  const load = `(require) => {\nconst module = { exports: {} }, exports = module.exports;\n${textOf('.js')}\nreturn module.exports;\n}`;
  return {
    script: `{ imports: ${JSON.stringify([...new Set(imports)])}, css: ${JSON.stringify(textOf('.css'))}, load: ${load} }`,
  };
}

/** Bundles the project's modules now, and again whenever one of them changes. Resolves to a function that stops watching. */
export async function watchBundle(
  folder: string,
  sources: CodeSources,
  onBundled: (bundled: BundleResult) => void,
): Promise<() => Promise<void>> {
  const { context } = await import('esbuild');
  const report: Plugin = {
    name: 'report',
    setup: (build) => build.onEnd((result) => onBundled(toBundleResult(result))),
  };
  const plugins = [await projectCodeSupport().stylesPlugin(folder), report];
  const builder = await context({ ...optionsFor(folder, sources), plugins });
  await builder.watch();
  return () => builder.dispose();
}

export async function bundleOnce(folder: string, sources: CodeSources): Promise<BundleResult> {
  const { build } = await import('esbuild');
  const plugins = [await projectCodeSupport().stylesPlugin(folder)];
  return toBundleResult(await build({ ...optionsFor(folder, sources), plugins }).catch((failure: BuildFailure) => failure));
}
