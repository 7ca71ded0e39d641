import type { FileContent } from '#shared/document/history';
import { isSameContent } from '#shared/package/file-steps';

/** The hash of a file's bytes on disk, or null for no file. */
export type DiskHash = string | null;

/** A change on disk that a file with no unsaved edits has followed. */
interface Followed {
  readonly hashBefore: DiskHash;
  readonly contentBefore: FileContent | undefined;
  /** The file's version once it had followed. */
  readonly version: string;
}

/** Tracks which files have changed both here and on disk. */
export class Conflicts {
  /** Each file in conflict, with the hash that its edits were made to. */
  readonly #bases = new Map<string, DiskHash>();
  /** For an unsaved file, an earlier hash that its text also comes from. The disk can return to that without conflict. */
  readonly #earlierBases = new Map<string, DiskHash>();
  readonly #followed = new Map<string, Followed>();

  get paths(): string[] {
    return [...this.#bases.keys()];
  }

  baseOf(path: string): DiskHash | undefined {
    return this.#bases.get(path);
  }

  /** A file with unsaved edits went from one hash to another on disk. */
  noteDiskChange(path: string, from: DiskHash, to: DiskHash): void {
    const isBack = to === this.#bases.get(path) || to === this.#earlierBases.get(path);
    if (isBack) this.#bases.delete(path);
    else if (!this.#bases.has(path)) this.#bases.set(path, from);
  }

  noteFollowed(path: string, followed: Followed): void {
    this.#followed.set(path, followed);
  }

  /** A file was edited to differ from the disk. `overruled` is the version that the edit replaced without seeing it. */
  noteEdit(path: string, content: FileContent | undefined, overruled: string | undefined): void {
    const followed = this.#followed.get(path);
    if (!followed) return;
    if (overruled === followed.version) this.#bases.set(path, followed.hashBefore);
    else if (isSameContent(content, followed.contentBefore)) this.#earlierBases.set(path, followed.hashBefore);
  }

  /** The file is the same here and on disk. */
  noteAgreement(path: string): void {
    this.#bases.delete(path);
    this.#earlierBases.delete(path);
  }

  /** The user has seen what is on disk, and keeps the edits. */
  accept(): void {
    for (const [path, base] of this.#bases) this.#earlierBases.set(path, base);
    this.#bases.clear();
  }

  noteSave(): void {
    this.#bases.clear();
    this.#earlierBases.clear();
  }
}
