import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { decodeText } from '#shared/package/encoding';

const FOLDER = '.tendril';

/** Inside a folder project, and beside a file. It starts with a dot, so it is never packed. */
export function mocksFileOf(location: string): string {
  const isFolder = statSync(location, { throwIfNoEntry: false })?.isDirectory();
  const folder = isFolder ? [location, FOLDER] : [path.dirname(location), FOLDER, path.basename(location)];
  return path.join(...folder, 'mocks.json');
}

export function readMocksText(location: string): string | undefined {
  try {
    return decodeText(readFileSync(mocksFileOf(location)))?.text;
  } catch {
    return undefined;
  }
}
