import { access, constants, mkdir } from 'node:fs/promises';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { writeZip } from '#shared/package/zip';
import { codeOf, Refusal } from '../system-error';
import type { StoredProject } from './stored-project';

/** Writes a project in its own form. Of a folder, only the files in `changed` are touched. */
export async function writeProject(stored: StoredProject, location: string, changed: Iterable<string>): Promise<void> {
  const bytesOf = (file: string): Uint8Array => stored.files.get(file) ?? new Uint8Array();
  if (stored.form === 'json') return writeWhole(location, bytesOf(stored.entry));
  if (stored.form === 'zip') return writeWhole(location, archiveOf(stored));
  for (const file of changed) await writeWhole(path.join(location, file), bytesOf(file));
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

function archiveOf({ files, archive }: StoredProject): Uint8Array {
  const entries = new Map(archive?.entries);
  for (const [file, bytes] of files) entries.set(archive?.names.get(file) ?? file, bytes);
  return writeZip(entries);
}
