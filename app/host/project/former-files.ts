import type { TextEncoding } from '../storage/code-pages';
import {
  type FormerEncodings,
  hashOf,
  storedEncoding,
  type StoredProject,
  storedText,
} from '../storage/stored-project';

/** Keeps what undo needs to restore a file that is no longer on disk: an asset's bytes, or a text file's encoding. */
export class FormerFiles implements FormerEncodings {
  readonly #paths = new Set<string>();
  readonly #assets = new Map<string, Uint8Array>();
  readonly #lastEncodings = new Map<string, TextEncoding>();
  readonly #encodingsByText = new Map<string, TextEncoding>();

  remember(stored: StoredProject, paths: Iterable<string> = stored.files.keys()): void {
    for (const path of paths) {
      const [bytes, text, encoding] = [stored.files.get(path), storedText(stored, path), storedEncoding(stored, path)];
      if (!bytes) continue;
      this.#paths.add(path);
      if (text === undefined || !encoding) {
        this.addAsset(bytes);
      } else {
        this.#lastEncodings.set(path, encoding);
        this.#encodingsByText.set(keyOf(path, text), encoding);
      }
    }
  }

  /** Returns the content hash. */
  addAsset(bytes: Uint8Array): string {
    this.#assets.set(hashOf(bytes), bytes);
    return hashOf(bytes);
  }

  has(path: string): boolean {
    return this.#paths.has(path);
  }

  asset(hash: string): Uint8Array | undefined {
    return this.#assets.get(hash);
  }

  lastEncoding(path: string): TextEncoding | undefined {
    return this.#lastEncodings.get(path);
  }

  encodingWith(path: string, text: string): TextEncoding | undefined {
    return this.has(path) ? this.#encodingsByText.get(keyOf(path, text)) : undefined;
  }
}

function keyOf(path: string, text: string): string {
  return `${hashOf(Buffer.from(text))} ${path}`;
}
