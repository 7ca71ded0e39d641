import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import type { PathRequest } from '#shared/protocol/editor';
import { extensionsLike, extensionsOf, OPENED_EXTENSIONS, withExtension } from './storage/file-extensions';
import type { ProjectManager } from './project/project-manager';
import type { Settings } from './settings';
import type { Shell } from './shell';

/** Runs the system's Open and Save dialogs, choosing their start folder and adding missing file extensions. */
export class PathDialogs {
  constructor(
    private readonly manager: ProjectManager,
    private readonly settings: Settings,
    private readonly shell: Shell | undefined,
  ) {}

  /** The most recently used folder that still exists. */
  get startFolder(): string {
    const { lastFolder, recent } = this.settings;
    const folders = [lastFolder, ...recent.map((project) => path.dirname(project))];
    return folders.find((folder) => folder !== undefined && existsSync(folder)) ?? homedir();
  }

  /** Returns undefined on cancel. A save path includes its extension, and the user has confirmed any overwrite. */
  async choose(request: PathRequest): Promise<string | undefined> {
    const { purpose } = request;
    const isOpening = purpose === 'open' || purpose === 'open-folder';
    const chosen = isOpening
      ? await this.shell?.chooseToOpen({
          folder: this.startFolder,
          extensions: purpose === 'open' ? OPENED_EXTENSIONS : [],
        })
      : await this.#chooseToSave(path.join(this.startFolder, request.fileName ?? ''), this.#extensionsFor(request));
    if (chosen !== undefined) this.settings.setLastFolder(path.dirname(chosen));
    return chosen;
  }

  async #chooseToSave(suggested: string, extensions: readonly string[]): Promise<string | undefined> {
    const typed = await this.shell?.chooseToSave({ suggested, extensions });
    if (typed === undefined) return undefined;
    // The dialog confirmed overwriting only for the name as typed, and on Linux it adds no extension.
    const target = withExtension(typed, extensions);
    if (target === typed || !existsSync(target) || (await this.shell?.confirmReplace(target))) return target;
    return this.#chooseToSave(target, extensions);
  }

  #extensionsFor({ purpose, fileName = '' }: PathRequest): readonly string[] {
    const { copy } = this.manager;
    if (purpose === 'save' && copy) return extensionsOf(copy.current);
    const extension = path.extname(fileName).slice(1);
    return extension === '' ? [] : extensionsLike(extension);
  }
}
