import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { isScriptPath, loadDialect } from '#shared/document/dialects';
import { createSerialQueue } from '#shared/util/serial-queue';
import { reportDiagnostics } from '#shared/formats/diagnostics/check-project';
import { isError } from '#shared/formats/diagnostics/diagnostic';
import { formatDiagnostic } from '#shared/formats/diagnostics/report';
import { InputError } from '#shared/package/input-error';
import { entryNameFor } from '#shared/package/project';
import type { SideTexts } from '#shared/package/side-files';
import type { StarterFolder } from '#shared/package/starters';
import type { Edit, ProjectStatus, ProjectStep, PutFile } from '#shared/protocol/editor';
import { extensionsOf, withExtension } from '../storage/file-extensions';
import { FormatTracker } from './format-tracker';
import { readPublicFile } from '../pictures/public-files';
import { readSiblingPictures } from '../pictures/sibling-pictures';
import { newProject } from './new-project';
import { type FormatChoices, loadFormat, projectFrom } from './project-format';
import { projectLocation } from '../storage/project-path';
import { readProject, readProjectFiles } from '../storage/read-project';
import { readSettled } from '../storage/read-settled';
import { effectiveSettings } from './settings-lookup';
import { readSideTexts, sideFolderOf } from './side-files';
import { fileOf, joinLocation, locationOf } from '../storage/spec-location';
import { changedPaths, packModule, servedFile, shippedFiles, type StoredProject } from '../storage/stored-project';
import { watchProject } from '../storage/watch-project';
import { type AppliedStep, WorkingCopy } from './working-copy';
import { writeProject } from '../storage/write-project';

interface Events {
  /** Another project is open, or none, or this one's format or code pages changed. */
  replaced: [];
  /** Any change to the open project's files. One from the disk has no author. */
  edited: [applied: AppliedStep, author: unknown];
  /** Comes before `replaced`. `spelling` is the path that was asked for, which may lead to `location` through links. */
  opened: [location: string | undefined, sideTexts: SideTexts, spelling: string | undefined];
  /** The open project was saved in a new place. */
  located: [location: string];
  /** Something at or beside the project changed on disk. */
  touched: [];
  status: [];
}

/** Lets crash recovery and local history take part in opening, closing and saving. */
export interface RecoveryHooks {
  /** May restore unsaved edits into the copy. */
  onOpen(copy: WorkingCopy | undefined, location: string | undefined): Promise<void>;
  onClose(copy: WorkingCopy): Promise<void>;
  saveToHistory(stored: StoredProject, location: string, label: string): Promise<void>;
}

export type SaveOutcome = 'saved' | 'changed-on-disk' | 'exists';

const EXTENSIONS = { json: '.json', zip: '.zip', folder: '' } as const;

