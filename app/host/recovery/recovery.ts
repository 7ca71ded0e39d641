import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import { loadDialect } from '#shared/document/dialects';
import { createSerialQueue } from '#shared/util/serial-queue';
import type { ProjectContents } from '#shared/package/project';
import { ON_DISK, type RecoveryState, type SavedVersion } from '#shared/protocol/recovery';
import type { ProjectFlows } from '../project/project-flows';
import { isSameProject } from '../storage/project-path';
import { readProject } from '../storage/read-project';
import { splitLocation } from '../storage/spec-location';
import { isSameEntry, storedContents, type StoredProject, withEntryName } from '../storage/stored-project';
import type { WorkingCopy } from '../project/working-copy';
import type { RecoveryHooks, ProjectManager } from '../project/project-manager';
import { describeError } from '../system-error';
import { LocalHistory } from './history';
import { Journal } from './journal';

/** Leaves most of a second for the writing itself. */
const JOURNAL_MS = 400;

/** Journals the open project's unsaved edits, restores them after a crash, and records replaced versions in local history. */
export class Recovery extends EventEmitter<{ changed: [] }> implements RecoveryHooks {
  state: RecoveryState = { abandoned: [] };
  /** Journals that were restored into the open project. They are removed once its own journal has been written. */
  #restored: Journal[] = [];
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;
  readonly #enqueue = createSerialQueue();
  /** A listing waits for the version that is being written. */
  readonly #enqueueHistory = createSerialQueue();

  constructor(
    private readonly manager: ProjectManager,
    private readonly flows: ProjectFlows,
    private readonly home: string,
  ) {
    super();
    manager.recoveryHooks = this;
    manager.on('status', () => (this.#timer ??= setTimeout(() => void this.flush(), JOURNAL_MS)));
    this.#listAbandoned();
  }

  async onOpen(copy: WorkingCopy | undefined, location: string | undefined): Promise<void> {
    const found = Journal.abandoned(this.home).find(
      ({ index }) => location !== undefined && index.project !== undefined && isSameProject(index.project, location),
    );
    if (copy && found) {
      await loadDialect(found.index.entry);
      copy.recover(await found.journal.read(found.index));
      this.#restored.push(found.journal);
    }
    this.#update({ restoredFrom: copy?.unsaved.length ? found?.index.time : undefined });
    this.#listAbandoned();
  }

  /** The user has chosen not to save. Even so, the edits go into the history. */
  async onClose(copy: WorkingCopy): Promise<void> {
    if (this.#isClosed) return;
    await this.flush();
    await this.keepUnsaved();
    await this.#enqueue(() => new Journal(this.home, copy.id).remove());
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  async keepUnsaved(): Promise<void> {
    const { copy, location } = this.manager;
    if (copy?.unsaved.length && location !== undefined) await this.saveToHistory(copy.current, location, 'Not saved');
  }

  saveToHistory(stored: StoredProject, location: string, label: string): Promise<void> {
    return this.#enqueueHistory(() => new LocalHistory(this.home, location).record(stored, label));
  }

  /** Brings the journal up to date now. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return this.#enqueue(() => this.#journal()).then(
      () => this.#update({ problem: undefined }),
      (error: unknown) => this.#update({ problem: describeError(error) }),
    );
  }

  async close(): Promise<void> {
    await this.flush();
    this.#isClosed = true;
    if (this.manager.copy) new Journal(this.home, this.manager.copy.id).release();
  }

  async reopen(id: string): Promise<void> {
    const found = Journal.abandoned(this.home).find(({ journal }) => journal.id === id);
    if (!found) throw new Error('That work is open in another Tendril, or gone.');
    const { journal, index } = found;
    if (index.project !== undefined && (await canOpen(index.project))) return this.manager.open(index.project);

    await this.manager.adopt(await journal.asProject(index), index.name);
    this.#restored.push(journal);
    await this.flush();
  }

  async discard(id: string): Promise<void> {
    await Journal.abandoned(this.home)
      .find(({ journal }) => journal.id === id)
      ?.journal.remove();
    this.#listAbandoned();
  }

  acknowledge(): void {
    this.#update({ restoredFrom: undefined });
  }

  async versions(): Promise<SavedVersion[]> {
    const { location } = this.manager;
    return location === undefined ? [] : this.#enqueueHistory(() => new LocalHistory(this.home, location).list());
  }

  /** Also loads the version's assets, so that the editor can restore them by hash. */
  async contentsOf(id: string): Promise<ProjectContents> {
    const { copy, location } = this.manager;
    if (!copy || location === undefined) throw new Error('This project has not been saved yet.');
    const found = id === ON_DISK ? copy.stored : await new LocalHistory(this.home, location).read(id);
    const version = { ...found, form: copy.stored.form, selector: copy.stored.selector };
    const { entry } = copy.project;
    const isRenamed = !isSameEntry(version, entry) && !isSameEntry({ ...version, entry }, version.entry);
    const stored = isRenamed ? version : withEntryName(version, entry);
    await loadDialect(stored.entry);
    copy.remember(stored);
    return storedContents(stored);
  }

  async #journal(): Promise<void> {
    const { copy, status, location } = this.manager;
    if (!copy || !status || this.#isClosed) return;
    this.flows.update();
    const journal = new Journal(this.home, copy.id);
    const paths = location === undefined ? [...copy.current.files.keys()] : status.unsaved;
    if (status.unsaved.length > 0) await journal.write(copy, paths, { name: status.name, project: location });
    else await journal.remove();

    if (status.unsaved.length === 0) this.acknowledge();
    if (this.#restored.length === 0) return;
    for (const old of this.#restored.splice(0)) await old.remove();
    this.#listAbandoned();
  }

  #listAbandoned(): void {
    const left = Journal.abandoned(this.home).filter(
      ({ journal }) => !this.#restored.some(({ id }) => id === journal.id),
    );
    this.#update({
      abandoned: left.map(({ journal: { id }, index: { name, time, project } }) => ({ id, name, time, path: project })),
    });
  }

  #update(change: Partial<RecoveryState>): void {
    this.state = { ...this.state, ...change };
    this.emit('changed');
  }
}

/** A script may still be there when the spec in it is gone. */
async function canOpen(location: string): Promise<boolean> {
  const { file, selector } = splitLocation(location);
  if (selector === undefined) return existsSync(file);
  return (await readProject(location).catch(() => undefined)) !== undefined;
}
