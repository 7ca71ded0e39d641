import { EventEmitter } from 'node:events';
import { takingTurns } from '#shared/document/turns';
import { parseSettings } from '#shared/package/project-settings';
import type { CodeSources, CodeStatus } from '#shared/protocol/setup';
import type { Press } from '../press';
import { causeOf } from '../system-error';
import { type Bundled, watchBundle } from './bundle';
import type { ProjectAccess } from './project-access';
import { type OwnCode, ownCodeFrom } from './project-format';
import { folderOf } from './side-files';
import type { Workspace } from './workspace';

/** Keeps the open project's format in step with its settings and, once it is trusted, with its own code. */
export class ProjectCode extends EventEmitter<{ changed: [] }> {
  status: CodeStatus = { state: 'none' };
  #own: OwnCode | undefined;
  /** What is being watched, as JSON text. */
  #watched = '';
  #stopWatching: (() => Promise<void>) | undefined;
  readonly #inTurn = takingTurns();

  constructor(
    private readonly workspace: Workspace,
    private readonly access: ProjectAccess,
    private readonly press: Press,
  ) {
    super();
    access.on('changed', () => void this.#inTurn(() => this.#follow()));
  }

  close(): Promise<void> {
    return this.#inTurn(async () => this.#stopWatching?.());
  }

  async #follow(): Promise<void> {
    const { location, isTrusted } = this.access;
    const { code = {} } = parseSettings(this.access.side.texts['settings.json']).settings;
    const watched = JSON.stringify([this.workspace.copy?.id, location, code, isTrusted]);
    if (watched !== this.#watched) {
      this.#watched = watched;
      this.#own = undefined;
      await this.#stopWatching?.();
      this.#stopWatching = undefined;
      if (location === undefined || Object.keys(code).length === 0) this.#report({ state: 'none' });
      else if (isTrusted) await this.#watch(folderOf(location), code, watched);
      else this.#report({ state: 'untrusted' });
    }
    await this.#apply();
  }

  async #watch(folder: string, code: CodeSources, watched: string): Promise<void> {
    this.#report({ state: 'building' });
    const onBundled = (bundled: Bundled): void =>
      void this.#inTurn(async () => watched === this.#watched && this.#take(bundled));
    try {
      this.#stopWatching = await watchBundle(folder, code, onBundled);
    } catch (error) {
      this.#report({ state: 'failed', problem: causeOf(error) });
    }
  }

  /** While the code is broken, the last that worked stays in use. */
  async #take(bundled: Bundled): Promise<void> {
    try {
      this.#own = await ownCodeFrom(bundled, this.press);
      await this.#apply();
      this.#report({ state: 'ready' });
    } catch (error) {
      this.#report({ state: 'failed', problem: causeOf(error) });
    }
  }

  #apply(): Promise<void> {
    const { surface } = parseSettings(this.access.side.texts['settings.json']).settings;
    return this.workspace.choose({ surface, own: this.#own });
  }

  #report(status: CodeStatus): void {
    this.status = status;
    this.emit('changed');
  }
}
