import { existsSync } from 'node:fs';
import { isScriptPath } from '#shared/document/dialects';

/** Splits `FILE#export`. Only a script takes a selector, and a file whose real name has a `#` is taken whole. */
export function splitLocation(location: string): { file: string; selector?: string } {
  const [, file = '', selector = ''] = /^(.*)#([^#/\\]*)$/s.exec(location) ?? [];
  if (!isScriptPath(file) || existsSync(location)) return { file: location };
  return selector === '' ? { file } : { file, selector };
}

export function joinLocation(file: string, selector: string | undefined): string {
  return selector === undefined ? file : `${file}#${selector}`;
}

/** The path on disk. */
export function fileOf(location: string): string {
  return splitLocation(location).file;
}

/** The location of a project that was read from `location`. For a script, it always names the spec. */
export function locationOf(location: string, { selector }: { readonly selector?: string }): string {
  return joinLocation(fileOf(location), selector);
}
