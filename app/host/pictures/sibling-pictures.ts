import { readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Format } from '#shared/formats/interface/format';
import { isModulePath } from '#shared/package/package-paths';
import type { Project } from '#shared/package/project';
import type { StoredProject } from '../storage/stored-project';
import { readPublicFile } from './public-files';

const MAX_PICTURE_BYTES = 64 * 1024 * 1024;

/** Links that point outside the folder are skipped. */
function readBeside(location: string, name: string): Uint8Array | undefined {
  try {
    const folder = realpathSync(path.dirname(location));
    const file = realpathSync(path.join(folder, name));
    const stats = statSync(file);
    const isInside = file.startsWith(folder + path.sep) && stats.isFile() && stats.size <= MAX_PICTURE_BYTES;
    return isInside ? readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

/** Reads the pictures that a single-file project refers to, in its folder or in its app's `public` folder. `only` limits it to one of them. */
export function readSiblingPictures(
  location: string | undefined,
  project: Project,
  format: Format,
  only?: string,
): Map<string, Uint8Array> {
  if (location === undefined || !format.references.reachesBeside) return new Map();
  const named = format.refactoring
    .occurrences(project)
    .filter(({ kind, name }) => kind === 'file' && isModulePath(name) && !project.assets.has(name))
    .filter(({ name }) => only === undefined || name === only);
  return new Map(
    [...new Set(named.map(({ name }) => name))].flatMap((name): [string, Uint8Array][] => {
      const bytes = readBeside(location, name) ?? readPublicFile(location, { format }, name);
      return bytes ? [[name, bytes]] : [];
    }),
  );
}

export function withSiblingPictures(
  location: string,
  { form, files }: StoredProject,
  project: Project,
  format: Format,
): Map<string, Uint8Array> {
  return new Map([...readSiblingPictures(form === 'json' ? location : undefined, project, format), ...files]);
}
