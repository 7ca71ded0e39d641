import { existsSync } from 'node:fs';
import path from 'node:path';
import type { CodeSources } from '#shared/protocol/setup';
import type { AppCode, AppCodePart, AppRenderer, AppVariable } from '../../node-format';
import { type Candidate, findCandidates, findModules } from './find-candidates';
import { findStyles } from './find-styles';
import { type ExportReference, SourceTree } from './source-tree';

type References = Partial<Record<AppCodePart, ExportReference>>;

const EXPORTS_EVERYTHING = /^export \* from/m;
const MENTIONS_3D = '@json-render/react-three-fiber';

export async function findAppCode(
  folder: string,
  files: readonly string[],
  renderer: AppRenderer,
  { styles, ...configured }: CodeSources,
): Promise<AppCode> {
  const tree = new SourceTree(folder, files);
  const references: References = { ...(await discover(tree, renderer)) };
  for (const [part, source] of Object.entries(configured))
    if (source) Object.assign(references, { [part]: await referenceIn(tree, part, source) });

  const parts: Partial<Record<AppCodePart, AppVariable>> = {};
  for (const [part, reference] of Object.entries(references))
    if (reference) Object.assign(parts, { [part]: await describe(tree, reference) });

  if (parts.registry && parts.registry.status !== 'exported' && parts.catalog?.status === 'exported') {
    const components = await componentsOf(tree, parts.registry);
    if (components?.status === 'exported') parts.components = components;
  }
  return { parts, styles: styles ?? (await findStyles(tree, '')) };
}

/** Prefers a registry to a catalog alone, then one that is exported, then the one with the most source. */
async function discover(tree: SourceTree, renderer: AppRenderer): Promise<References> {
  const candidates = (await findCandidates(tree, renderer)).filter(
    ({ file, text }) => tree.packageOf(file) === '' && (renderer !== 'react-three-fiber' || text.includes(MENTIONS_3D)),
  );
  const rankOf = async ({ parts: { registry } }: Candidate): Promise<number> =>
    registry ? 1 + Number((await describe(tree, registry)).status === 'exported') : 0;
  const ranked = await Promise.all(candidates.map(async (it) => ({ ...it, rank: await rankOf(it) })));
  const [best] = ranked.sort((first, second) => second.rank - first.rank || second.text.length - first.text.length);
  return { ...(renderer === 'remotion' && { registry: await clipComponents(tree) }), ...best?.parts };
}

/** Remotion's renderer takes its registry as the prop `components`. */
async function clipComponents(tree: SourceTree): Promise<ExportReference | undefined> {
  const modules = await findModules(tree, 'remotion');
  return modules.flatMap(
    (module) => tree.resolveVariable(module, module.providerProps.get('components') ?? '') ?? [],
  )[0];
}

/** A setting without `#name` means the export that is named as its key, or else the default one. */
async function referenceIn(tree: SourceTree, part: string, source: string): Promise<ExportReference> {
  const [spelling = '', name] = source.split('#');
  const file = path.posix.normalize(spelling);
  const module = await tree.module(file);
  const isDefault = module?.exportedNames.has('default') && !module.exportedNames.has(part);
  return { file, name: name ?? (isDefault ? 'default' : part) };
}

async function describe(tree: SourceTree, { file, name }: ExportReference): Promise<AppVariable> {
  if (!existsSync(path.join(tree.root, file))) return { file, name, status: 'no-file' };
  const module = await tree.module(file);
  if (/\.(vue|svelte)$/.test(file)) return { file, name, status: name === 'default' ? 'exported' : 'not-top-level' };
  // The app's own bundler reports a syntax error better than this could.
  if (!module || module.exportedNames.has(name) || EXPORTS_EVERYTHING.test(module.text))
    return { file, name, status: 'exported' };
  const isNested = name === 'registry' && module.nestedRegistryCall !== undefined;
  return { file, name, status: isNested ? 'not-top-level' : 'not-exported' };
}

async function componentsOf(tree: SourceTree, { file, name }: ExportReference): Promise<AppVariable | undefined> {
  const module = await tree.module(file);
  const local = module?.definitions.find((definition) => definition.name === name)?.components;
  const reference = module && local !== undefined ? tree.resolveVariable(module, local) : undefined;
  return reference && describe(tree, reference);
}
