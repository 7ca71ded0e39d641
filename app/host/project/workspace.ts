import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { dialectNameOf } from '#shared/document/dialects';
import { takingTurns } from '#shared/document/turns';
import { issuesOf } from '#shared/formats/check-project';
import { isError } from '#shared/formats/finding';
import { detectFormat } from '#shared/formats/registry';
import { describeIssue } from '#shared/formats/report';
import { BLANK } from '#shared/package/blank';
import { encodeText, PLAIN_UTF8 } from '#shared/package/encoding';
import { InputError } from '#shared/package/input-error';
import { entryNameFor, PACKAGE_ENTRY } from '#shared/package/project';
import { parseSettings } from '#shared/package/project-settings';
import type { SideTexts } from '#shared/package/side-files';
import { type StarterFolder, STARTERS } from '#shared/package/starters';
import type { Edit, ProjectStatus, PutFile } from '#shared/protocol/editor';
import { EXAMPLES } from '../locations';
import { picturesBeside } from './neighbours';
import { type FormatChoices, formatFor, projectFrom } from './project-format';
import { readProject, ZIP_NAME } from './read-project';
import { readSideTexts, sideFolderOf } from './side-files';
import { packModule, shippedFiles, type StoredProject, withEntryName } from './stored-project';
import { watchProject } from './watch-project';
import { WorkingCopy } from './working-copy';
import { writeProject } from './write-project';

interface Events {
  /** Another project is open, or none, or this one's format or list of files changed. */
  replaced: [author?: unknown];
  edited: [edit: Edit, author: unknown];
  /** Comes before `replaced`, unless only the list of files changed. */
  opened: [location: string | undefined, sideTexts: SideTexts];
  /** The open project was saved in a new place. */
  located: [location: string];
  /** Something at or beside the project changed on disk. */
  touched: [];
  status: [];
}

/** What stands between the user and lost work. */
export interface Safeguards {
  /** May give the copy edits that were never saved. */
  opening(copy: WorkingCopy | undefined, location: string | undefined): Promise<void>;
  leaving(copy: WorkingCopy, location: string | undefined): Promise<void>;
  keep(stored: StoredProject, location: string, label: string): Promise<void>;
}

export type SaveOutcome = 'saved' | 'changed-on-disk' | 'exists';

const EXTENSIONS = { json: '.json', zip: '.zip', folder: '' } as const;

/** The one project that a host has open, and its dealings with the disk. */
export class Workspace extends EventEmitter<Events> {
  copy: WorkingCopy | undefined;
  safeguards: Safeguards | undefined;
  #location: string | undefined;
  #untitledName = '';
  #choices: FormatChoices = {};
  /** The project can no longer be read where it was, so all of it counts as unsaved. */
  #isLost = false;
  #stopWatching: (() => Promise<void>) | undefined;
  /** Opening, saving and reloading each read the disk and then act on it, so they must not overlap. */
  readonly #inTurn = takingTurns();

  get location(): string | undefined {
    return this.#location;
  }

  get status(): ProjectStatus | undefined {
    if (!this.copy) return undefined;
    const { form } = this.copy.stored;
    const fileName = this.#location ? path.basename(this.#location) : this.#untitledName + EXTENSIONS[form];
    const name = form === 'folder' ? fileName : path.parse(fileName).name;
    const isSingle = form === 'json' && !this.copy.hasOutgrownItsFile;
    return {
      name,
      ...(this.copy.hasOutgrownItsFile ? { fileName: name + EXTENSIONS.zip } : { fileName, path: this.#location }),
      entryName: isSingle ? fileName : entryNameFor(this.copy.stored.entry),
      unsaved: this.#isLost ? [...this.copy.project.sources.keys()] : this.copy.unsaved,
      conflicts: this.copy.conflicts,
      ...(this.#isLost && this.#location !== undefined && { isGone: true }),
    };
  }

  open(location: string): Promise<void> {
    return this.#inTurn(async () => this.#replace(await readProject(location), location));
  }

  create(from: 'blank' | StarterFolder): Promise<void> {
    return this.#inTurn(async () => {
      const starter = STARTERS.find(({ folder }) => folder === from);
      const folder = path.join(EXAMPLES, from);
      const stored = starter ? asOneFile(await readProject(folder)) : blankProject();
      this.#untitledName = starter?.title ?? 'Untitled';
      await this.#replace(stored, undefined, starter && readSideTexts(folder));
    });
  }

  /** Opens work that is nowhere on disk. */
  adopt(stored: StoredProject, name: string): Promise<void> {
    return this.#inTurn(async () => {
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
    return this.#inTurn(() => this.#replace(undefined, undefined));
  }

  /** False if the edit was made to another version, and so was not applied. */
  edit(edit: Edit, author?: unknown): boolean {
    if (!this.copy?.apply(edit)) return false;
    this.emit('edited', edit, author);
    this.emit('status');
    if (mayBeAnotherKind(this.copy, edit)) void this.#inTurn(() => this.#reformat());
    return true;
  }

  choose(choices: FormatChoices): Promise<void> {
    return this.#inTurn(async () => {
      if (choices.surface === this.#choices.surface && choices.own === this.#choices.own) return;
      this.#choices = choices;
      await this.#reformat();
    });
  }

