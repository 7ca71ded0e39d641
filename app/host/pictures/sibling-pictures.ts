import { readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Format } from '#shared/formats/interface/format';
import { isModulePath } from '#shared/package/package-paths';
import type { Project } from '#shared/package/project';
import type { StoredProject } from '../storage/stored-project';

const MAX_PICTURE_BYTES = 64 * 1024 * 1024;

/**
 * Reads the pictures that a single-file project refers to in its folder. Links that point outside the folder are
 * skipped.
 */
export function readSiblingPictures(
  location: string | undefined,
  project: Project,
  format: Format,
): Map<string, Uint8Array> {
  if (location === undefined || !format.references.reachesBeside) return new Map();
  const named = format.refactoring
    .occurrences(project)
    .filter(({ kind, name }) => kind === 'file' && isModulePath(name) && !project.assets.has(name));
  return new Map(
    [...new Set(named.map(({ name }) => name))].flatMap((name): [string, Uint8Array][] => {
      try {
        const folder = realpathSync(path.dirname(location));
        const file = realpathSync(path.join(folder, name));
        const stats = statSync(file);
        const isInside = file.startsWith(folder + path.sep) && stats.isFile() && stats.size <= MAX_PICTURE_BYTES;
        return isInside ? [[name, readFileSync(file)]] : [];
      } catch {
        return [];
      }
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
