import { InputError } from './input-error';
import { ENTRY_NAMES } from './project';

/** A single file that is given others becomes a zip, which would leave out a script's code. */
export const SCRIPT_HOLDS_NO_FILES =
  'A spec in a script cannot hold other files. Put the file beside the script, and refer to it by its path.';

const IGNORED_NAMES = new Set(['__MACOSX', 'node_modules', 'Thumbs.db', 'desktop.ini']);

/** Whether this is a file or folder that tools leave in a module, and that is not part of it. */
export function isIgnoredName(name: string): boolean {
  return name.startsWith('.') || IGNORED_NAMES.has(name);
}

/** Whether this is a valid path for a file in a module. A valid path cannot point outside the module. */
export function isModulePath(path: string): boolean {
  return !/[\\:\0]/.test(path) && path.split('/').every((part) => part !== '' && !isIgnoredName(part));
}

/**
 * Maps each path in the module to the name that a zip stores it under. Archivers differ: Finder adds a wrapping
 * folder and decomposes accents, and some Windows tools write backslashes.
 */
export function packagePaths(storedNames: Iterable<string>): Map<string, string> {
  const files = Array.from(storedNames, (stored) => ({ stored, parts: partsOf(stored) })).filter(
    ({ stored, parts }) => !/[/\\]$/.test(stored) && !parts.some(isIgnoredName),
  );
  const wrapper = files[0]?.parts[0];
  const isWrapped =
    files.every(({ parts }) => parts.length > 1 && parts[0] === wrapper) &&
    files.some(({ parts }) => ENTRY_NAMES.includes(parts.slice(1).join('/')));

  const paths = new Map<string, string>();
  for (const { stored, parts } of files) {
    const path = parts.slice(isWrapped ? 1 : 0).join('/');
    if (paths.has(path)) throw new InputError('zip-duplicate-entry', `The zip holds ${path} twice.`);
    paths.set(path, stored);
  }
  return paths;
}

function partsOf(stored: string): string[] {
  const parts = stored.normalize('NFC').split(/[/\\]/);
  if (parts.includes('..') || /^([/\\]|[a-z]:)/i.test(stored)) {
    throw new InputError('zip-unsafe-path', `The zip entry ${stored} points outside the module.`);
  }
  return parts.filter((part) => part !== '' && part !== '.');
}
