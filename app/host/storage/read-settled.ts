import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { readProjectFiles } from './read-project';
import { fileOf } from './spec-location';
import { changedPaths, isSameEntry, type StoredProject, withEntryName } from './stored-project';

/** Programs write files one after another, so wait this long for more changes. */
const BURST_PAUSE_MS = 120;
const GIT_POLL_MS = 50;
/** Git also holds its lock while a commit message is written, and leaves it behind when it is killed. */
const STALE_LOCK_MS = 15_000;
/** Files that keep changing are accepted as they are after this many reads. */
const MAX_READS = 20;

/**
 * Reads the project once another program appears to have finished changing it: git has released its lock, and two reads
 * match. Undefined if it cannot be read, or no longer has the same form as `known`.
 */
export async function readSettled(location: string, known: StoredProject): Promise<StoredProject | undefined> {
  let disk = await readLike(location, known);
  let previous: StoredProject | undefined = known;
  for (let reads = 1; reads < MAX_READS && countChanges(previous, disk) > 0; reads++) {
    if (countChanges(previous, disk) > 1 || disk?.files.size !== previous?.files.size) await pause(BURST_PAUSE_MS);
    const lock = gitLockFor(location);
    while (lock !== undefined && isLockActive(lock)) await pause(GIT_POLL_MS);
    [previous, disk] = [disk, await readLike(location, known)];
  }
  return disk;
}

async function readLike(location: string, known: StoredProject): Promise<StoredProject | undefined> {
  const found = await readProjectFiles(fileOf(location)).catch(() => undefined);
  if (found?.form !== known.form) return undefined;
  const disk = { ...found, selector: known.selector };
  return isSameEntry(disk, known.entry) ? withEntryName(disk, known.entry) : disk;
}

function countChanges(first: StoredProject | undefined, second: StoredProject | undefined): number {
  return first && second ? changedPaths(first, second).length : Number(first !== second);
}

/**
 * The lock file that git holds while it writes to the working tree. In a worktree or a submodule, `.git` is a file with
 * the git folder's path.
 */
function gitLockFor(folder: string): string | undefined {
  const git = path.join(folder, '.git');
  try {
    const named = fs.statSync(git).isDirectory() ? git : fs.readFileSync(git, 'utf8').replace('gitdir:', '').trim();
    return path.resolve(folder, named, 'index.lock');
  } catch {
    return path.dirname(folder) === folder ? undefined : gitLockFor(path.dirname(folder));
  }
}

function isLockActive(lock: string): boolean {
  try {
    return Math.abs(Date.now() - fs.statSync(lock).mtimeMs) < STALE_LOCK_MS;
  } catch {
    return false;
  }
}
