import { createHash } from 'node:crypto';
import type { FileContent } from '#shared/document/history';
import { memoize } from '#shared/document/memoize';
import { decodeText, encodeText, PLAIN_UTF8 } from '#shared/package/encoding';
import { PACKAGE_ENTRY, type Project, type ProjectContents } from '#shared/package/project';
import { isSourcePath, languageOf } from '#shared/package/source-file';
import { comparePaths, type Files, writeZip } from '#shared/package/zip';

/** A project as bytes. */
export interface StoredProject {
  readonly form: 'json' | 'zip' | 'folder';
  readonly entry: string;
  readonly files: Files;
  /** For a zip: all of its entries, and the name that each file has among them, so that saving disturbs nothing. */
  readonly archive?: { readonly entries: Files; readonly names: ReadonlyMap<string, string> };
}

export const hashOf = memoize((bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex').slice(0, 32));

const decoded = memoize(decodeText);

/** Undefined for a file that is missing, or is not edited as text. */
export function storedText({ entry, files }: StoredProject, path: string): string | undefined {
  const bytes = path === entry || isSourcePath(path) ? files.get(path) : undefined;
  return bytes && decoded(bytes)?.text;
}

export function storedContent(stored: StoredProject, path: string): FileContent | undefined {
  const [text, bytes] = [storedText(stored, path), stored.files.get(path)];
  return text === undefined ? bytes && { hash: hashOf(bytes) } : { text };
}

export function storedContents(stored: StoredProject): ProjectContents {
  const files = [...stored.files]
    .sort(([first], [second]) => comparePaths(first, second))
    .map(([path, bytes]) => ({ path, bytes, text: storedText(stored, path) }));
  return {
    entry: stored.entry,
    sources: files.flatMap(({ path, text }) => (text === undefined ? [] : [{ path, text }])),
    assets: files.flatMap(({ path, bytes, text }) => (text === undefined ? [{ path, hash: hashOf(bytes) }] : [])),
  };
}

/** The stored project with the typed text of `project`, each file in the encoding that it came in. */
export function withTexts(stored: StoredProject, project: Project): StoredProject {
  const files = new Map(stored.files);
  for (const { path, text } of project.sources.values()) {
    if (text === storedText(stored, path)) continue;
    const bytes = files.get(path);
    files.set(path, encodeText(text, (bytes && decoded(bytes)?.encoding) ?? PLAIN_UTF8));
  }
  return { ...stored, files };
}

/** The zip module that ships. Native runtimes read only plain UTF-8 JSON, whatever it was saved in. */
export function packModule(stored: StoredProject, project: Project): Uint8Array<ArrayBuffer> {
  const files = new Map(withTexts(stored, project).files);
  for (const { path, good } of project.sources.values()) {
    if (languageOf(path) === 'strings') continue;
    files.delete(path);
    files.set(path === project.entry ? PACKAGE_ENTRY : path, encodeText(good.text, PLAIN_UTF8));
  }
  return writeZip(files);
}
