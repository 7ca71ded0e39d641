import fs from 'node:fs/promises';
import { retryWhileLocked } from '../file-system';

/** Overwrites a file in place, so that its hard links get the new bytes. It is truncated last, so it is never empty. */
export async function overwriteFile(file: string, bytes: Uint8Array): Promise<void> {
  const handle = await retryWhileLocked(() => fs.open(file, 'r+'));
  try {
    await handle.writeFile(bytes);
    await handle.truncate(bytes.length);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Whether `found` is what an interrupted `overwriteFile` leaves: each byte is the old one or the new one. */
export function isHalfWritten(found: Uint8Array, before: Uint8Array, after: Uint8Array): boolean {
  const isLongEnough = found.length >= Math.min(before.length, after.length);
  return isLongEnough && found.every((byte, index) => byte === before[index] || byte === after[index]);
}
