import type { FileContent } from '#shared/document/history';
import { isSameContent } from '#shared/package/file-steps';

/** The hash of a file's bytes on disk, or null for no file. */
export type DiskHash = string | null;

/** A change on disk that was applied to a file with no unsaved edits. */
interface AppliedDiskChange {
  readonly hashBefore: DiskHash;
  readonly contentBefore: FileContent | undefined;
  /** The file's version after the change was applied. */
  readonly version: string;
}

/** Tracks which files have changed both here and on disk. */
export class Conflicts {
  /** For each file in conflict, the disk hash that its edits are based on. */
  readonly #bases = new Map<string, DiskHash>();
  /**
   * For an unsaved file, an earlier disk hash that its text is also based on. The disk can return to it without a
   * conflict.
   */
  readonly #earlierBases = new Map<string, DiskHash>();
  readonly #followed = new Map<string, AppliedDiskChange>();

  get paths(): string[] {
    return [...this.#bases.keys()];
  }

  baseOf(path: string): DiskHash | undefined {
    return this.#bases.get(path);
  }

  /** Records that a file with unsaved edits changed on disk. */
  noteDiskChange(path: string, from: DiskHash, to: DiskHash): void {
    const isBack = to === this.#bases.get(path) || to === this.#earlierBases.get(path);
    if (isBack) this.#bases.delete(path);
    else if (!this.#bases.has(path)) this.#bases.set(path, from);
  }

  noteFollowed(path: string, followed: AppliedDiskChange): void {
    this.#followed.set(path, followed);
  }

  /**
   * Records an edit that makes a file differ from the disk. `overruled` is a concurrent version that the edit
   * overwrote.
   */
  noteEdit(path: string, content: FileContent | undefined, overruled: string | undefined): void {
    const followed = this.#followed.get(path);
    if (!followed) return;
    if (overruled === followed.version) this.#bases.set(path, followed.hashBefore);
    else if (isSameContent(content, followed.contentBefore)) this.#earlierBases.set(path, followed.hashBefore);
  }

  /** Records that the file is the same in memory and on disk. */
  noteAgreement(path: string): void {
    this.#bases.delete(path);
    this.#earlierBases.delete(path);
  }

  /** Resolves every conflict in favour of the unsaved edits. */
  accept(): void {
    for (const [path, base] of this.#bases) this.#earlierBases.set(path, base);
    this.#bases.clear();
  }

  noteSave(): void {
    this.#bases.clear();
    this.#earlierBases.clear();
  }
}
