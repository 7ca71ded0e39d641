import { readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import type { SavedVersion } from '#shared/protocol/recovery';
import { readDataFile } from '../data-file';
import { realPathOf } from '../storage/project-path';
import { fileOf } from '../storage/spec-location';
import { hashOf, type StoredProject } from '../storage/stored-project';
import { describeError } from '../system-error';
import { blobHash, Blobs, writePrivately } from './blobs';

const MAX_VERSIONS = 50;
const MAX_BYTES = 256 * 1024 * 1024;

const storedVersion = z.object({
  version: z.literal(1),
  project: z.string(),
  time: z.number(),
  label: z.string(),
  entry: z.string(),
  files: z.array(z.object({ path: z.string(), hash: blobHash, size: z.number() })),
});
type StoredVersion = z.infer<typeof storedVersion>;

interface ListedVersion {
  readonly id: string;
  readonly folder: string;
  readonly version: StoredVersion;
}

async function versionNamesIn(folder: string): Promise<string[]> {
  const names = (await readdir(folder).catch(() => [])).filter((name) => /^\d+\.json$/.test(name));
  return names.sort((first, second) => parseInt(second) - parseInt(first));
}

/** Newest first. A version that a newer Tendril wrote is undefined. */
async function versionsIn(folder: string): Promise<Map<string, StoredVersion | undefined>> {
  const names = await versionNamesIn(folder);
  return new Map(names.map((name) => [name, readDataFile(path.join(folder, name), storedVersion)]));
}

/** The real path of the project whose versions these are. */
async function projectIn(folder: string): Promise<string | undefined> {
  for (const name of await versionNamesIn(folder)) {
    const version = readDataFile(path.join(folder, name), storedVersion);
    if (version) return realPathOf(version.project);
  }
  return undefined;
}

/** The earlier versions of one project. Each has a file of its own, so two Tendrils can add theirs at once. */
export class LocalHistory {
  readonly #location: string;
  readonly #root: string;
  readonly #folder: string;
  readonly #blobs: Blobs;

  constructor(home: string, location: string) {
    // A version holds the whole file, so the specs of one script share their history.
    this.#location = realPathOf(fileOf(location));
    this.#root = path.join(home, 'history');
    this.#folder = path.join(this.#root, hashOf(Buffer.from(this.#location)));
    this.#blobs = new Blobs(this.#folder);
  }

  /** Newest first. */
  async list(): Promise<SavedVersion[]> {
    return (await this.#everyVersion()).map(({ id, version: { time, label } }) => ({ id, time, label }));
  }

  async read(id: string): Promise<Pick<StoredProject, 'entry' | 'files'>> {
    const found = (await this.#everyVersion()).find((listed) => listed.id === id);
    if (!found) throw new Error('That version is no longer in the local history.');
    const blobs = new Blobs(found.folder);
    const files = new Map<string, Uint8Array>();
    for (const { path: file, hash } of found.version.files) {
      const bytes = await blobs.get(hash);
      if (!bytes) throw new Error(`${file} is missing from that version.`);
      files.set(file, bytes);
    }
    return { entry: found.version.entry, files };
  }

  /**
   * Does nothing if the newest version is identical. Failures are logged and not thrown, so that they never block a
   * save.
   */
  async record({ entry, files }: StoredProject, label: string): Promise<void> {
    try {
      const listed = Array.from(files, ([file, bytes]) => ({ path: file, hash: hashOf(bytes), size: bytes.length }));
      const [newest] = (await versionsIn(this.#folder)).values();
      if (isDeepStrictEqual(new Set(newest?.files), new Set(listed))) return;

      for (const bytes of files.values()) await this.#blobs.put(bytes);
      const time = Math.max(Date.now(), (newest?.time ?? 0) + 1);
      const made: StoredVersion = { version: 1, project: this.#location, time, label, entry, files: listed };
      await writePrivately(path.join(this.#folder, `${time}.json`), JSON.stringify(made));
      await this.#prune();
    } catch (error) {
      console.error(`Cannot write the local history: ${describeError(error)}.`);
    }
  }

  /**
   * Also reads the folders that earlier releases created for each unresolved path of the project. They are not
   * modified.
   */
  async #everyVersion(): Promise<ListedVersion[]> {
    const listed: ListedVersion[] = [];
    for (const folderName of await readdir(this.#root).catch(() => [])) {
      const folder = path.join(this.#root, folderName);
      const isOwn = folder === this.#folder;
      if (!isOwn && (await projectIn(folder)) !== this.#location) continue;
      for (const [name, version] of await versionsIn(folder))
        if (version) listed.push({ id: isOwn ? name : `${folderName}/${name}`, folder, version });
    }
    return listed.sort((first, second) => second.version.time - first.version.time);
  }

  async #prune(): Promise<void> {
    const all = [...(await versionsIn(this.#folder))];
    if (all.some(([, found]) => !found)) return;
    const sizes = new Map<string, number>();
    let isPruned = false;
    for (const [index, [name, found]] of all.entries()) {
      const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
      // The version before the newest is kept whatever its size, since it is the one that was just replaced.
      isPruned ||= index >= MAX_VERSIONS || (index > 1 && total > MAX_BYTES);
      if (isPruned) await rm(path.join(this.#folder, name), { force: true });
      else for (const { hash, size } of found?.files ?? []) sizes.set(hash, size);
    }
    if (isPruned) await this.#blobs.keepOnly(sizes.keys());
  }
}
