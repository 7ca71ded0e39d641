import { createHash } from 'node:crypto';
import { withoutHiddenMembers } from '#shared/document/duplicate-keys';
import type { FileContent } from '#shared/document/history';
import { memoize } from '#shared/util/memoize';
import type { Format } from '#shared/formats/interface/format';
import { encodeText, PLAIN_UTF8 } from '#shared/package/encoding';
import { InputError } from '#shared/package/input-error';
import { entryNameFor, PACKAGE_ENTRY, type Project, type ProjectContents } from '#shared/package/project';
import { isSourcePath, languageOf } from '#shared/package/source-file';
import { whyNotShippable } from '#shared/package/unshippable';
import { comparePaths, type Files, writeZip } from '#shared/package/zip';
import { type Decoded, decodeFile, encodeLike, type TextEncoding } from './code-pages';

/** A project as bytes. */
export interface StoredProject {
  readonly form: 'json' | 'zip' | 'folder';
  readonly entry: string;
  readonly files: Files;
  /** For a script: which of its literals is the spec. */
  readonly selector?: string;
  /** For a script with several specs, if the location named none: all their selectors. */
  readonly choices?: readonly string[];
  /** For a zip: all of its entries, and each file's entry name, so that saving preserves the archive's layout. */
  readonly archive?: { readonly entries: Files; readonly names: ReadonlyMap<string, string> };
  /** For a folder: the on-disk names of files whose names have decomposed accents. */
  readonly diskNames?: ReadonlyMap<string, string>;
}

/** The encodings of files that are no longer on disk, or have been replaced there. */
export interface FormerEncodings {
  /** The encoding that the file had when it contained exactly this text. */
  encodingWith(path: string, text: string): TextEncoding | undefined;
  lastEncoding(path: string): TextEncoding | undefined;
}

export const hashOf = memoize((bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex').slice(0, 32));

const decoded = memoize(decodeFile);

function decodedAt({ entry, files }: StoredProject, path: string): Decoded | undefined {
  const bytes = path === entry || isSourcePath(path) ? files.get(path) : undefined;
  return bytes && decoded(bytes);
}

/** Undefined for a file that is missing, or is not edited as text. */
export function storedText(stored: StoredProject, path: string): string | undefined {
  return decodedAt(stored, path)?.text;
}

export function storedEncoding(stored: StoredProject, path: string): TextEncoding | undefined {
  const found = decodedAt(stored, path);
  return found && { encoding: found.encoding, codePage: found.codePage };
}

export function codePagesOf(stored: StoredProject): Map<string, string> {
  const { sources } = storedContents(stored);
  return new Map(sources.flatMap(({ path, codePage }) => (codePage === undefined ? [] : [[path, codePage]])));
}

/** The files that were added, removed or given other bytes, and those that became or ceased to be the entry. */
export function changedPaths(before: StoredProject, after: StoredProject): string[] {
  return [...new Set([...before.files.keys(), ...after.files.keys()])].filter((path) => {
    const [old, bytes] = [before.files.get(path), after.files.get(path)];
    return !old || !bytes || Buffer.compare(old, bytes) !== 0 || (path === before.entry) !== (path === after.entry);
  });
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
    ...(stored.selector !== undefined && { selector: stored.selector }),
    sources: files.flatMap(({ path, text, bytes }) =>
      text === undefined ? [] : [{ path, text, codePage: decoded(bytes)?.codePage }],
    ),
    assets: files.flatMap(({ path, bytes, text }) => (text === undefined ? [{ path, hash: hashOf(bytes) }] : [])),
  };
}

/** The stored project with the typed text of `project`, each file in the encoding that it came in. */
export function withTexts(stored: StoredProject, project: Project, former?: FormerEncodings): StoredProject {
  const files = new Map(stored.files);
  for (const { path, text } of project.sources.values()) {
    if (text === storedText(stored, path)) continue;
    const isRenamedTo = (old: string): boolean =>
      !project.sources.has(old) && isSourcePath(old) && languageOf(old) === languageOf(path);
    const encoding =
      former?.encodingWith(path, text) ??
      storedEncoding(stored, path) ??
      former?.lastEncoding(path) ??
      storedEncoding(stored, [...stored.files.keys()].find(isRenamedTo) ?? path);
    files.set(path, encodeLike(text, encoding));
  }
  return { ...stored, files };
}

/** A file as devices get it. Of a script, that is the spec's JSON and never the source. */
export function servedFile(project: Project, files: Files, path: string): Uint8Array | undefined {
  const source = project.sources.get(path);
  return source && languageOf(path) === 'script' ? encodeText(source.good.text, PLAIN_UTF8) : files.get(path);
}

/** The files to pack. A project's components are built into its app, so their source is left out of the zip. */
export function shippedFiles(files: Files, { authoring }: Format, entry: string): Map<string, Uint8Array> {
  const isCode = (path: string): boolean => path !== entry && /\.([cm]?[jt]sx?|css)$/.test(path);
  return new Map([...files].filter(([path]) => !authoring.takesCode || !isCode(path)));
}

/**
 * The zip module that ships. Native runtimes read only plain UTF-8 JSON, whatever it was saved in. Throws an
 * `InputError` if the spec holds code.
 */
export function packModule(stored: StoredProject, project: Project): Uint8Array<ArrayBuffer> {
  const obstacle = whyNotShippable(project);
  if (obstacle !== undefined) throw new InputError('has-code', obstacle);
  const typed = withTexts(stored, project);
  const files = new Map(typed.files);
  for (const { path, good } of project.sources.values()) {
    if (languageOf(path) === 'strings' && storedEncoding(typed, path)?.codePage === undefined) continue;
    const text = good.json && !good.json.dialect ? withoutHiddenMembers(good.json) : good.text;
    files.delete(path);
    files.set(path === project.entry ? PACKAGE_ENTRY : path, encodeText(text, PLAIN_UTF8));
  }
  return writeZip(files);
}

/**
 * Whether `entry` is the project's entry file, possibly under its name before Save As. False means that the entry was
 * renamed.
 */
export function isSameEntry(stored: Pick<StoredProject, 'form' | 'entry'>, entry: string): boolean {
  if (stored.form === 'json' || stored.entry === entry) return true;
  return stored.form === 'zip' && stored.entry === entryNameFor(entry);
}

/** Renames the entry file. A single file keeps its original path after Save As, which preserves its undo history. */
export function withEntryName(stored: StoredProject, entry: string): StoredProject {
  const bytes = stored.files.get(stored.entry);
  if (stored.entry === entry || !bytes) return stored;
  const renamed = <Value>(map: ReadonlyMap<string, Value>): Map<string, Value> =>
    new Map(Array.from(map, ([file, value]) => [file === stored.entry ? entry : file, value]));
  const archive = stored.archive && { ...stored.archive, names: renamed(stored.archive.names) };
  return { ...stored, entry, files: renamed(stored.files), archive };
}
