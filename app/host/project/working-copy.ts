import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { FileContent } from '#shared/document/history';
import { diffText } from '#shared/document/text-change';
import type { Format } from '#shared/formats/format';
import { isModulePath } from '#shared/package/package-paths';
import {
  changeProject,
  contentOf,
  contentsOf,
  createProject,
  entryNameFor,
  pathsOf,
  type Project,
  sourceOf,
  withFile,
} from '#shared/package/project';
import type { Edit, ProjectSnapshot, PutFile } from '#shared/protocol/editor';
import type { Formatted } from './project-format';
import { hashOf, storedContent, storedContents, type StoredProject, withTexts } from './stored-project';

/** Edits that were never saved. Each change's `base` is the hash of the file that it was made to, or null for none. */
export interface UnsavedWork {
  readonly entry: string;
  readonly changes: readonly {
    readonly path: string;
    readonly bytes: Uint8Array | undefined;
    readonly base: string | null;
  }[];
}

/** An open project: its text as it is now, beside its bytes as they last were on disk. */
export class WorkingCopy {
  readonly id = randomUUID();
  /** Files that changed on disk while they had unsaved edits, each with the hash that it had before. */
  readonly #contested = new Map<string, string | null>();
  readonly #versions = new Map<string, string>();
  /** By hash, the assets that may not be on disk: those just added, and those that undo can bring back. */
  readonly #looseAssets = new Map<string, Uint8Array>();

  constructor(
    public stored: StoredProject,
    public project: Project,
    public formatted: Formatted,
  ) {}

  get format(): Format {
    return this.formatted.format;
  }

  /** Files that were changed, added or removed. */
  get unsaved(): string[] {
    const paths = new Set([...pathsOf(this.project), ...this.stored.files.keys()]);
    return [...paths].filter((path) => !isSameContent(contentOf(this.project, path), storedContent(this.stored, path)));
  }

