import { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import type { PictureTypes } from '#shared/protocol/pictures';
import { pictureTypesOf } from './picture-type';
import type { ProjectManager } from '../project/project-manager';

/** Finding picture references scans the whole file, so it is debounced. */
const DEBOUNCE_MS = 300;

/** Detects the types of the open project's pictures for the editor, because only the host has their bytes. */
export class OpenPictures extends EventEmitter<{ changed: [] }> {
  types: PictureTypes = new Map();
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly manager: ProjectManager) {
    super();
    const schedule = (): void => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#detectTypes(), DEBOUNCE_MS).unref();
    };
    manager.on('opened', () => this.#publish(new Map()));
    manager.on('replaced', schedule).on('touched', schedule);
    manager.on('edited', ({ changed }) => {
      // Typing changes no picture, but a single-file project may now refer to another sibling picture.
      if (manager.copy?.stored.form === 'json' || changed.some((step) => !('changes' in step))) schedule();
    });
  }

  #detectTypes(): void {
    this.#publish(pictureTypesOf(this.manager.assets()));
  }

  #publish(types: PictureTypes): void {
    if (isDeepStrictEqual(types, this.types)) return;
    this.types = types;
    this.emit('changed');
  }
}
