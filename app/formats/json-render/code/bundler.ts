import path from 'node:path';
import type { BuildOptions, BuildResult, Metafile } from 'esbuild';
import type { ProjectBundle } from '#shared/formats/json-render/project-modules';
import type { CodeSources, ModuleSources } from '#shared/protocol/setup';
import type { Bundler } from '../../node-format';
import { ASSET_LOADERS, assetsPlugin } from './assets-plugin';
import { ENVIRONMENT_OPTIONS, environmentPlugin } from './environment';
import { nextPlugin } from './next-plugin';
import { isInstalledFile, packageNameOf, packageRootOf, versionOf } from './packages';
import { MISSING, packagesPlugin } from './packages-plugin';
import { privateVariablesPlugin } from './private-variables-plugin';

const ENTRY = 'settings.json';
const SCRIPT_EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs'];

function fileOf(folder: string, source: string): string {
  return path.resolve(folder, source.split('#')[0] ?? '');
}

/** Messages name these paths, and devices receive them, so they start from the project's folder. */
function relativeSources(folder: string, modules: ModuleSources): ModuleSources {
  const relative = (source: string): string =>
    path.relative(folder, path.resolve(folder, source)).replaceAll(path.sep, '/');
  return Object.fromEntries(Object.entries(modules).map(([part, source]) => [part, relative(source)]));
}

function entryOf(folder: string, modules: ModuleSources, styles: readonly string[]): string {
  const sheets = styles.map((file) => `require(${JSON.stringify(path.resolve(folder, file))});`);
  const parts = Object.entries(modules).map(
    ([part, source]) => `exports.${part} = () => require(${JSON.stringify(fileOf(folder, source))});`,
  );
  return [...sheets, ...parts].join('\n');
}

/** Files from other namespaces have a prefix, as in `missing:recharts`. */
function isOwnFile(input: string): boolean {
  return input !== ENTRY && !isInstalledFile(input) && !/^[a-z(][\w()-]+:/.test(input);
}

/** esbuild starts each file's code with a comment that names it. */
function fileStarts(script: string, { inputs }: Metafile): ProjectBundle['files'] {
  return script.split('\n').flatMap((line, index) => {
    const input = line.startsWith('// ') ? line.slice(3) : '';
    return Object.hasOwn(inputs, input) ? [[index + 1, isOwnFile(input) ? input : null] as const] : [];
  });
}

function importsOf({ inputs, outputs }: Metafile): Pick<ProjectBundle, 'imports' | 'packages' | 'missingPackages'> {
  const unique = (names: string[]): string[] => [...new Set(names)];
  const required = Object.entries(outputs).flatMap(([file, { imports }]) => (file.endsWith('.js') ? imports : []));
  const own = Object.entries(inputs).flatMap(([input, { imports }]) => (isOwnFile(input) ? imports : []));
  const missing = own.filter((it) => it.path.startsWith(`${MISSING}:`));
  return {
    imports: unique(required.filter(({ external }) => external).map((it) => it.path)),
    packages: unique(own.map((it) => it.original ?? it.path).filter((name) => packageNameOf(name) !== undefined)),
    missingPackages: unique(missing.map((it) => it.path.slice(MISSING.length + 1))),
  };
}

function scriptOf(
  { outputFiles = [], metafile = { inputs: {}, outputs: {} } }: Partial<BuildResult>,
  known: Pick<ProjectBundle, 'sources' | 'version'>,
): string {
  const textOf = (extension: string): string => outputFiles.find((file) => file.path.endsWith(extension))?.text ?? '';
  const load = `(require) => {\nconst module = { exports: {} }, exports = module.exports;\n${textOf('.js')}\nreturn module.exports;\n}`;
  const data: Omit<ProjectBundle, 'load'> = {
    ...known,
    ...importsOf(metafile),
    css: textOf('.css'),
    files: fileStarts(load, metafile),
  };
  return `{ load: ${load}, ...${JSON.stringify(data)} }`;
}

/** Bundles a project's modules as Next.js, Vite or Expo for the web would, into a `ProjectBundle`. */
export function createBundler(folder: string, { styles = [], ...modules }: CodeSources): Bundler {
  const codeFolders = Object.values(modules).map((source) => path.dirname(fileOf(folder, source)));
  const roots = [...new Set(codeFolders.map((it) => packageRootOf(it) ?? folder))];
  const options: BuildOptions = {
    ...ENVIRONMENT_OPTIONS,
    stdin: { contents: entryOf(folder, modules, styles), resolveDir: folder, sourcefile: ENTRY },
    format: 'cjs',
    jsx: 'automatic',
    target: 'es2022',
    resolveExtensions: [...SCRIPT_EXTENSIONS.map((it) => `.web${it}`), ...SCRIPT_EXTENSIONS, '.css', '.json'],
    loader: { '.js': 'jsx', ...ASSET_LOADERS },
    plugins: [
      environmentPlugin(roots),
      assetsPlugin(folder),
      packagesPlugin(),
      nextPlugin(),
      privateVariablesPlugin(folder, modules),
    ],
  };
  const sources = relativeSources(folder, modules);
  return {
    options,
    toScript: (result) => scriptOf(result, { sources, version: versionOf('@json-render/core', roots[0] ?? folder) }),
  };
}