  /** Files that have changed both here and on disk. */
  get conflicts(): string[] {
    const unsaved = this.#contested.size > 0 ? this.unsaved : [];
    for (const path of this.#contested.keys()) if (!unsaved.includes(path)) this.#contested.delete(path);
    return [...this.#contested.keys()];
  }

  /** A single file that has been given others can only be saved as a zip. */
  get hasOutgrownItsFile(): boolean {
    return this.stored.form === 'json' && pathsOf(this.project).length > 1;
  }

  /** What saving would write. */
  get current(): StoredProject {
    const stored = withTexts(this.stored, this.project);
    const files = new Map([...stored.files].filter(([path]) => this.project.sources.has(path)));
    for (const [path, hash] of this.project.assets) files.set(path, this.#bytesOf(hash) ?? new Uint8Array());
    if (!this.hasOutgrownItsFile) return { ...stored, files };
    const archive = { entries: new Map(), names: new Map([[stored.entry, entryNameFor(stored.entry)]]) };
    return { form: 'zip', entry: stored.entry, files, archive };
  }

  snapshot(): ProjectSnapshot {
    const versions = [...this.project.sources.keys()].map((path): [string, string] => [path, this.#versionOf(path)]);
    const { setup, own } = this.formatted;
    return {
      id: this.id,
      format: this.format.id,
      setup,
      catalog: own?.catalog,
      contents: contentsOf(this.project, 'typed'),
      versions,
    };
  }

  asset(hash: string | undefined): { path: string; bytes: Uint8Array } | undefined {
    const bytes = hash === undefined ? undefined : this.#bytesOf(hash);
    const [path = ''] = [...this.project.assets].find((asset) => asset[1] === hash) ?? [];
    return bytes && { path, bytes };
  }

  /** Holds an asset's bytes, for `put` to name by their hash. */
  receive(bytes: Uint8Array): string {
    this.#looseAssets.set(hashOf(bytes), bytes);
    return hashOf(bytes);
  }

  put({ path, content, next }: PutFile): void {
    const isAllowed = isModulePath(path) || this.stored.files.has(path);
    if (!isAllowed || path === this.project.entry) throw new Error(`A module cannot have the file “${path}”.`);
    if (content && 'hash' in content && !this.#bytesOf(content.hash))
      throw new Error(`The content of ${path} is gone.`);
    const replaced = this.asset(this.project.assets.get(path));
    if (replaced) this.receive(replaced.bytes);
    this.project = withFile(this.project, path, content);
    this.#versions.set(path, next);
  }

  /** False, with nothing changed, if the edit was made to another version. */
  apply(edit: Edit): boolean {
    const fits = edit.projectId === this.id && edit.base === this.#versionOf(edit.path);
    if (!fits || !this.project.sources.has(edit.path)) return false;
    this.project = changeProject(this.project, edit.path, edit.changes);
    this.#versions.set(edit.path, edit.next);
    return true;
  }

  editTowards(path: string, text: string, next: string = randomUUID()): Edit {
    const changes = diffText(sourceOf(this.project, path).text, text);
    return { projectId: this.id, path, base: this.#versionOf(path), next, changes };
  }

  markSaved(stored: StoredProject): void {
    this.stored = stored;
    this.settleConflicts();
  }

  settleConflicts(): void {
    this.#contested.clear();
  }

  /** The hash of the file that the edits were made to, or null if there was none. */
  baseOf(path: string): string | null {
    const [before, bytes] = [this.#contested.get(path), this.stored.files.get(path)];
    if (before !== undefined) return before;
    return bytes ? hashOf(bytes) : null;
  }

  recover({ entry, changes }: UnsavedWork): void {
    for (const { path: written, bytes, base } of changes) {
      if ((bytes ? hashOf(bytes) : null) === base) continue;
      const path = written === entry ? this.project.entry : written;
      const content = bytes && storedContent({ ...this.stored, files: new Map([[path, bytes]]) }, path);
      if (bytes && content && 'hash' in content) this.receive(bytes);
      if (base !== this.baseOf(path)) this.#contested.set(path, base);
      this.project = withFile(this.project, path, content);
    }
  }

  /**
   * Takes in what is on disk now. Unsaved files are never replaced. Returns the edits that bring the clean files up to
   * date, for the caller to apply, and whether files came or went.
   */
  absorb(disk: StoredProject): { edits: Edit[]; isRestructured: boolean } {
    const unsaved = new Set(this.unsaved);
    const before = this.project;
    for (const path of unsaved) {
      if (!isSameContent(storedContent(disk, path), storedContent(this.stored, path)))
        this.#contested.set(path, this.baseOf(path));
    }
    this.stored = disk;

    const { sources, assets, entry } = storedContents(disk);
    const kept = sources.map((source) => ({ ...source, text: before.sources.get(source.path)?.text ?? source.text }));
    this.project = createProject({ entry, assets, sources: kept }, before);
    for (const path of unsaved) {
      const content = contentOf(before, path);
      if (!isSameContent(content, contentOf(this.project, path)))
        this.project = withFile(this.project, path, content, before);
    }

    const stale = sources.filter(({ path, text }) => !unsaved.has(path) && text !== sourceOf(this.project, path).text);
    const shapeOf = (project: Project): unknown => [new Set(project.sources.keys()), project.assets, project.codePages];
    return {
      edits: stale.map(({ path, text }) => this.editTowards(path, text)),
      isRestructured: !isDeepStrictEqual(shapeOf(before), shapeOf(this.project)),
    };
  }

  #bytesOf(hash: string): Uint8Array | undefined {
    return this.#looseAssets.get(hash) ?? [...this.stored.files.values()].find((bytes) => hashOf(bytes) === hash);
  }

  #versionOf(path: string): string {
    return this.#versions.get(path) ?? '';
  }
}

function isSameContent(first: FileContent | undefined, second: FileContent | undefined): boolean {
  return isDeepStrictEqual(first, second);
}
