import { EventEmitter } from 'node:events';
import { lstat } from 'node:fs/promises';
import path from 'node:path';
import { createSerialQueue } from '#shared/util/serial-queue';
import { describeError } from '../system-error';
import { FolderWatcher } from './folder-watcher';
import { isCandidate, type Spec } from './identify-specs';
import { IgnoreRules } from './ignore-rules';
import { SpecIndex } from './spec-index';

interface Events {
  /** The list may have changed. */
  listed: [];
  /** These files were added, changed or removed. They need not be specs. */
  touched: [files: readonly string[]];
}

const SETTLE_MS = 100;
const PROGRESS_MS = 300;
/** Folders without a watch are polled, for at most a twentieth of the time. */
const [MIN_POLL_MS, POLL_FACTOR] = [5000, 20];
const SIDE_FOLDER = '.tendril';

/** Keeps the list of a folder's specs in step with the disk. */
export class SpecMonitor extends EventEmitter<Events> {
  specs: readonly Spec[] = [];
  isSearching = true;
  readonly #stopped = new AbortController();
  readonly #index: SpecIndex;
  readonly #watcher: FolderWatcher;
  readonly #enqueue = createSerialQueue();
  readonly #pending = new Set<string>();
  #folders = new Set<string>();
  #settleTimer: NodeJS.Timeout | undefined;
  #pollTimer: NodeJS.Timeout | undefined;

  constructor(readonly root: string) {
    super();
    this.#index = new SpecIndex(root, this.#stopped.signal);
    this.#watcher = new FolderWatcher(root, (file) => this.#noteChange(file));
  }

  get isTruncated(): boolean {
    return this.#index.tree.isTruncated;
  }

  /** Looks at every file. The list grows while the first search runs. */
  search(): Promise<void> {
    return this.#run(async () => {
      const startedAt = performance.now();
      let listedAt = startedAt;
      const showProgress = (): void => {
        if (performance.now() - listedAt < PROGRESS_MS) return;
        listedAt = performance.now();
        this.#publish();
      };
      await this.#walk();
      const changed = await this.#index.examine(this.#index.tree.files, showProgress);
      if (!this.isSearching) this.emit('touched', changed);
      this.isSearching = false;
      this.#publish();
      // Files may have been added between the listing and the start of the watches.
      await this.#addNewFiles();
      clearTimeout(this.#pollTimer);
      const delay = Math.max(MIN_POLL_MS, (performance.now() - startedAt) * POLL_FACTOR);
      this.#pollTimer = setTimeout(() => this.#poll(), delay).unref();
    });
  }

  /** Takes in a file that was just written, without waiting for its event. */
  update(file: string): Promise<void> {
    this.#pending.add(file);
    return this.#run(() => this.#applyChanges());
  }

  close(): void {
    this.#stopped.abort();
    this.#watcher.close();
    clearTimeout(this.#settleTimer);
    clearTimeout(this.#pollTimer);
  }

  #poll(): void {
    if (this.#watcher.isComplete) this.#pollTimer?.refresh();
    else void this.search();
  }

  #noteChange(file: string | undefined): void {
    if (file === undefined) return void this.search();
    const parts = file.split('/');
    const name = parts.at(-1) ?? '';
    const isVisible = this.#folders.has(folderOf(file)) && (!name.startsWith('.') || name === '.gitignore');
    if (!isVisible && !parts.includes(SIDE_FOLDER)) return;
    this.#pending.add(file);
    // The timer is not restarted, because a log that is written all the time would then delay every update.
    this.#settleTimer ??= setTimeout(() => {
      void this.#run(async () => {
        this.#settleTimer = undefined;
        await this.#applyChanges();
      });
    }, SETTLE_MS).unref();
  }

  async #applyChanges(): Promise<void> {
    const files = [...this.#pending];
    this.#pending.clear();
    let needsWalk = false;
    let isChanged = false;
    for (const file of files.filter((changed) => !changed.split('/').includes(SIDE_FOLDER))) {
      const stats = await lstat(path.join(this.root, file)).catch(() => undefined);
      const name = path.posix.basename(file);
      if (name === '.gitignore' || this.#folders.has(file)) needsWalk = true;
      else if (stats?.isDirectory()) needsWalk ||= !(await this.#isIgnored(`${file}/`));
      else if (!stats?.isFile()) isChanged = this.#index.forget(file) || isChanged;
      else if (this.#index.has(file) || (isCandidate(name) && !(await this.#isIgnored(file)))) {
        isChanged = (await this.#index.examine([file])).length > 0 || isChanged;
        needsWalk ||= !this.#folders.has(folderOf(file));
      }
    }
    if (needsWalk) await this.#addNewFiles();
    else if (isChanged) this.#publish();
    if (isChanged || files.some((file) => file.includes(SIDE_FOLDER))) this.#watchFolders();
    this.emit('touched', files);
  }

  /** A folder's path ends in a slash. */
  async #isIgnored(file: string): Promise<boolean> {
    return file.split('/').includes('node_modules') || IgnoreRules.ignoresFile(this.root, file);
  }

  async #addNewFiles(): Promise<void> {
    let hasNewWatches = true;
    while (hasNewWatches) {
      const walked = await this.#walk();
      await this.#index.examine(walked.added);
      this.#publish();
      hasNewWatches = walked.hasNewWatches;
    }
    this.#watchFolders();
  }

  async #walk(): Promise<{ added: string[]; hasNewWatches: boolean }> {
    const added = await this.#index.walk();
    this.#stopped.signal.throwIfAborted();
    this.#folders = new Set(this.#index.tree.folders);
    return { added, hasNewWatches: this.#watchFolders() };
  }

  /** The folders that lead to specs come first, then those with their settings, and then the shallowest. */
  #watchFolders(): boolean {
    this.#stopped.signal.throwIfAborted();
    const leading = new Set(this.specs.flatMap(({ file }) => foldersAbove(file)));
    const side = [...leading].map((folder) => path.posix.join(folder, SIDE_FOLDER));
    const beside = this.specs.map(({ file }) => {
      const { dir, base } = path.posix.parse(file);
      return path.posix.join(dir, SIDE_FOLDER, base);
    });
    return this.#watcher.watch([...new Set([...leading, ...side, ...beside, ...this.#folders])]);
  }

  #publish(): void {
    this.#stopped.signal.throwIfAborted();
    this.specs = this.#index.specs;
    this.emit('listed');
  }

  #run(task: () => Promise<void>): Promise<void> {
    return this.#enqueue(task).catch((error: unknown) => {
      if (!this.#stopped.signal.aborted) console.error(`Cannot search ${this.root}: ${describeError(error)}.`);
    });
  }
}

function foldersAbove(file: string): string[] {
  const parts = file.split('/');
  return parts.map((_, depth) => parts.slice(0, depth).join('/'));
}

function folderOf(file: string): string {
  return file.split('/').slice(0, -1).join('/');
}
