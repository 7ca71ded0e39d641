import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import type { Format } from '#shared/formats/interface/format';
import { allLayers } from '#shared/formats/interface/outline';
import type { Project } from '#shared/package/project';
import type { CodeIndex } from '../../formats/node-format';
import { projectCodeSupport } from '../../formats/registry';
import { rebaseSources, settingsFoldersAbove } from '../project/settings-lookup';
import { folderOf } from '../project/side-files';
import { listFiles } from '../workspace/list-files';
import type { CodeLocation } from './locate-code';

/** Long enough to check or click through a workspace's specs with one reading of the source. */
const INDEX_LIFETIME_MS = 30_000;

const indexes = new Map<string, Promise<CodeIndex>>();

/** Looks for the code that draws a project, in its package and then in its repository. Runs none of it. */
export async function discoverCode(
  location: string,
  project: Project,
  { structure, authoring }: Format,
): Promise<CodeLocation | undefined> {
  const spec = project.sources.get(project.entry)?.good.json?.root;
  if (!spec || !authoring.takesCode) return undefined;
  const types = [...new Set(Array.from(allLayers(structure.outline(spec)), ({ layer }) => layer.type))];

  for (const folder of searchRootsFor(location)) {
    const specFile = path.relative(folder, path.join(folderOf(location), 'spec')).replaceAll(path.sep, '/');
    const sources = await (await indexOf(folder)).sourcesFor(specFile, types);
    if (!sources) continue;
    // In a monorepo, each app has code of its own, so the settings belong to the spec's package.
    const [owner = folder] = searchRootsFor(location);
    return { folder: owner, sources: rebaseSources(sources, folder, owner), owners: [owner], isDiscovered: true };
  }
  return undefined;
}

function searchRootsFor(location: string): string[] {
  const folders = [folderOf(location), ...settingsFoldersAbove(location)].filter((folder) => folder !== homedir());
  const roots = ['package.json', '.git'].flatMap(
    (marker) => folders.find((folder) => existsSync(path.join(folder, marker))) ?? [],
  );
  return roots.length > 0 ? [...new Set(roots)] : folders.filter((folder) => folder === folderOf(location)).slice(0, 1);
}

function indexOf(folder: string): Promise<CodeIndex> {
  const cached = indexes.get(folder);
  if (cached) return cached;
  const index = listFiles(folder).then((files) => projectCodeSupport().indexCode(folder, files));
  indexes.set(folder, index);
  setTimeout(() => indexes.delete(folder), INDEX_LIFETIME_MS).unref();
  return index;
}
