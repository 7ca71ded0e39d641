import { dialectNameOf, extensionOf, SCRIPT_EXTENSIONS } from '#shared/document/dialects';
import type { StoredProject } from './stored-project';

/** The extensions of each file type that Tendril opens. The first one is the default. */
const EXTENSIONS = {
  json: ['json'],
  yaml: ['yaml', 'yml'],
  jsonl: ['jsonl', 'ndjson'],
  zip: ['zip', 'stemzip'],
} as const;

export const OPENED_EXTENSIONS: readonly string[] = [...Object.values(EXTENSIONS).flat(), ...SCRIPT_EXTENSIONS];

/** The extensions that a project can be saved with. A folder has none. */
export function extensionsOf({ form, entry }: Pick<StoredProject, 'form' | 'entry'>): readonly string[] {
  if (form === 'folder') return [];
  const kind = form === 'zip' ? 'zip' : (dialectNameOf(entry) ?? 'json');
  // A script is saved whole, and another extension could change how its code is read.
  return kind === 'script' ? [extensionOf(entry)] : EXTENSIONS[kind];
}

/** The extension and its synonyms, such as `yaml` and `yml`. */
export function extensionsLike(extension: string): readonly string[] {
  return Object.values<readonly string[]>(EXTENSIONS).find((kind) => kind.includes(extension)) ?? [extension];
}

/** Adds the first of the extensions, unless the name ends in one of them. */
export function withExtension(name: string, extensions: readonly string[]): string {
  const hasOne = extensions.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
  return hasOne || extensions.length === 0 ? name : `${name.replace(/\.$/, '')}.${extensions[0]}`;
}
