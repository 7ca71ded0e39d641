import path from 'node:path';
import { ENTRY_NAMES, entryNameFor } from '#shared/package/project';
import { writeZip } from '#shared/package/zip';
import { realPathOf } from './project-path';
import { replaceFiles } from './replace-files';
import { fileOf } from './spec-location';
import type { StoredProject } from './stored-project';

/** Writes a project atomically, as a file, a zip or a folder. In a folder, only the files in `changed` are written. */
export async function writeProject(stored: StoredProject, location: string, changed: Iterable<string>): Promise<void> {
  const { form, files, entry, diskNames } = stored;
  if (form === 'json') return writeFileAtomically(fileOf(location), files.get(entry) ?? new Uint8Array());
  if (form === 'zip') return writeFileAtomically(location, archiveOf(stored));
  return replaceFiles(
    location,
    new Map(Array.from(changed, (file) => [diskNames?.get(file) ?? file, files.get(file)])),
  );
}

/** Writes one file atomically. The user chose the path, so a link is followed. */
export async function writeFileAtomically(file: string, bytes: Uint8Array): Promise<void> {
  const real = realPathOf(file);
  await replaceFiles(path.dirname(real), new Map([[path.basename(real), bytes]]));
}

function archiveOf({ files, archive, entry }: StoredProject): Uint8Array {
  const entries = new Map(archive?.entries);
  for (const name of archive?.names.values() ?? []) entries.delete(name);
  const [, topName = ''] = [...(archive?.names ?? [])].find(([file]) => !file.includes('/')) ?? [];
  const wrapper = topName.replace(/[^/\\]*$/, '');
  const entryName = ENTRY_NAMES.includes(entry) ? entry : entryNameFor(entry);
  for (const [file, bytes] of files)
    entries.set(archive?.names.get(file) ?? wrapper + (file === entry ? entryName : file), bytes);
  return writeZip(entries);
}
