import { zipSync } from 'fflate';
import { MAX_TEXT_BYTES } from '../document/limits';
import { InputError } from './input-error';
import { PACKAGE_ENTRY } from './project';

export type Files = ReadonlyMap<string, Uint8Array>;

const MAX_FILES = 10_000;
const MAX_BYTES = 512 * 1024 * 1024;

/** Zip dates are local time, so a date with no time zone gives the same bytes everywhere. */
const FIXED_DATE = '2000-01-01T12:00:00';

export function looksLikeZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b;
}

/** The same files always give the same bytes, in whatever order and at whatever time they were made. */
export function writeZip(files: Files): Uint8Array<ArrayBuffer> {
  const sorted = [...files].sort(([first], [second]) => comparePaths(first, second));
  return zipSync(Object.fromEntries(sorted), { mtime: FIXED_DATE, level: 6 });
}

export function checkSize(files: number, bytes: number): void {
  if (files > MAX_FILES) throw new InputError('too-large', `A module can hold at most ${MAX_FILES} files.`);
  if (bytes > MAX_BYTES) throw new InputError('too-large', `A module can hold at most ${MAX_BYTES / 2 ** 20} MB.`);
}

export function checkTextSize(file: string, bytes: number): void {
  if (bytes <= MAX_TEXT_BYTES) return;
  throw new InputError('too-large', `A text file can have at most ${MAX_TEXT_BYTES / 2 ** 20} MB.`, { file });
}

/** Sorts the entry file first, then by code unit, which does not depend on the locale. */
export function comparePaths(first: string, second: string): number {
  if (first === second) return 0;
  if (first === PACKAGE_ENTRY || second === PACKAGE_ENTRY) return first === PACKAGE_ENTRY ? -1 : 1;
  return first < second ? -1 : 1;
}
