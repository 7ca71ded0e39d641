import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { firstUndecodable } from '#shared/package/encoding';
import { InputError } from '#shared/package/input-error';
import { isClutter, packagePaths } from '#shared/package/package-paths';
import { ENTRY_NAMES, PACKAGE_ENTRY } from '#shared/package/project';
import { checkSize, type Files, looksLikeZip, readZip } from '#shared/package/zip';
import { codeOf, Refusal } from '../system-error';
import { type StoredProject, storedText } from './stored-project';

export const ZIP_NAME = /\.(stem)?zip$/i;

/** Throws a `Refusal` when there is nothing to read, and an `InputError` when what is there is no module. */
export async function readProject(location: string): Promise<StoredProject> {
  let stored: StoredProject;
  try {
    const isFolder = (await stat(location)).isDirectory();
    stored = isFolder ? await readFolder(location) : await readSingleFile(location);
  } catch (error) {
    throw error instanceof InputError || !codeOf(error) ? error : new Refusal(`read ${location}`, error);
  }

  const bytes = stored.files.get(stored.entry);
  if (!bytes) throw missingEntry(stored);
  if (storedText(stored, stored.entry) === undefined) {
    const message = 'The text is neither UTF-8 nor UTF-16. Save the file as UTF-8.';
    throw new InputError('text-encoding', message, { file: stored.entry, position: firstUndecodable(bytes) });
  }
  return stored;
}

async function readSingleFile(location: string): Promise<StoredProject> {
  checkSize(1, (await stat(location)).size);
  const bytes = await readFile(location);
  if (!looksLikeZip(bytes)) {
    const entry = path.basename(location);
    return { form: 'json', entry, files: new Map([[entry, bytes]]) };
  }

  const entries = readZip(bytes);
  const names = packagePaths(entries.keys());
  const files = new Map(Array.from(names, ([file, name]) => [file, entries.get(name) ?? new Uint8Array()]));
  return { form: 'zip', entry: entryAmong([...files.keys()]) ?? PACKAGE_ENTRY, files, archive: { entries, names } };
}

async function readFolder(root: string): Promise<StoredProject> {
  const top = (await readdir(root)).filter((name) => !isClutter(name));
  if (top.length === 0) throw new Refusal(`read ${root}`, 'the folder is empty');
  // Checked before the walk, so that opening a home folder by mistake does not read all of it.
  const entry = entryAmong(top);
  if (entry === undefined) throw missingEntry({ form: 'folder', files: new Map(top.map(emptyFile)) });

  const files = new Map<string, Uint8Array>();
  let size = 0;
  for await (const file of filesUnder(root, '')) {
    size += (await stat(path.join(root, file))).size;
    checkSize(files.size + 1, size);
    files.set(file, await readFile(path.join(root, file)));
  }
  return { form: 'folder', entry, files };
}

/** Links are not followed, since they can lead outside. A zip beside the entry file is an export, not a part. */
async function* filesUnder(root: string, folder: string): AsyncGenerator<string> {
  for (const entry of await readdir(path.join(root, folder), { withFileTypes: true })) {
    if (isClutter(entry.name)) continue;
    if (entry.isDirectory()) yield* filesUnder(root, `${folder}${entry.name}/`);
    else if (entry.isFile() && !(folder === '' && ZIP_NAME.test(entry.name))) yield folder + entry.name;
  }
}

function entryAmong(names: readonly string[]): string | undefined {
  return ENTRY_NAMES.find((name) => names.includes(name));
}

function emptyFile(name: string): [string, Uint8Array] {
  return [name, new Uint8Array()];
}

function missingEntry({ form, files }: { form: string; files: Files }): InputError {
  const paths = [...files.keys()];
  const lookalike = paths.find((file) => file.toLowerCase().endsWith(PACKAGE_ENTRY));
  const other = lookalike ?? paths.find((file) => file.endsWith('.json'));
  const advice = other ? ` If ${other} is the first screen, it must be named ${PACKAGE_ENTRY} and sit at the top.` : '';
  return new InputError('missing-main', `This ${form} has no ${PACKAGE_ENTRY} at its top level.${advice}`);
}
