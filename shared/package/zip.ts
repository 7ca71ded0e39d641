import { unzipSync, zipSync } from 'fflate';
import { InputError } from './input-error';
import { PACKAGE_ENTRY } from './project';

export type Files = ReadonlyMap<string, Uint8Array>;

const MAX_FILES = 10_000;
const MAX_BYTES = 512 * 1024 * 1024;

/** Zip dates are local time, so a date with no zone gives the same bytes in every one. */
const FIXED_DATE = '2000-01-01T12:00:00';

export function looksLikeZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b;
}

/** The same files always give the same bytes, in whatever order and at whatever time they were made. */
export function writeZip(files: Files): Uint8Array<ArrayBuffer> {
  const sorted = [...files].sort(([first], [second]) => comparePaths(first, second));
  return zipSync(Object.fromEntries(sorted), { mtime: FIXED_DATE, level: 6 });
}

/** Every entry under the name that it is stored with. */
export function readZip(bytes: Uint8Array): Files {
  const names = new Set<string>();
  let size = 0;
  const admit = (entry: { name: string; originalSize: number }): boolean => {
    if (names.has(entry.name)) throw new InputError('zip-duplicate-entry', `The zip holds ${entry.name} twice.`);
    names.add(entry.name);
    size += entry.originalSize;
    checkSize(names.size, size);
    return true;
  };

  try {
    return new Map(Object.entries(unzipSync(bytes, { filter: admit })));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('zip-corrupt', 'The zip cannot be unpacked: it is damaged, cut short or encrypted.');
  }
}

export function checkSize(files: number, bytes: number): void {
  if (files > MAX_FILES) throw new InputError('too-large', `A module can hold at most ${MAX_FILES} files.`);
  if (bytes > MAX_BYTES) throw new InputError('too-large', `A module can hold at most ${MAX_BYTES / 2 ** 20} MB.`);
}

/** The entry file first, then by code unit, which no locale changes. */
export function comparePaths(first: string, second: string): number {
  if (first === second) return 0;
  if (first === PACKAGE_ENTRY || second === PACKAGE_ENTRY) return first === PACKAGE_ENTRY ? -1 : 1;
  return first < second ? -1 : 1;
}
