import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { readProject } from './read-project';
import { changedPaths, isSameEntry, type StoredProject, withEntryName } from './stored-project';

/** Several files seldom change at one instant, so more may follow. */
const BURST_PAUSE_MS = 120;
const GIT_POLL_MS = 50;
/** Git also holds its lock while a commit message is written, and leaves it behind when it is killed. */
const STALE_LOCK_MS = 15_000;
/** Files that never stop changing are taken as they are after this many readings. */
const MAX_READINGS = 20;

/**
 * The project once another program has finished changing it, as far as that can be known: git has let go of its lock,
 * and two readings agree. Undefined if it cannot be read, or is no longer of the same form as `known`.
 */
export async function readSettled(location: string, known: StoredProject): Promise<StoredProject | undefined> {
  let disk = await readLike(location, known);
  let previous: StoredProject | undefined = known;
  for (let readings = 1; readings < MAX_READINGS && countChanges(previous, disk) > 0; readings++) {
    if (countChanges(previous, disk) > 1 || disk?.files.size !== previous?.files.size) await pause(BURST_PAUSE_MS);
    const lock = gitLockFor(location);
    while (lock !== undefined && isHeld(lock)) await pause(GIT_POLL_MS);
    [previous, disk] = [disk, await readLike(location, known)];
  }
  return disk;
}

async function readLike(location: string, known: StoredProject): Promise<StoredProject | undefined> {
  const disk = await readProject(location).catch(() => undefined);
  if (disk?.form !== known.form) return undefined;
  return isSameEntry(disk, known.entry) ? withEntryName(disk, known.entry) : disk;
}

function countChanges(first: StoredProject | undefined, second: StoredProject | undefined): number {
  return first && second ? changedPaths(first, second).length : Number(first !== second);
}

/** Git holds this file while it writes to the working tree. In a worktree or a submodule, `.git` names its folder. */
function gitLockFor(folder: string): string | undefined {
  const git = path.join(folder, '.git');
  try {
    const named = fs.statSync(git).isDirectory() ? git : fs.readFileSync(git, 'utf8').replace('gitdir:', '').trim();
    return path.resolve(folder, named, 'index.lock');
  } catch {
    return path.dirname(folder) === folder ? undefined : gitLockFor(path.dirname(folder));
  }
}

function isHeld(lock: string): boolean {
  try {
    return Math.abs(Date.now() - fs.statSync(lock).mtimeMs) < STALE_LOCK_MS;
  } catch {
    return false;
  }
}
