import { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import type { PictureTypes } from '#shared/protocol/pictures';
import { pictureTypesOf } from './picture-type';
import type { Workspace } from './workspace';

/** Looking for the pictures that a file names reads all of it, so that waits for a pause in the typing. */
const PAUSE_MS = 300;

/** What the open project's pictures hold. Only the host has their bytes, so it tells the editor. */
export class OpenPictures extends EventEmitter<{ changed: [] }> {
  types: PictureTypes = new Map();
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly workspace: Workspace) {
    super();
    const schedule = (): void => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#look(), PAUSE_MS).unref();
    };
    workspace.on('opened', () => this.#publish(new Map()));
    workspace.on('replaced', schedule).on('touched', schedule);
    workspace.on('edited', ({ changed }) => {
      // Typing changes no picture, but a single file may now name another one beside it.
      if (workspace.copy?.stored.form === 'json' || changed.some((step) => !('changes' in step))) schedule();
    });
  }

  #look(): void {
    this.#publish(pictureTypesOf(this.workspace.assets()));
  }

  #publish(types: PictureTypes): void {
    if (isDeepStrictEqual(types, this.types)) return;
    this.types = types;
    this.emit('changed');
  }
}
