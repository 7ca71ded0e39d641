import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { z } from 'zod';
import { readMessage } from '#shared/protocol/common';
import { retryWhileLockedSync } from './file-system';
import { describeError } from './system-error';

/** Reads one of Tendril's data files. Returns undefined if it is missing or invalid. */
export function readDataFile<Data>(file: string, schema: z.ZodType<Data>): Data | undefined {
  try {
    return readMessage(schema, readFileSync(file, 'utf8'));
  } catch {
    return undefined;
  }
}

/** Writes a data file that only the current user can read. Returns false on failure, so that editing can continue. */
export function writeDataFile(file: string, data: unknown): boolean {
  try {
    // On Windows, even a recursive `mkdir` fails for the root of a drive.
    if (!existsSync(path.dirname(file))) mkdirSync(path.dirname(file), { recursive: true });
    const text = `${JSON.stringify(data, undefined, 2)}\n`;
    retryWhileLockedSync(() => writeFileAtomic.sync(file, text, { fsync: false, mode: 0o600 }));
    return true;
  } catch (error) {
    console.error(`Cannot write ${file}: ${describeError(error)}.`);
    return false;
  }
}
