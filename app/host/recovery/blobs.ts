import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { z } from 'zod';
import { removeFile, retryWhileLocked } from '../file-system';
import { hashOf } from '../storage/stored-project';

export const blobHash = z.string().regex(/^[\da-f]{32}$/);

/** Writes a file that only the current user can read, since a module can contain secrets. */
export async function writePrivately(file: string, content: Uint8Array | string): Promise<void> {
  await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
  await retryWhileLocked(() => writeFileAtomic(file, Buffer.from(content), { mode: 0o600 }));
}

/** A content-addressed file store. */
export class Blobs {
  readonly #folder: string;

  constructor(parentFolder: string) {
    this.#folder = path.join(parentFolder, 'files');
  }

  async put(bytes: Uint8Array): Promise<string> {
    const file = path.join(this.#folder, hashOf(bytes));
    if (!existsSync(file)) await writePrivately(file, bytes);
    return hashOf(bytes);
  }

  get(hash: string): Promise<Uint8Array | undefined> {
    return readFile(path.join(this.#folder, hash)).catch(() => undefined);
  }

  async keepOnly(hashes: Iterable<string | null>): Promise<void> {
    const kept = new Set(hashes);
    const names = await readdir(this.#folder).catch(() => []);
    for (const name of names.filter((it) => !kept.has(it))) await removeFile(path.join(this.#folder, name));
  }
}
