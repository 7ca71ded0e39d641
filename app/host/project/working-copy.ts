import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { isScriptPath } from '#shared/document/dialects';
import type { FileStep, FileReplacement } from '#shared/document/history';
import { memoize } from '#shared/util/memoize';
import { diffText } from '#shared/document/text-change';
import type { Format } from '#shared/formats/interface/format';
import type { Rename } from '#shared/formats/interface/authoring';
import { applySteps, isSameContent, keptPaths, netSteps, stepsTowards } from '#shared/package/file-steps';
import { isModulePath, SCRIPT_HOLDS_NO_FILES } from '#shared/package/package-paths';
import { contentOf, contentsOf, entryNameFor, pathsOf, type Project, sourceOf } from '#shared/package/project';
import { CHANGE_ON_DISK, type Edit, type ProjectSnapshot, type ProjectStep } from '#shared/protocol/editor';
import { Conflicts, type DiskHash } from './conflicts';
import { FormerFiles } from './former-files';
import type { LoadedFormat } from './project-format';
import {
  changedPaths,
  codePagesOf,
  hashOf,
  isSameEntry,
  storedContent,
  type StoredProject,
  withTexts,
} from '../storage/stored-project';

/** Edits that were never saved. Each change's `base` is the hash of the file that it was made to. */
export interface UnsavedWork {
  readonly entry: string;
  readonly changes: readonly {
    readonly path: string;
    readonly bytes: Uint8Array | undefined;
    readonly base: DiskHash;
  }[];
  readonly renames?: readonly Rename[];
}

export interface AppliedStep {
  readonly before: Project;
  /** The step to send to other windows. */
  readonly step: ProjectStep;
  /** What it changed, with one step for each file. */
  readonly changed: readonly FileStep[];
}

const bytesByHash = memoize(
  ({ files }: StoredProject) => new Map(Array.from(files.values(), (bytes) => [hashOf(bytes), bytes])),
);

/** An open project: its text as it is now, beside its bytes as they last were on disk. */
export class WorkingCopy {
  readonly id = randomUUID();
  /** The renames since the last save, in order. `ProjectFlows` maintains them. */
  unsavedRenames: readonly Rename[] = [];
  readonly #conflicts = new Conflicts();
  readonly #former = new FormerFiles();
  readonly #versions = new Map<string, string>();

  constructor(
    public stored: StoredProject,
    public project: Project,
    public loadedFormat: LoadedFormat,
  ) {}

  /** Brought up to date with the project on demand, which may read all of that. */
  get format(): Format {
    const format = this.loadedFormat.format.updatedFor(this.project);
    if (format) this.loadedFormat = { ...this.loadedFormat, format };
    return this.loadedFormat.format;
  }

