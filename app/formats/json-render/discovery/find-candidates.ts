import type { ModuleSources } from '#shared/protocol/setup';
import type { AppRenderer } from '../../node-format';
import type { ExportReference, SourceModule, SourceTree } from './source-tree';

/** A registry with what belongs to it, or a catalog alone. */
export interface Candidate {
  readonly parts: Readonly<Partial<Record<keyof ModuleSources, ExportReference>>>;
  /** The module of its registry, or else of its catalog. */
  readonly file: string;
  /** The source in which its components are named. */
  readonly text: string;
}

const MENTIONS_JSON_RENDER = /@json-render\/|defineCatalog|defineRegistry/;
/** Code for these renderers cannot draw on the built-in canvas. */
const OTHER_RENDERER = /^@json-render\/(vue|svelte|solid|ink|remotion|react-three-fiber)(\/|$)/;
const ANY_RENDERER = /^@json-render\/(react(?:-[\w-]+)?|vue|svelte|solid|ink|image|remotion)(?:\/|$)/;

/** The providers' props, and the settings that supply them. */
const PROVIDER_PARTS = {
  handlers: 'handlers',
  actionHandlers: 'handlers',
  functions: 'functions',
  directives: 'directives',
  validationFunctions: 'checks',
  customFunctions: 'checks',
} as const;

/** The modules that may hold code for `renderer`, or without it for the built-in canvas. */
export async function findModules(tree: SourceTree, renderer?: AppRenderer): Promise<SourceModule[]> {
  const modules = await tree.modulesMatching(MENTIONS_JSON_RENDER, { withComponents: renderer !== undefined });
  const isForeign = (name: string): boolean => (renderer ? isForeignTo(renderer, name) : OTHER_RENDERER.test(name));
  return modules.filter(({ importedModules }) => !importedModules.some(isForeign));
}

function isForeignTo(renderer: AppRenderer, specifier: string): boolean {
  // Catalogs that several renderers share take React's schema, and a 3D registry is made by React's `defineRegistry`.
  if (specifier === '@json-render/react/schema') return false;
  const [, imported = renderer] = ANY_RENDERER.exec(specifier) ?? [];
  return imported !== renderer && !(renderer === 'react-three-fiber' && imported === 'react');
}

export async function findCandidates(tree: SourceTree, renderer?: AppRenderer): Promise<Candidate[]> {
  const modules = await findModules(tree, renderer);
  const catalogs = modules.flatMap(({ file, definitions }) =>
    definitions.filter(({ part }) => part === 'catalog').map(({ name }) => ({ file, name })),
  );
  const registries = modules.flatMap((module) => definedRegistries(tree, module, catalogs));
  for (const module of modules) addProviderParts(tree, module, registries);

  const unused = catalogs.filter((catalog) => !registries.some(({ catalog: used }) => isSame(used, catalog)));
  // A plain object of components does not name its catalog, which is usually in the same folder.
  const paired = registries.map((parts) => ({
    catalog: unused.find(({ file }) => folderOf(file) === folderOf(parts.registry?.file)),
    ...parts,
  }));
  const alone = unused.filter((catalog) => !paired.some(({ catalog: used }) => used === catalog));
  return Promise.all([...paired, ...alone.map((catalog) => ({ catalog }))].map((parts) => toCandidate(tree, parts)));
}

type Parts = Partial<Record<keyof ModuleSources, ExportReference>>;

function definedRegistries(tree: SourceTree, module: SourceModule, catalogs: readonly ExportReference[]): Parts[] {
  const { file, definitions } = module;
  const handlers = definitions.find(({ part }) => part === 'handlers');
  return definitions
    .filter(({ part }) => part === 'registry')
    .map(({ name, catalog: local = '' }) => {
      // The catalog may come through a barrel file or from another package of the repository.
      const sameName = catalogs.filter((it) => it.name === module.imports.get(local)?.name);
      const catalog = tree.resolveVariable(module, local) ?? (sameName.length === 1 ? sameName[0] : undefined);
      return {
        registry: { file, name },
        ...(catalog && { catalog }),
        ...(handlers && { handlers: { file, name: handlers.name } }),
      };
    });
}

/** What the app passes to json-render beside a registry belongs to that registry. */
function addProviderParts(tree: SourceTree, module: SourceModule, registries: Parts[]): void {
  const variableFor = (prop: string): ExportReference | undefined =>
    tree.resolveVariable(module, module.providerProps.get(prop) ?? '');
  const registry = variableFor('registry');
  const known = registries.find((it) => (registry ? isSame(it.registry, registry) : it.registry?.file === module.file));
  const parts = known ?? (registry && { registry });
  if (!parts) return;
  if (!known) registries.push(parts);
  for (const [prop, part] of Object.entries(PROVIDER_PARTS)) {
    const reference = variableFor(prop);
    if (reference) Object.assign(parts, { [part]: reference });
  }
}

async function toCandidate(tree: SourceTree, parts: Parts): Promise<Candidate> {
  const files = [parts.registry, parts.catalog].flatMap((reference) => reference?.file ?? []);
  // Components are often listed in a module that these import.
  const imported = await Promise.all(
    files.map(async (file) => {
      const specifiers = (await tree.module(file))?.importedModules ?? [];
      return specifiers.flatMap((specifier) => tree.resolveImport(file, specifier) ?? []);
    }),
  );
  const texts = await Promise.all([...new Set([...files, ...imported.flat()])].map((file) => tree.read(file)));
  return { parts, file: files[0] ?? '', text: texts.join('\n') };
}

function isSame(first: ExportReference | undefined, second: ExportReference): boolean {
  return first?.file === second.file && first.name === second.name;
}

function folderOf(file = ''): string {
  return file.slice(0, file.lastIndexOf('/') + 1);
}