/** Opens, edits, saves and reloads the one project that a host has open. */
export class ProjectManager extends EventEmitter<Events> {
  copy: WorkingCopy | undefined;
  recoveryHooks: RecoveryHooks | undefined;
  /** Called when a save takes its copy of the text. The function that it returns runs once that is written. */
  onBeforeSave: (() => () => Promise<void>) | undefined;
  #location: string | undefined;
  #untitledName = '';
  /** The project can no longer be read where it was, so all of it counts as unsaved. */
  #isLost = false;
  #stopWatching: (() => Promise<void>) | undefined;
  /** Opening, saving and reloading each read the disk and then act on it, so they must not overlap. */
  readonly #enqueue = createSerialQueue();
  readonly #formatTracker = new FormatTracker({
    currentCopy: () => this.copy,
    enqueue: this.#enqueue,
    onChanged: () => this.emit('replaced'),
  });

  get location(): string | undefined {
    return this.#location;
  }

  get status(): ProjectStatus | undefined {
    if (!this.copy) return undefined;
    const { form, entry, selector } = this.copy.stored;
    const extension = isScriptPath(entry) ? path.extname(entry) : EXTENSIONS[form];
    const fileName = this.#location ? path.basename(fileOf(this.#location)) : this.#untitledName + extension;
    const name = form === 'folder' ? fileName : path.parse(fileName).name;
    const isSingle = form === 'json' && !this.copy.hasOutgrownItsFile;
    return {
      name,
      ...(this.copy.hasOutgrownItsFile ? { fileName: name + EXTENSIONS.zip } : { fileName, path: this.#location }),
      entryName: isSingle ? joinLocation(fileName, selector) : entryNameFor(this.copy.project.entry),
      unsaved: this.#isLost ? [...this.copy.project.sources.keys()] : this.copy.unsaved,
      conflicts: this.copy.conflicts,
      ...(this.#isLost && this.#location !== undefined && { isGone: true }),
    };
  }

  /** Links are followed once, here, so the project stays the same one if they are changed while it is open. */
  open(spelling: string): Promise<void> {
    return this.#enqueue(async () => {
      const location = projectLocation(spelling);
      const stored = await readProject(location);
      await this.#replace(stored, locationOf(location, stored), { spelling });
    });
  }

  create(from: 'blank' | StarterFolder): Promise<void> {
    return this.#enqueue(async () => {
      const { name, stored, sideTexts } = await newProject(from);
      this.#untitledName = name;
      await this.#replace(stored, undefined, { sideTexts });
    });
  }

  /** Opens recovered work that has no project on disk. */
  adopt(stored: StoredProject, name: string): Promise<void> {
    return this.#enqueue(async () => {
      await this.#replace(stored, undefined);
      this.#untitledName = name;
      this.#isLost = true;
      this.emit('status');
    });
  }

  /** The next save may replace what is on disk now. */
  keepMine(): void {
    this.copy?.settleConflicts();
    this.emit('status');
  }

  close(): Promise<void> {
    return this.#enqueue(() => this.#replace(undefined, undefined));
  }

  /** False if the step was made to another version of any of its files, and so none of it was applied. */
  step(step: ProjectStep, author?: unknown): boolean {
    const applied = this.copy?.apply(step);
    if (!applied) return false;
    this.#emitEdited(applied, author);
    this.emit('status');
    return true;
  }

  edit({ path: file, base, changes, ...details }: Edit, author?: unknown): boolean {
    return this.step({ ...details, files: [{ path: file, base, changes }] }, author);
  }

  putFile({ path: file, content, ...details }: PutFile, author?: unknown): void {
    if (this.copy?.id !== details.projectId) return;
    if (file === this.copy.project.entry) throw new Error(`A module cannot have the file “${file}”.`);
    this.step({ ...details, files: [{ path: file, base: this.copy.versionOf(file), content }] }, author);
  }

  choose(choices: FormatChoices): Promise<void> {
    return this.#formatTracker.choose(choices);
  }

  /** A file of the project, a picture that a single file names beside itself, or a file in its app's `public`. */
  fileAt(file: string): Uint8Array | undefined {
    const { copy } = this;
    if (!copy) return undefined;
    const own = servedFile(copy.project, copy.current.files, file) ?? this.#siblingPictures(copy, file).get(file);
    return own ?? readPublicFile(this.#location, copy.loadedFormat, file);
  }

  /** The files that are not edited as text, and the pictures that a single file names beside itself. */
  assets(): Map<string, Uint8Array> {
    const { copy } = this;
    if (!copy) return new Map();
    const projectAssets = [...copy.project.assets].map(([file, hash]) => [file, copy.asset(hash)?.bytes] as const);
    return new Map([
      ...this.#siblingPictures(copy),
      ...projectAssets.flatMap(([file, bytes]) => (bytes ? [[file, bytes] as const] : [])),
    ]);
  }

  save(options: { path?: string; replace?: boolean } = {}): Promise<SaveOutcome> {
    return this.#enqueue(async () => {
      const copy = this.#requireCopy();
      const target =
        options.path === undefined
          ? this.status?.path
          : locationOf(projectLocation(withExtension(fileOf(options.path), extensionsOf(copy.current))), copy.stored);
      if (!target) throw new Error('A new project needs a place to be saved in.');

      const isInPlace = target === this.#location;
      if (isInPlace) await this.#reload();
      const obstacle = this.#obstacleTo(target, copy);
      if (obstacle && !options.replace) return obstacle;

      const stored = copy.current;
      const afterSave = this.onBeforeSave?.();
      const changed =
        isInPlace && !this.#isLost ? copy.unsaved : [...stored.files.keys(), ...(isInPlace ? copy.unsaved : [])];
      if (changed.length > 0) {
        const replaced = isInPlace ? copy.stored : await readProjectFiles(fileOf(target)).catch(() => undefined);
        if (replaced) await this.recoveryHooks?.saveToHistory(replaced, target, 'Before a save');
        await writeProject(stored, target, changed);
        await this.recoveryHooks?.saveToHistory(stored, target, 'Saved');
      }
      copy.markSaved(stored);
      this.#isLost = false;
      if (!isInPlace) {
        await this.#setLocation(target);
        this.emit('located', target);
      }
      await afterSave?.();
      this.emit('status');
      return 'saved';
    });
  }

  /** Loads changes from the disk. */
  refresh(): Promise<void> {
    return this.#enqueue(async () => {
      await this.#reload();
      this.emit('touched');
    });
  }

  /** The zip module of the text as it is now, saved or not. Throws, listing them, if there are errors. */
  pack(): Uint8Array<ArrayBuffer> {
    const copy = this.#requireCopy();
    const { project, format, current } = copy;
    const errors = reportDiagnostics(project, format).filter(isError);
    if (errors.length > 0) throw new InputError('has-errors', errors.map(formatDiagnostic).join('\n'));
    const files = shippedFiles(new Map([...this.#siblingPictures(copy), ...current.files]), format, project.entry);
    return packModule({ ...current, files }, project);
  }

  #siblingPictures({ stored, project, format }: WorkingCopy, only?: string): Map<string, Uint8Array> {
    return readSiblingPictures(stored.form === 'json' ? this.#location : undefined, project, format, only);
  }

  #emitEdited(applied: AppliedStep, author?: unknown): void {
    this.emit('edited', applied, author);
    this.#formatTracker.handleSteps(applied.changed);
  }

  #obstacleTo(target: string, copy: WorkingCopy): SaveOutcome | undefined {
    if (target !== this.#location) return existsSync(fileOf(target)) ? 'exists' : undefined;
    const isUnreadable = this.#isLost && existsSync(fileOf(target));
    return isUnreadable || copy.conflicts.length > 0 ? 'changed-on-disk' : undefined;
  }

  async #replace(
    stored: StoredProject | undefined,
    location: string | undefined,
    given: { sideTexts?: SideTexts; spelling?: string } = {},
  ): Promise<void> {
    const sideTexts = location === undefined ? (given.sideTexts ?? {}) : readSideTexts(location);
    const choices = { surface: effectiveSettings(location, sideTexts['settings.json']).surface };
    const project = stored && (await projectFrom(stored));
    const copy = stored && project && new WorkingCopy(stored, project, await loadFormat(project, choices));
    if (this.copy) await this.recoveryHooks?.onClose(this.copy);
    this.copy = undefined;
    await this.recoveryHooks?.onOpen(copy, location);
    if (copy && copy.project !== project) copy.loadedFormat = await loadFormat(copy.project, choices, copy.format.id);
    await this.#setLocation(location);
    [this.copy, this.#formatTracker.choices] = [copy, choices];
    this.#isLost = false;
    this.emit('opened', location, sideTexts, given.spelling);
    this.emit('replaced');
    this.emit('status');
  }

  async #setLocation(location: string | undefined): Promise<void> {
    await this.#stopWatching?.();
    const reload = (): void => void this.refresh();
    const file = location === undefined ? undefined : fileOf(location);
    this.#stopWatching = file === undefined ? undefined : await watchProject(file, sideFolderOf(file), reload);
    this.#location = location;
  }

  async #reload(): Promise<void> {
    const { copy, location } = this;
    if (!copy || location === undefined) return;
    const before = copy.stored;
    const disk = await readSettled(location, before);
    if (disk) await loadDialect(disk.entry);
    const isDestructive = disk ? changedPaths(before, disk).some((file) => before.files.has(file)) : !this.#isLost;
    const savingHistory = isDestructive
      ? this.recoveryHooks?.saveToHistory(before, location, 'Before a change on disk')
      : undefined;

    this.#isLost = !disk;
    const applied = disk && copy.applyDiskChanges(disk);
    if (applied) this.#emitEdited(applied);
    if (copy.renewCodePages()) this.emit('replaced');
    this.emit('status');
    await savingHistory;
  }

  #requireCopy(): WorkingCopy {
    if (!this.copy) throw new Error('No project is open.');
    return this.copy;
  }
}
