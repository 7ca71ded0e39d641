import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { z } from 'zod';
import { readMessage } from '#shared/protocol/common';
import { retryWhileLockedSync } from './file-system';
import { describeError } from './system-error';

/** One of Tendril's own files, or undefined if it is missing or damaged. */
export function readDataFile<Data>(file: string, schema: z.ZodType<Data>): Data | undefined {
  try {
    return readMessage(schema, readFileSync(file, 'utf8'));
  } catch {
    return undefined;
  }
}

/** Readable by its user alone. False if it could not be written, which is no reason to stop editing. */
export function writeDataFile(file: string, data: unknown): boolean {
  try {
    // On Windows, even a recursive `mkdir` fails for the root of a drive.
    if (!existsSync(path.dirname(file))) mkdirSync(path.dirname(file), { recursive: true });
    const text = `${JSON.stringify(data, undefined, 2)}\n`;
    retryWhileLockedSync(() => writeFileAtomic.sync(file, text, { fsync: false, mode: 0o600 }));
    return true;
  } catch (error) {
    console.error(`${file} is not being kept: ${describeError(error)}.`);
    return false;
  }
}
