import { EventEmitter } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { MAX_TEXT_BYTES } from '#shared/document/limits';
import { type SideFileName, sideFileName, type SideTexts } from '#shared/package/side-files';
import { createSerialQueue } from '#shared/util/serial-queue';
import { decodeFile } from '../storage/code-pages';
import { splitLocation } from '../storage/spec-location';
import { findSymlinkInPath } from '../storage/symlinks';
import { replaceFiles } from '../storage/replace-files';

const FOLDER = '.tendril';

function isFolder(location: string): boolean {
  // `statSync` throws where a file has taken the place of a folder above.
  return existsSync(location) && statSync(location).isDirectory();
}

/** The project itself, or the folder that its file is in. */
export function folderOf(location: string): string {
  return isFolder(location) ? location : path.dirname(location);
}

/** Inside a folder project, and beside a file. It starts with a dot, so it is never packed. */
export function sideFolderOf(location: string): string {
  const { file, selector = '' } = splitLocation(location);
  return path.join(folderOf(file), FOLDER, isFolder(file) ? '' : path.basename(file), selector);
}

/** Each spec of a script has its own side files. Where it lacks one, that of the script as a whole applies. */
export function readSideTexts(location: string): SideTexts {
  const { file, selector } = splitLocation(location);
  return { ...(selector !== undefined && readOwnSideTexts(file)), ...readOwnSideTexts(location) };
}

function readOwnSideTexts(location: string): SideTexts {
  const folder = sideFolderOf(location);
  const read = (name: SideFileName): (readonly [SideFileName, string])[] => {
    try {
      const file = path.join(folder, name);
      if (findSymlinkInPath(folderOf(location), file) || statSync(file).size > MAX_TEXT_BYTES) return [];
      const text = decodeFile(readFileSync(file))?.text;
      return text === undefined ? [] : [[name, text]];
    } catch {
      return [];
    }
  };
  return Object.fromEntries(sideFileName.options.flatMap(read));
}

/** The open project's mocks, snapshots, flows and settings. Those of a new project wait in memory until it is saved. */
export class SideFiles extends EventEmitter<{ changed: [] }> {
  texts: SideTexts = {};
  #location: string | undefined;
  readonly #enqueue = createSerialQueue();

  open(location: string | undefined, texts: SideTexts): void {
    this.#location = location;
    this.#setTexts(texts);
  }

  reread(): void {
    if (this.#location !== undefined) this.#setTexts(readSideTexts(this.#location));
  }

  /** Save As takes the files along, but leaves those that are in the new place already. */
  async moveTo(location: string): Promise<void> {
    const [carried, there] = [this.texts, readSideTexts(location)];
    this.#location = location;
    this.#setTexts({ ...carried, ...there });
    const missing = sideFileName.options.filter((name) => !(name in there));
    await Promise.all(missing.flatMap((name) => (carried[name] === undefined ? [] : this.write(name, carried[name]))));
  }

  /** Writes happen in the order of the calls. `onWritten` runs before the `changed` event. */
  write(name: SideFileName, text: string, onWritten?: () => void): Promise<void> {
    const location = this.#location;
    return this.#enqueue(async () => {
      if (location !== undefined) {
        const root = folderOf(location);
        const file = path.relative(root, path.join(sideFolderOf(location), name));
        await replaceFiles(root, new Map([[file, Buffer.from(text)]]));
      }
      if (location !== this.#location) return;
      onWritten?.();
      this.#setTexts({ ...this.texts, [name]: text });
    });
  }

  #setTexts(texts: SideTexts): void {
    if (JSON.stringify(texts) === JSON.stringify(this.texts)) return;
    this.texts = texts;
    this.emit('changed');
  }
}
