import type { ModuleSources } from '../../protocol/setup';
import { recordingFactories } from './code/component-origins';
import { type PartName, type ProjectParts, readPart } from './code/project-parts';
import { FRAMEWORK_MODULES, JSON_RENDER_VERSION, UNAVAILABLE_MODULE } from './code/provided-modules';
import { createUnavailable, withAnyExport } from './code/unavailable';

/** A project's bundled code, and what was learnt while bundling it. */
export interface ProjectBundle {
  /** Starts on the script's first line. Gives a function for each part, which runs its module. */
  readonly load: (require: (name: string) => object) => Partial<Record<PartName, () => Record<string, unknown>>>;
  readonly css: string;
  readonly sources: ModuleSources;
  /** The modules that `load` requires. */
  readonly imports: readonly string[];
  /** What the project's own files import from packages. */
  readonly packages: readonly string[];
  /** The packages among those that are not installed. */
  readonly missingPackages: readonly string[];
  /** The line at which each file starts. The file is null within an installed package. */
  readonly files: readonly (readonly [line: number, file: string | null])[];
  /** The version of `@json-render/core` that the project has installed, or else declares. */
  readonly version?: string;
}

/** Each part runs only when it is asked for, so one that fails does not stop the others. Undefined if it is not set. */
export type ProjectModules = <Name extends PartName>(part: Name) => ProjectParts[Name] | undefined;

/** Undefined for a module that cannot run on this side. */
export type ImportModule = (name: string) => Promise<object> | undefined;

const REPLACEMENTS = new Map([
  ['createCatalog', 'defineCatalog(schema, …)'],
  ['generateCatalogPrompt', 'catalog.prompt()'],
  ['generateSystemPrompt', 'catalog.prompt()'],
  ['createRendererFromCatalog', 'createRenderer'],
  ['DataProvider', 'StateProvider'],
  ['useData', 'useStateStore'],
  ['useDataValue', 'useStateValue'],
  ['useDataBinding', 'useStateBinding'],
]);

function missingExportReason(module: string, name: string, { version }: ProjectBundle): string {
  if (!module.startsWith('@json-render/')) return `The preview’s ${module} has no “${name}”.`;
  const replacement = REPLACEMENTS.get(name);
  const versions = `Tendril runs json-render ${JSON_RENDER_VERSION}${version ? `, and this project has ${version}` : ''}.`;
  if (replacement === undefined) return `${module} has no export named “${name}”. ${versions}`;
  return `“${name}” is from an older json-render. ${versions} Upgrade ${module}, and use ${replacement}.`;
}

/** In a package of `"type": "module"`, esbuild takes the whole module as its default export, so it must act as both. */
function toCommonJs(module: object): object {
  const main = 'default' in module ? module.default : undefined;
  const base: object =
    typeof main === 'function'
      ? (...args: unknown[]): unknown => Reflect.apply(main, undefined, args)
      : { ...(main as object | undefined) };
  return Object.assign(base, module, { __esModule: true });
}

export async function loadProjectModules(bundle: ProjectBundle, importModule: ImportModule): Promise<ProjectModules> {
  let isLoading = false;
  const unavailable = (reason: string): object => createUnavailable(reason, () => isLoading);

  async function provide(name: string): Promise<object> {
    if (name === UNAVAILABLE_MODULE) return unavailable;
    const imported = await importModule(name);
    if (!imported) return unavailable(`${name} cannot run in this preview.`);
    // It answers any name by itself, which a copy would not.
    if (name === 'next/font/google') return imported;
    const module = toCommonJs({ ...imported, ...recordingFactories(imported) });
    // Libraries test for the exports of React and React Native, so those stay absent.
    const explains = name.startsWith('@json-render/') || FRAMEWORK_MODULES.some((it) => it === name);
    return explains ? withAnyExport(module, (key) => unavailable(missingExportReason(name, key, bundle))) : module;
  }

  const modules = new Map(await Promise.all(bundle.imports.map(async (name) => [name, await provide(name)] as const)));
  const parts = bundle.load((name) => {
    const module = modules.get(name);
    if (!module) throw new Error(`Cannot find module “${name}”.`);
    return module;
  });

  return (part) => {
    const [source, run] = [bundle.sources[part], parts[part]];
    if (source === undefined || !run) return undefined;
    isLoading = true;
    try {
      return readPart(part, source, run());
    } finally {
      isLoading = false;
    }
  };
}
