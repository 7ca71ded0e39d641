import { createReadStream } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { isScriptPath } from '#shared/document/dialects';
import { firstUndecodable } from '#shared/package/encoding';
import { InputError } from '#shared/package/input-error';
import { isIgnoredName, packagePaths } from '#shared/package/package-paths';
import { ENTRY_NAMES, PACKAGE_ENTRY } from '#shared/package/project';
import { isSourcePath } from '#shared/package/source-file';
import { checkSize, checkTextSize, type Files, looksLikeZip } from '#shared/package/zip';
import { errorCode, OperationError } from '../system-error';
import { findSymlinkInPath } from './symlinks';
import { realPathOf } from './project-path';
import { readZip } from './read-zip';
import { finishSaves } from './replace-files';
import { selectSpec } from './script-spec';
import { splitLocation } from './spec-location';
import { type StoredProject, storedText } from './stored-project';

export const ZIP_NAME = /\.(stem)?zip$/i;

/** Throws an `OperationError` if the path cannot be read, and an `InputError` if it is not a module. */
export async function readProject(location: string): Promise<StoredProject> {
  const { file, selector } = splitLocation(location);
  const stored = await readProjectFiles(file);
  if (!isScriptPath(stored.entry)) return stored;
  return { ...stored, ...(await selectSpec(stored.entry, storedText(stored, stored.entry) ?? '', selector)) };
}

/** The same for a path with no selector, and whether or not a script holds a spec. */
export async function readProjectFiles(location: string): Promise<StoredProject> {
  let stored: StoredProject;
  try {
    const isFolder = (await stat(location)).isDirectory();
    stored = isFolder ? await readFolder(location) : await readSingleFile(location);
  } catch (error) {
    throw error instanceof InputError || !errorCode(error) ? error : new OperationError(`read ${location}`, error);
  }

  const bytes = stored.files.get(stored.entry);
  if (!bytes) throw missingEntry(stored);
  if (storedText(stored, stored.entry) === undefined) {
    const message = 'This is not a text file, or its encoding is damaged here. Save the file as UTF-8.';
    throw new InputError('text-encoding', message, { file: stored.entry, position: firstUndecodable(bytes) });
  }
  return stored;
}

async function readSingleFile(location: string): Promise<StoredProject> {
  // Open the file even if finishing saves fails, since its folder may not be listable.
  await finishSaves(path.dirname(realPathOf(location))).catch(() => undefined);
  const entry = path.basename(location);
  const bytes = await readBounded(location);
  if (!looksLikeZip(bytes)) return { form: 'json', entry, files: new Map([[entry, bytes]]) };

  const { entries, links } = await readZip(bytes);
  const names = new Map([...packagePaths(entries.keys())].filter(([, name]) => !links.has(name)));
  const files = new Map(Array.from(names, ([file, name]) => [file, entries.get(name) ?? new Uint8Array()]));
  return { form: 'zip', entry: entryAmong([...files.keys()]) ?? PACKAGE_ENTRY, files, archive: { entries, names } };
}

/** Checks the size limit while reading, because `stat` gives no size for a pipe or a device. */
async function readBounded(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let { size } = await stat(file);
  let read = 0;
  for await (const chunk of createReadStream(file, { highWaterMark: 1024 * 1024 }) as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    read += chunk.length;
    size = Math.max(size, read);
    if (looksLikeZip(chunks[0] ?? chunk)) checkSize(1, size);
    else checkTextSize(path.basename(file), size);
  }
  return Buffer.concat(chunks);
}

async function readFolder(root: string): Promise<StoredProject> {
  await finishSaves(root).catch(() => undefined);
  const top = (await readdir(root)).filter((name) => !isIgnoredName(name));
  if (top.length === 0) throw new OperationError(`read ${root}`, 'the folder is empty');
  // Checked before the walk, so that opening a home folder by mistake does not read all of it.
  const entry = entryAmong(top);
  if (entry === undefined) throw missingEntry({ form: 'folder', files: new Map(top.map(emptyFile)) });
  if (findSymlinkInPath(root, path.join(root, entry))) {
    throw new InputError(
      'missing-main',
      `${entry} is a link, and links in a folder are not followed. Open the file itself.`,
    );
  }

  const [files, diskNames] = [new Map<string, Uint8Array>(), new Map<string, string>()];
  let total = 0;
  for await (const name of filesUnder(root, '')) {
    const [file, { size }] = [name.normalize('NFC'), await stat(path.join(root, name))];
    checkSize(files.size + 1, (total += size));
    if (file === entry || isSourcePath(file)) checkTextSize(file, size);
    files.set(file, await readFile(path.join(root, name)));
    if (file !== name) diskNames.set(file, name);
  }
  return { form: 'folder', entry, files, diskNames };
}

/** Skips links, which can point outside the project, and top-level zips, which are exports. */
async function* filesUnder(root: string, folder: string): AsyncGenerator<string> {
  for (const entry of await readdir(path.join(root, folder), { withFileTypes: true })) {
    if (isIgnoredName(entry.name)) continue;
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
