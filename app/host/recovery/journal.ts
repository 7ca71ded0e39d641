import { readdirSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { rename } from '#shared/protocol/editor';
import { readDataFile } from '../data-file';
import { removeFolder } from '../file-system';
import { isStillRunning } from '../processes';
import type { StoredProject } from '../storage/stored-project';
import type { UnsavedWork, WorkingCopy } from '../project/working-copy';
import { blobHash, Blobs, writePrivately } from './blobs';

const INDEX = 'journal.json';

const storedJournal = z.object({
  version: z.literal(1),
  pid: z.int().positive(),
  time: z.number(),
  name: z.string(),
  /** Absent for a project that was never saved. */
  project: z.string().optional(),
  form: z.enum(['json', 'zip', 'folder']),
  entry: z.string(),
  selector: z.string().optional(),
  /** `base` is the hash that the file had on disk. Null means that the file does not exist. */
  files: z.array(z.object({ path: z.string(), hash: blobHash.nullable(), base: blobHash.nullable() })),
  /** The unsaved renames, which flows.json on disk does not have yet. */
  renames: z.array(rename).readonly().optional(),
});
export type JournalIndex = z.infer<typeof storedJournal>;

/**
 * The journals that this process is writing. The pid is not enough, because an earlier Tendril may have had the same
 * one.
 */
const inUse = new Set<string>();

/** Stores one open project's unsaved edits in Tendril's data folder. */
export class Journal {
  readonly #folder: string;
  readonly #blobs: Blobs;

  constructor(
    home: string,
    readonly id: string,
  ) {
    this.#folder = path.join(home, 'unsaved', id);
    this.#blobs = new Blobs(this.#folder);
  }

  /** The journals that no running Tendril is writing, newest first. */
  static abandoned(home: string): { journal: Journal; index: JournalIndex }[] {
    const found = foldersIn(path.join(home, 'unsaved')).flatMap((id) => {
      const index = readDataFile(path.join(home, 'unsaved', id, INDEX), storedJournal);
      const isOwned = index?.pid === process.pid ? inUse.has(id) : index && isStillRunning(index.pid, index.time);
      return index && !isOwned ? { journal: new Journal(home, id), index } : [];
    });
    return found.sort((first, second) => second.index.time - first.index.time);
  }

  /** The entry file is always kept, so that there is something to open even if the project is gone. */
  async write(
    copy: WorkingCopy,
    paths: readonly string[],
    identity: Pick<JournalIndex, 'name' | 'project'>,
  ): Promise<void> {
    inUse.add(this.id);
    const { current, stored, unsavedRenames } = copy;
    const files: JournalIndex['files'] = [];
    const bases = new Map([current.entry, ...paths].map((file) => [file, copy.baseOf(file)]));
    for (const file of bases.keys()) {
      const bytes = current.files.get(file);
      files.push({ path: file, hash: bytes ? await this.#blobs.put(bytes) : null, base: bases.get(file) ?? null });
    }
    const form = identity.project === undefined ? current.form : stored.form;
    const index: JournalIndex = {
      version: 1,
      pid: process.pid,
      time: Date.now(),
      ...identity,
      form,
      entry: current.entry,
      selector: current.selector,
      files,
      ...(unsavedRenames.length > 0 && { renames: unsavedRenames }),
    };
    await writePrivately(path.join(this.#folder, INDEX), JSON.stringify(index));
    await this.#blobs.keepOnly(files.map(({ hash }) => hash));
  }

  async read({ files, entry, renames }: JournalIndex): Promise<UnsavedWork> {
    const changes: UnsavedWork['changes'][number][] = [];
    for (const { path: file, hash, base } of files) {
      const bytes = hash === null ? undefined : await this.#blobs.get(hash);
      if (hash === null || bytes) changes.push({ path: file, bytes, base });
    }
    return { entry, changes, renames };
  }

  /** Builds a project from the journal alone, for unsaved work whose project is not on disk. */
  async asProject(index: JournalIndex): Promise<StoredProject> {
    const { changes, entry } = await this.read(index);
    const files = new Map(changes.flatMap(({ path: file, bytes }) => (bytes ? [[file, bytes] as const] : [])));
    return { form: index.form === 'json' && files.size === 1 ? 'json' : 'zip', entry, files, selector: index.selector };
  }

  /** Stops using the journal but keeps it on disk, so that it can be restored later. */
  release(): void {
    inUse.delete(this.id);
  }

  async remove(): Promise<void> {
    await removeFolder(this.#folder);
    this.release();
  }
}

function foldersIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
