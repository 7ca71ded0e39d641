import { EventEmitter } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { MAX_TEXT_BYTES } from '#shared/document/limits';
import { type SideFileName, sideFileName, type SideTexts } from '#shared/package/side-files';
import { decodeFile } from './code-pages';
import { findSymlinkInPath } from './symlinks';
import { replaceFiles } from './replace-files';

const FOLDER = '.tendril';

function isFolder(location: string): boolean {
  return statSync(location, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** The project itself, or the folder that its file is in. */
export function folderOf(location: string): string {
  return isFolder(location) ? location : path.dirname(location);
}

/** Inside a folder project, and beside a file. It starts with a dot, so it is never packed. */
export function sideFolderOf(location: string): string {
  return path.join(folderOf(location), FOLDER, isFolder(location) ? '' : path.basename(location));
}

export function readSideTexts(location: string): SideTexts {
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

/** The open project's mocks, snapshots and settings. Those of a new project wait in memory until it is saved. */
export class SideFiles extends EventEmitter<{ changed: [] }> {
  texts: SideTexts = {};
  #location: string | undefined;

  open(location: string | undefined, texts: SideTexts): void {
    this.#location = location;
    this.#use(texts);
  }

  reread(): void {
    if (this.#location !== undefined) this.#use(readSideTexts(this.#location));
  }

  /** Save As takes the files along, but leaves those that are in the new place already. */
  async moveTo(location: string): Promise<void> {
    const [carried, there] = [this.texts, readSideTexts(location)];
    this.#location = location;
    this.#use({ ...carried, ...there });
    for (const [name, text] of Object.entries(carried)) {
      if (text !== undefined && !(name in there)) await this.write(sideFileName.parse(name), text);
    }
  }

  async write(name: SideFileName, text: string): Promise<void> {
    if (this.#location !== undefined) {
      const root = folderOf(this.#location);
      const file = path.relative(root, path.join(sideFolderOf(this.#location), name));
      await replaceFiles(root, new Map([[file, Buffer.from(text)]]));
    }
    this.#use({ ...this.texts, [name]: text });
  }

  #use(texts: SideTexts): void {
    if (JSON.stringify(texts) === JSON.stringify(this.texts)) return;
    this.texts = texts;
    this.emit('changed');
  }
}
