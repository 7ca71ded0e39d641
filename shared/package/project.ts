import { dialectNameOf } from '../document/dialects';
import type { FileContent } from '../document/history';
import { diffText, type TextChange } from '../document/text-change';
import { changeSourceFile, createSourceFile, type SourceFile } from './source-file';

/** The name that native runtimes look for at the root of a zip module. */
export const PACKAGE_ENTRY = 'main.json';

/** The allowed names of the entry file in a folder or a zip. */
export const ENTRY_NAMES = [PACKAGE_ENTRY, 'main.yaml', 'main.yml', 'main.jsonl'];

/** The name that a single file gets when it becomes the entry of a multi-file project. */
export function entryNameFor(path: string): string {
  return `main.${dialectNameOf(path) ?? 'json'}`;
}

/** One version of everything in a module. Paths are relative and use forward slashes. */
export interface Project {
  /** The file that runs first. */
  readonly entry: string;
  readonly sources: ReadonlyMap<string, SourceFile>;
  /** The content hash of every file that is not edited as text. */
  readonly assets: ReadonlyMap<string, string>;
  /** The guessed code page of each source that is not stored as Unicode. */
  readonly codePages?: ReadonlyMap<string, string>;
}

/** The serialisable form of a project. */
export interface ProjectContents {
  readonly entry: string;
  /** If the entry is a script, which of its literals is the spec. */
  readonly selector?: string;
  readonly sources: readonly { readonly path: string; readonly text: string; readonly codePage?: string }[];
  readonly assets: readonly { readonly path: string; readonly hash: string }[];
}

/** Files that `previous` also has are parsed only where they differ, and keep their last good version. */
export function createProject({ entry, selector, sources, assets }: ProjectContents, previous?: Project): Project {
  return {
    entry,
    sources: new Map(
      sources.map(({ path, text }) => [path, versionOf(path, text, previous?.sources.get(path), selector)]),
    ),
    assets: new Map(assets.map(({ path, hash }) => [path, hash])),
    codePages: new Map(sources.flatMap(({ path, codePage }) => (codePage === undefined ? [] : [[path, codePage]]))),
  };
}

function versionOf(path: string, text: string, previous: SourceFile | undefined, selector?: string): SourceFile {
  if (!previous) return createSourceFile(path, text, selector);
  return previous.text === text ? previous : changeSourceFile(previous, diffText(previous.text, text));
}

export function contentsOf(project: Project, version: 'typed' | 'running'): ProjectContents {
  const selector = version === 'typed' ? project.sources.get(project.entry)?.selector : undefined;
  return {
    entry: project.entry,
    ...(selector !== undefined && { selector }),
    sources: Array.from(project.sources.values(), ({ path, text, good }) => ({
      path,
      text: version === 'typed' ? text : good.text,
      codePage: version === 'typed' ? project.codePages?.get(path) : undefined,
    })),
    assets: Array.from(project.assets, ([path, hash]) => ({ path, hash })),
  };
}

export function sourceOf(project: Project, path: string): SourceFile {
  const file = project.sources.get(path);
  if (!file) throw new RangeError(`The project has no file ${path}.`);
  return file;
}

export function changeProject(project: Project, path: string, changes: readonly TextChange[]): Project {
  const file = changeSourceFile(sourceOf(project, path), changes);
  return { ...project, sources: new Map(project.sources).set(path, file) };
}

export function pathsOf({ sources, assets }: Project): string[] {
  return [...sources.keys(), ...assets.keys()];
}

export function contentOf({ sources, assets }: Project, path: string): FileContent | undefined {
  const [text, hash] = [sources.get(path)?.text, assets.get(path)];
  if (text !== undefined) return { text };
  return hash === undefined ? undefined : { hash };
}

/** With no content the file is removed. A text keeps the last good version that it has in `previous`. */
export function withFile(
  project: Project,
  path: string,
  content: FileContent | undefined,
  previous = project,
): Project {
  const [sources, assets] = [new Map(project.sources), new Map(project.assets)];
  if (content && 'text' in content) sources.set(path, versionOf(path, content.text, previous.sources.get(path)));
  else sources.delete(path);
  if (content && 'hash' in content) assets.set(path, content.hash);
  else assets.delete(path);
  return { ...project, sources, assets };
}
