import { type FSWatcher, watch } from 'node:fs';
import path from 'node:path';
import { errorCode } from '../system-error';

/** Linux shares its limit on watches, which can be as low as 8,192, among all of a user's programs. */
const MAX_WATCHED_FOLDERS = 4000;

/** Reports changes under a folder by their relative paths. A change whose path is unknown has none. */
export class FolderWatcher {
  /** False if some folder could not be watched. */
  isComplete = true;
  readonly #watchers = new Map<string, FSWatcher>();

  constructor(
    private readonly root: string,
    private readonly onChange: (file: string | undefined) => void,
  ) {}

  /** `folders` has the most important first. Returns true if any of them was not watched before. */
  watch(folders: readonly string[]): boolean {
    // On Linux, Node's recursive mode watches every file, ignored or not. Elsewhere it is one native watch.
    const isRecursive = process.platform !== 'linux';
    const wanted = new Set(isRecursive ? [''] : folders.slice(0, MAX_WATCHED_FOLDERS));
    this.isComplete = isRecursive || folders.length <= MAX_WATCHED_FOLDERS;
    for (const folder of this.#watchers.keys()) if (!wanted.has(folder)) this.#stop(folder);
    const before = this.#watchers.size;
    for (const folder of wanted) if (!this.#watchers.has(folder)) this.#start(folder, isRecursive);
    return this.#watchers.size > before;
  }

  close(): void {
    for (const folder of this.#watchers.keys()) this.#stop(folder);
  }

  #start(folder: string, recursive: boolean): void {
    try {
      const watcher = watch(path.join(this.root, folder), { recursive, persistent: false }, (event, name) => {
        const file = name === null ? undefined : path.posix.join(folder, name.replaceAll(path.sep, '/'));
        // A watch stays with a removed folder, so one that takes its name needs a new watch.
        if (event === 'rename' && file !== undefined && this.#watchers.has(file)) this.#stopUnder(file);
        this.onChange(file);
      });
      watcher.on('error', () => {
        this.#stop(folder);
        this.onChange(undefined);
      });
      this.#watchers.set(folder, watcher);
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') this.isComplete = false;
    }
  }

  #stopUnder(parent: string): void {
    for (const folder of this.#watchers.keys()) if (`${folder}/`.startsWith(`${parent}/`)) this.#stop(folder);
  }

  #stop(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }
}
