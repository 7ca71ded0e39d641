import type { Dirent } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import { isScriptPath } from '#shared/document/dialects';
import { isIgnoredName } from '#shared/package/package-paths';
import { ENTRY_NAMES } from '#shared/package/project';
import type { FolderListing } from '#shared/protocol/editor';
import { OperationError } from '../system-error';
import { ZIP_NAME } from './read-project';

type Entry = FolderListing['entries'][number];

/** Resolves a path as a user types it, `~` included. */
export function typedPath(typed: string): string {
  return path.resolve(typed.replace(/^~(?=$|[/\\])/, () => homedir()));
}

/** Lists a folder for the editor's built-in file dialog. */
export async function listFolder(folder: string): Promise<FolderListing> {
  const found = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    throw new OperationError(`list ${folder}`, error);
  });
  const described = await Promise.all(found.map((entry) => describe(folder, entry)));
  const entries = described.flat().sort(foldersFirst);
  const parent = path.dirname(folder);
  return {
    path: folder,
    parent: parent === folder ? undefined : parent,
    separator: path.sep,
    isModule: entries.some(({ name }) => ENTRY_NAMES.includes(name)),
    entries,
  };
}

async function describe(folder: string, entry: Dirent): Promise<Entry[]> {
  const { name } = entry;
  if (isIgnoredName(name)) return [];
  const full = path.join(folder, name);
  const target = entry.isSymbolicLink() ? await stat(full).catch(() => entry) : entry;
  if (target.isDirectory()) return [{ name, path: full, kind: 'folder' }];
  if (ZIP_NAME.test(name)) return [{ name, path: full, kind: 'zip' }];
  if (isScriptPath(name)) return [{ name, path: full, kind: 'script' }];
  return /\.(jsonl?|ndjson|ya?ml)$/i.test(name) ? [{ name, path: full, kind: 'json' }] : [];
}

function foldersFirst(first: Entry, second: Entry): number {
  const byKind = Number(second.kind === 'folder') - Number(first.kind === 'folder');
  return byKind || first.name.localeCompare(second.name, undefined, { numeric: true });
}
