import { createHash } from 'node:crypto';
import { lstatSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { readDataFile } from '../host/data-file';
import { replaceFiles } from '../host/storage/replace-files';
import type { AppFolder } from './app-folder';
import type { PlannedFile } from './plan';

/** Holds the hash of each file as it was written. A file that no longer has that hash is the user's. */
const RECORD = 'tendril/written.json';
const record = z.object({ version: z.literal(1), files: z.record(z.string(), z.string()) });

export interface FileResult {
  readonly path: string;
  /** `edited` was written here and changed by the user. `foreign` was never written here. Both are left alone. */
  readonly outcome: 'created' | 'updated' | 'unchanged' | 'removed' | 'edited' | 'foreign';
}

/** Writes all of the files that are free or still Tendril's, or none, and removes those that are no longer needed. */
export async function writeFiles(app: AppFolder, files: readonly PlannedFile[]): Promise<FileResult[]> {
  const stored = readDataFile(path.join(app.root, RECORD), record);
  const hashes = new Map(Object.entries(stored?.files ?? {}));
  const isOurs = (file: string): boolean => kindOf(app, file) === 'file' && hashOf(app.read(file)) === hashes.get(file);
  const isTheirs = (file: string): boolean => kindOf(app, file) !== 'none' && !isOurs(file);

  const outcomeOf = ({ path: file, text, alternatives = [] }: PlannedFile): FileResult['outcome'] => {
    if (kindOf(app, file) === 'none') return alternatives.some(isTheirs) ? 'foreign' : 'created';
    if (hashOf(app.read(file)) === hashOf(text)) return 'unchanged';
    if (isOurs(file)) return 'updated';
    return hashes.has(file) ? 'edited' : 'foreign';
  };

  const results: FileResult[] = [];
  const replacements = new Map<string, Uint8Array | undefined>();
  for (const file of files) {
    const outcome = outcomeOf(file);
    results.push({ path: file.path, outcome });
    if (outcome === 'created' || outcome === 'updated') replacements.set(file.path, Buffer.from(file.text));
    if (outcome !== 'edited' && outcome !== 'foreign') hashes.set(file.path, hashOf(file.text));
  }

  // A file that the user has edited may import the others.
  const hasEdits = [...hashes.keys()].some(isTheirs);
  for (const file of [...hashes.keys()].filter((known) => !files.some((planned) => planned.path === known))) {
    if (hasEdits || !isInside(file)) continue;
    if (isOurs(file)) {
      replacements.set(file, undefined);
      results.push({ path: file, outcome: 'removed' });
    }
    hashes.delete(file);
  }

  const text = `${JSON.stringify({ version: 1, files: Object.fromEntries(hashes) }, undefined, 2)}\n`;
  if (!stored && kindOf(app, RECORD) !== 'none') results.push({ path: RECORD, outcome: 'foreign' });
  else if (text !== app.read(RECORD)) replacements.set(RECORD, Buffer.from(text));
  if (replacements.size > 0) await replaceFiles(app.root, replacements);
  return results;
}

/** A link counts as `other`, since writing through it would change a file elsewhere. */
function kindOf(app: AppFolder, file: string): 'none' | 'file' | 'other' {
  try {
    return lstatSync(path.join(app.root, file)).isFile() ? 'file' : 'other';
  } catch {
    return 'none';
  }
}

function isInside(file: string): boolean {
  return !path.isAbsolute(file) && !file.split(/[\\/]/).includes('..');
}

/** Git may change line ends on checkout, which is no edit. */
function hashOf(text: string): string {
  return createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex').slice(0, 32);
}
