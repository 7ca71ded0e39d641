import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { readDataFile, writeDataFile } from './data-file';
import { isStillRunning } from './processes';
import { realPathOf } from './storage/project-path';

const storedRecord = z.object({
  version: z.literal(1),
  pid: z.int(),
  time: z.number(),
  project: z.string(),
  url: z.string(),
});

const folderIn = (home: string): string => path.join(home, 'open');

/** Records which project this host has open, so that `tendril mcp` edits it through the host instead of on disk. */
export class OpenProjectRecord {
  readonly #file: string;

  constructor(home: string) {
    this.#file = path.join(folderIn(home), `${randomUUID()}.json`);
  }

  /** The file contains the editor's token, so only the current user can read it. */
  write(location: string | undefined, url: string | undefined): void {
    if (location === undefined || url === undefined) return this.remove();
    writeDataFile(this.#file, { version: 1, pid: process.pid, time: Date.now(), project: realPathOf(location), url });
  }

  remove(): void {
    if (existsSync(this.#file)) rmSync(this.#file);
  }
}

/** The URLs of the editors that have this project open, newest first. Deletes the records of dead processes. */
export function editorsWith(home: string, location: string): string[] {
  const folder = folderIn(home);
  const records = (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) => {
    const found = readDataFile(path.join(folder, name), storedRecord);
    if (!found || isStillRunning(found.pid, found.time)) return found ?? [];
    rmSync(path.join(folder, name), { force: true });
    return [];
  });
  return records
    .filter(({ project }) => project === realPathOf(location))
    .sort((first, second) => second.time - first.time)
    .map(({ url }) => url);
}