  /** A file of the project, or a picture that a single file names beside itself. */
  fileAt(file: string): Uint8Array | undefined {
    return this.copy && (this.copy.current.files.get(file) ?? this.#picturesBeside(this.copy).get(file));
  }

  putFile(file: PutFile, author?: unknown): void {
    if (this.copy?.id !== file.projectId) return;
    this.copy.put(file);
    this.emit('replaced', author);
    this.emit('status');
  }

  save(options: { path?: string; replace?: boolean } = {}): Promise<SaveOutcome> {
    return this.#inTurn(async () => {
      const copy = this.#openCopy();
      const target = options.path === undefined ? this.status?.path : withExtension(options.path, copy.current);
      if (!target) throw new Error('A new project needs a place to be saved in.');

      const isInPlace = target === this.#location;
      if (isInPlace) await this.#reload();
      const obstacle = this.#obstacleTo(target, copy);
      if (obstacle && !options.replace) return obstacle;

      const stored = copy.current;
      const changed = isInPlace && !this.#isLost ? copy.unsaved : [...stored.files.keys()];
      if (changed.length > 0) {
        const replaced = isInPlace ? copy.stored : await readProject(target).catch(() => undefined);
        if (replaced) await this.safeguards?.keep(replaced, target, 'Before a save');
        await writeProject(stored, target, changed);
        await this.safeguards?.keep(stored, target, 'Saved');
      }
      copy.markSaved(stored);
      this.#isLost = false;
      if (!isInPlace) {
        await this.#settleAt(target);
        this.emit('located', target);
      }
      this.emit('status');
      return 'saved';
    });
  }

  /** The zip module of the text as it is now, saved or not. Throws, listing them, if there are errors. */
  pack(): Uint8Array<ArrayBuffer> {
    const copy = this.#openCopy();
    const { project, format, current } = copy;
    const errors = issuesOf(project, format).filter(isError);
    if (errors.length > 0) throw new InputError('has-errors', errors.map(describeIssue).join('\n'));
    const files = shippedFiles(new Map([...this.#picturesBeside(copy), ...current.files]), format);
    return packModule({ ...current, files }, project);
  }

  #picturesBeside({ stored, project, format }: WorkingCopy): Map<string, Uint8Array> {
    return picturesBeside(stored.form === 'json' ? this.#location : undefined, project, format);
  }

  async #reformat(): Promise<void> {
    const copy = this.copy;
    if (!copy) return;
    const before = copy.formatted;
    const next = await formatFor(copy.project, this.#choices, before.format.id);
    if (next.format.id === before.format.id && isDeepStrictEqual(next.setup, before.setup)) return;
    copy.formatted = next;
    this.emit('replaced');
  }

  #obstacleTo(target: string, copy: WorkingCopy): SaveOutcome | undefined {
    if (target !== this.#location) return existsSync(target) ? 'exists' : undefined;
    const isUnreadable = this.#isLost && existsSync(target);
    return isUnreadable || copy.conflicts.length > 0 ? 'changed-on-disk' : undefined;
  }

  async #replace(
    stored: StoredProject | undefined,
    location: string | undefined,
    given: SideTexts = {},
  ): Promise<void> {
    const sideTexts = location === undefined ? given : readSideTexts(location);
    const choices = { surface: parseSettings(sideTexts['settings.json']).settings.surface };
    const project = stored && (await projectFrom(stored));
    const copy = stored && project && new WorkingCopy(stored, project, await formatFor(project, choices));
    if (this.copy) await this.safeguards?.leaving(this.copy, this.#location);
    this.copy = undefined;
    await this.safeguards?.opening(copy, location);
    if (copy && copy.project !== project) copy.formatted = await formatFor(copy.project, choices, copy.format.id);
    await this.#settleAt(location);
    [this.copy, this.#choices] = [copy, choices];
    this.#isLost = false;
    this.emit('opened', location, sideTexts);
    this.emit('replaced');
    this.emit('status');
  }

  async #settleAt(location: string | undefined): Promise<void> {
    await this.#stopWatching?.();
    const reload = (): void => void this.#inTurn(() => this.#reload().then(() => this.emit('touched')));
    this.#stopWatching =
      location === undefined ? undefined : await watchProject(location, sideFolderOf(location), reload);
    this.#location = location;
  }

  async #reload(): Promise<void> {
    const copy = this.copy;
    if (!copy || this.#location === undefined) return;
    const disk = await readProject(this.#location).catch(() => undefined);
    this.#isLost = disk?.form !== copy.stored.form;

    if (disk && !this.#isLost) {
      const { edits, isRestructured } = copy.absorb(withEntryName(disk, copy.stored.entry));
      if (isRestructured) this.emit('replaced');
      for (const edit of edits) this.edit(edit);
    }
    this.emit('status');
  }

  #openCopy(): WorkingCopy {
    if (!this.copy) throw new Error('No project is open.');
    return this.copy;
  }
}

function asOneFile(stored: StoredProject): StoredProject {
  return { ...stored, form: stored.files.size === 1 ? 'json' : 'zip' };
}

function blankProject(): StoredProject {
  const bytes = encodeText(BLANK, PLAIN_UTF8);
  return { form: 'json', entry: PACKAGE_ENTRY, files: new Map([[PACKAGE_ENTRY, bytes]]) };
}

/** Pasting a whole file can bring another format, or another surface. */
function mayBeAnotherKind({ project, format }: WorkingCopy, { path: file, changes }: Edit): boolean {
  if (file !== project.entry) return false;
  const written = changes.reduce((sum, { text }) => sum + text.length, 0);
  const isRewritten = format.surface !== undefined && written > (project.sources.get(file)?.text.length ?? 0) / 3;
  return isRewritten || (detectFormat(project)?.id ?? format.id) !== format.id;
}

function withExtension(location: string, { form, entry }: StoredProject): string {
  if (form !== 'json') return form === 'folder' || ZIP_NAME.test(location) ? location : location + EXTENSIONS.zip;
  const dialect = dialectNameOf(entry);
  const hasIt = dialect ? dialectNameOf(location) === dialect : /\.json$/i.test(location);
  return hasIt ? location : `${location}.${dialect ?? 'json'}`;
}
