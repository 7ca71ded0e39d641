import type { Dirent } from 'node:fs';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { IgnoreRules } from './ignore-rules';

export interface WalkOptions {
  /** Chooses files by name. It runs before the ignore rules, which cost more. */
  readonly accepts?: (name: string) => boolean;
  readonly signal?: AbortSignal;
  readonly maxEntries?: number;
}

/** Paths are relative to the root, with forward slashes. */
export interface FileTree {
  readonly files: string[];
  /** Every folder that was listed, shallowest first. The root is the empty path. */
  readonly folders: string[];
  /** The walk stopped at its limit, and deeper folders were left out. */
  readonly isTruncated: boolean;
}

interface PendingFolder {
  readonly folder: string;
  readonly inherited: IgnoreRules;
}

/** The limits end a walk of a home folder or a whole disk within seconds. */
const MAX_ENTRIES = 400_000;
const MAX_FOLDERS = 50_000;
const PARALLEL_FOLDERS = 16;
const ENTRIES_BETWEEN_PAUSES = 1000;
const SKIPPED_NAMES = new Set(['node_modules', '__MACOSX']);

/** The files under `root`, without links, hidden names, `node_modules` and what Git ignores. */
export async function listFiles(root: string): Promise<string[]> {
  return (await walkFiles(root)).files;
}

/** Walks breadth first, so that the limit leaves out the deepest folders. A folder that cannot be read is skipped. */
export async function walkFiles(root: string, options: WalkOptions = {}): Promise<FileTree> {
  const { accepts = () => true, signal, maxEntries = MAX_ENTRIES } = options;
  const queue: PendingFolder[] = [{ folder: '', inherited: await IgnoreRules.inheritedBy(path.resolve(root)) }];
  const files: string[] = [];
  let [listed, entryCount] = [0, 0];

  const list = async ({ folder, inherited }: PendingFolder): Promise<void> => {
    const absolute = path.join(root, folder);
    const entries = await readdir(absolute, { withFileTypes: true }).catch((): Dirent[] => []);
    const names = entries.map(({ name }) => name);
    const rules = await inherited.withFilesIn(absolute, names);
    for (const entry of entries) {
      if (++entryCount % ENTRIES_BETWEEN_PAUSES === 0) await setImmediate();
      const { name } = entry;
      if (name.startsWith('.') || SKIPPED_NAMES.has(name)) continue;
      const relative = folder === '' ? name : `${folder}/${name}`;
      if (entry.isFile() && accepts(name) && !rules.ignores(name)) files.push(relative);
      if (entry.isDirectory() && !rules.ignores(`${name}/`))
        queue.push({ folder: relative, inherited: rules.inside(name) });
    }
  };

  while (listed < Math.min(queue.length, MAX_FOLDERS) && entryCount < maxEntries) {
    signal?.throwIfAborted();
    const batch = queue.slice(listed, listed + PARALLEL_FOLDERS);
    listed += batch.length;
    await Promise.all(batch.map(list));
  }
  const folders = queue.slice(0, listed).map(({ folder }) => folder);
  return { files: files.sort(), folders, isTruncated: listed < queue.length };
}
