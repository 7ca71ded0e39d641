import fs from 'node:fs/promises';
import path, { type PlatformPath } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { whyNotOnWindows } from '#shared/package/windows-names';
import { errorCode } from './system-error';

/** The error codes that Windows and network disks return while a virus scanner or an indexer has a file locked. */
const LOCK_CODES = new Set<unknown>(['EPERM', 'EACCES', 'EBUSY', 'ENOTEMPTY']);
const RETRY_DELAYS_MS = [10, 20, 40, 80, 160, 320, 640, 1280];
/** A synchronous wait blocks the host, so it gives up sooner. */
const SYNC_RETRY_DELAYS_MS = RETRY_DELAYS_MS.slice(0, 4);

/** Retries with backoff while another program has the file locked. */
export async function retryWhileLocked<Result>(
  operation: () => Promise<Result>,
  delays = RETRY_DELAYS_MS,
): Promise<Result> {
  for (const delay of delays) {
    try {
      return await operation();
    } catch (error) {
      if (!LOCK_CODES.has(errorCode(error))) throw error;
    }
    await sleep(delay);
  }
  return operation();
}

export function retryWhileLockedSync(operation: () => void): void {
  for (const delay of SYNC_RETRY_DELAYS_MS) {
    try {
      return operation();
    } catch (error) {
      if (!LOCK_CODES.has(errorCode(error))) throw error;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
  }
  operation();
}

export function rename(from: string, to: string): Promise<void> {
  return retryWhileLocked(() => fs.rename(from, to));
}

/** Removes a file, if it is there. */
export function removeFile(file: string): Promise<void> {
  return retryWhileLocked(() => fs.rm(file, { force: true }));
}

export function removeFolder(folder: string): Promise<void> {
  return retryWhileLocked(() => fs.rm(folder, { recursive: true, force: true }));
}

/** Checks for the folder first, because on Windows even a recursive `mkdir` fails for the root of a drive. */
export async function ensureFolder(folder: string): Promise<void> {
  const found = await fs.stat(folder).catch(() => undefined);
  if (!found?.isDirectory()) await fs.mkdir(folder, { recursive: true });
}

/** Node can create `aux.json` on Windows, but Explorer, git and most programs cannot open or delete it. */
export function refuseUnusableName(file: string, paths: PlatformPath = path): void {
  // Strip the long-path prefix, which is not part of any file name.
  const absolute = paths.resolve(file.replace(/^\\\\\?\\(?=[a-z]:)/i, ''));
  const reason = paths.sep === '\\' ? whyNotOnWindows(absolute.slice(paths.parse(absolute).root.length)) : undefined;
  if (reason !== undefined) throw new Error(reason);
}