  /** Files that were changed, added or removed. */
  get unsaved(): string[] {
    const paths = new Set([...pathsOf(this.project), ...this.stored.files.keys()]);
    return [...paths].filter((path) => !this.#isSaved(path));
  }

  /** Files that have changed both here and on disk. */
  get conflicts(): string[] {
    return this.#conflicts.paths;
  }

  /** A single file that has been given others can only be saved as a zip. */
  get hasOutgrownItsFile(): boolean {
    return this.stored.form === 'json' && pathsOf(this.project).length > 1;
  }

  /** What saving would write. */
  get current(): StoredProject {
    const { entry, sources, assets } = this.project;
    const stored = withTexts(this.stored, this.project, this.#former);
    const files = new Map([...stored.files].filter(([path]) => sources.has(path)));
    for (const [path, hash] of assets) files.set(path, this.#bytesOf(hash) ?? new Uint8Array());
    if (!this.hasOutgrownItsFile) return { ...stored, entry, files };
    const archive = { entries: new Map(), names: new Map([[entry, entryNameFor(entry)]]) };
    return { form: 'zip', entry, files, archive };
  }

  snapshot(): ProjectSnapshot {
    const paths = new Set([...this.project.sources.keys(), ...this.#versions.keys()]);
    const { setup, catalog } = this.loadedFormat;
    return {
      id: this.id,
      format: this.format.id,
      setup,
      catalog,
      contents: contentsOf(this.project, 'typed'),
      versions: Array.from(paths, (path) => [path, this.versionOf(path)]),
    };
  }

  versionOf(path: string): string {
    return this.#versions.get(path) ?? '';
  }

  asset(hash: string | undefined): { path: string; bytes: Uint8Array } | undefined {
    const bytes = hash === undefined ? undefined : this.#bytesOf(hash);
    const [path = ''] = [...this.project.assets].find((asset) => asset[1] === hash) ?? [];
    return bytes && { path, bytes };
  }

  /** Stores an asset's bytes and returns the hash by which a step refers to them. */
  receive(bytes: Uint8Array): string {
    return this.#former.addAsset(bytes);
  }

  /** Holds what a step needs to restore the files of an earlier version. */
  remember(version: StoredProject): void {
    this.#former.remember(version);
  }

  /** Applies all of a step or none of it. Undefined if it was made to another version of any file. */
  apply(step: ProjectStep): AppliedStep | undefined {
    const fits = (file: ProjectStep['files'][number]): boolean =>
      'changes' in file
        ? file.base === this.versionOf(file.path) && this.project.sources.has(file.path)
        : file.base === this.versionOf(file.path) || step.isOverruling === true;
    if (step.projectId !== this.id || !step.files.every(fits)) return undefined;
    for (const file of step.files) if (!('changes' in file)) this.#check(file);

    const applied = this.#commit(step.files, step);
    for (const { path, base } of applied.step.files) {
      if (this.#isSaved(path)) this.#conflicts.noteAgreement(path);
      else this.#conflicts.noteEdit(path, contentOf(this.project, path), step.isOverruling ? base : undefined);
    }
    return applied;
  }

  editTowards(path: string, text: string, next: string = randomUUID()): Edit {
    const changes = diffText(sourceOf(this.project, path).text, text);
    return { projectId: this.id, path, base: this.versionOf(path), next, changes };
  }

  markSaved(stored: StoredProject): void {
    this.#replaceStored(stored);
    this.#conflicts.noteSave();
  }

  settleConflicts(): void {
    this.#conflicts.accept();
  }

  /** The hash of the file that the edits were made to. */
  baseOf(path: string): DiskHash {
    const base = this.#conflicts.baseOf(path);
    return base === undefined ? diskHash(this.stored.files.get(path)) : base;
  }

  /** The dialect of the work's entry must be loaded. */
  recover(work: UnsavedWork): void {
    const onDisk = this.stored.entry;
    const entry = isSameEntry(this.stored, work.entry) ? onDisk : work.entry;
    const changes = new Map(
      work.changes
        .filter(({ bytes, base }) => diskHash(bytes) !== base)
        .map((change) => [change.path === work.entry ? entry : change.path, change]),
    );
    // The entry was renamed on disk since. Its two names are in conflict together.
    if (changes.has(entry) && !changes.has(onDisk)) changes.set(onDisk, { path: onDisk, bytes: undefined, base: null });
    // Without the work's own entry to take its place, the disk's must stay.
    if (!changes.has(entry)) changes.delete(onDisk);

    for (const [path, { bytes, base }] of changes) {
      const file = { ...this.stored, entry, files: new Map(bytes && [[path, bytes]]) };
      this.#former.remember(file);
      const content = storedContent(file, path);
      this.project = applySteps(this.project, [{ path, content, ...(path === entry && { isEntry: true }) }]);
      const now = this.baseOf(path);
      if (base !== now && !this.#isSaved(path)) this.#conflicts.noteDiskChange(path, base, now);
    }
    if (this.unsaved.length > 0) this.unsavedRenames = work.renames ?? [];
  }

  /**
   * Applies the changes on disk as one step, or returns undefined if no file changes. Unsaved files are never replaced. The dialect
   * of the disk's entry must be loaded.
   */
  applyDiskChanges(disk: StoredProject): AppliedStep | undefined {
    const kept = keptPaths(this.unsaved, [this.project.entry, disk.entry]);
    const before = this.stored;
    const next = randomUUID();
    const files: FileStep[] = [];
    for (const path of this.#replaceStored(disk)) {
      const [contentBefore, content] = [storedContent(before, path), storedContent(disk, path)];
      const hashBefore = diskHash(before.files.get(path));
      if (isSameContent(contentBefore, content)) continue;
      if (!kept.has(path)) {
        files.push(...stepsTowards(this.project, path, content, disk.entry));
        this.#conflicts.noteFollowed(path, { hashBefore, contentBefore, version: next });
      } else if (this.#isSaved(path)) {
        this.#conflicts.noteAgreement(path);
      } else {
        this.#conflicts.noteDiskChange(path, hashBefore, diskHash(disk.files.get(path)));
      }
    }
    return files.length > 0 ? this.#commit(files, { next, label: CHANGE_ON_DISK, isFromDisk: true }) : undefined;
  }

  /** Returns true if the code pages changed. */
  renewCodePages(): boolean {
    const codePages = codePagesOf(this.stored);
    if (isDeepStrictEqual(codePages, this.project.codePages)) return false;
    this.project = { ...this.project, codePages };
    return true;
  }

  #commit(steps: readonly FileStep[], details: Omit<ProjectStep, 'projectId' | 'files'>): AppliedStep {
    const before = this.project;
    const after = applySteps(before, steps);
    if (!after.sources.has(after.entry)) throw new Error(`A module cannot do without the text of ${after.entry}.`);
    const files = steps.map((step) => ({ ...step, base: this.versionOf(step.path) }));
    this.project = after;
    for (const { path } of steps) this.#versions.set(path, details.next);
    return { before, step: { ...details, projectId: this.id, files }, changed: netSteps(before, steps, after) };
  }

  #check({ path, content }: FileReplacement): void {
    const { entry } = this.project;
    if (content && path !== entry && isScriptPath(entry)) throw new Error(SCRIPT_HOLDS_NO_FILES);
    const isAllowed = isModulePath(path) || this.stored.files.has(path) || this.#former.has(path);
    if (!isAllowed) throw new Error(`A module cannot have the file “${path}”.`);
    if (content && 'hash' in content && !this.#bytesOf(content.hash))
      throw new Error(`The content of ${path} is gone.`);
  }

  /** Returns the paths that differ. Their old contents are remembered, because undo may restore them. */
  #replaceStored(stored: StoredProject): string[] {
    const paths = changedPaths(this.stored, stored);
    this.#former.remember(this.stored, paths);
    this.stored = stored;
    return paths;
  }

  #isSaved(path: string): boolean {
    return isSameContent(contentOf(this.project, path), storedContent(this.stored, path));
  }

  #bytesOf(hash: string): Uint8Array | undefined {
    return this.#former.asset(hash) ?? bytesByHash(this.stored).get(hash);
  }
}

function diskHash(bytes: Uint8Array | undefined): DiskHash {
  return bytes ? hashOf(bytes) : null;
}
