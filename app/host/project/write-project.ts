import { access, constants, mkdir, rm } from 'node:fs/promises';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { writeZip } from '#shared/package/zip';
import { codeOf, Refusal } from '../system-error';
import type { StoredProject } from './stored-project';

/** Writes a project in its own form. Of a folder, only the files in `changed` are touched. */
export async function writeProject(
  stored: StoredProject,
  location: string,
  changed: readonly string[] | ReadonlySet<string>,
): Promise<void> {
  const bytesOf = (file: string): Uint8Array => stored.files.get(file) ?? new Uint8Array();
  if (stored.form === 'json') return writeWhole(location, bytesOf(stored.entry));
  if (stored.form === 'zip') return writeWhole(location, archiveOf(stored));

  const written = [...changed].filter((file) => stored.files.has(file));
  const removed = [...changed].filter((file) => !stored.files.has(file));
  // Removals come last, so that a failure loses nothing. But to many disks, names that differ by case are one file.
  const isRespelled = (file: string): boolean => written.some((other) => other.toLowerCase() === file.toLowerCase());
  for (const file of removed.filter(isRespelled)) await remove(path.join(location, file));
  for (const file of written) await writeWhole(path.join(location, file), bytesOf(file));
  for (const file of removed.filter((name) => !isRespelled(name))) await remove(path.join(location, file));
}

async function remove(file: string): Promise<void> {
  await rm(file, { force: true }).catch((error: unknown) => {
    throw new Refusal(`remove ${file}`, error);
  });
}

/** The file is either replaced completely or left as it was. */
export async function writeWhole(file: string, bytes: Uint8Array): Promise<void> {
  try {
    await mkdir(path.dirname(file), { recursive: true });
    await refuseReadOnly(file);
    await writeFileAtomic(file, Buffer.from(bytes));
  } catch (error) {
    throw new Refusal(`write ${file}`, error);
  }
}

/** Replacing by rename would otherwise succeed on a file that was locked on purpose. */
async function refuseReadOnly(file: string): Promise<void> {
  await access(file, constants.W_OK).catch((error: unknown) => {
    if (codeOf(error) !== 'ENOENT') throw error;
  });
}

function archiveOf({ files, archive, entry }: StoredProject): Uint8Array {
  const entries = new Map(archive?.entries);
  for (const name of archive?.names.values() ?? []) entries.delete(name);
  const wrapper = archive?.names.get(entry)?.replace(/[^/\\]*$/, '') ?? '';
  for (const [file, bytes] of files) entries.set(archive?.names.get(file) ?? wrapper + file, bytes);
  return writeZip(entries);
}
