import { EventEmitter } from 'node:events';
import { createSerialQueue } from '#shared/util/serial-queue';
import { parseSettings } from '#shared/package/project-settings';
import type { CodeSources, CodeStatus } from '#shared/protocol/setup';
import type { RenderWorkerClient } from '../render-worker-client';
import { describeError } from '../system-error';
import { type BundleResult, watchBundle } from './bundle';
import type { ProjectAccess } from '../project/project-access';
import { type CustomCode, createCustomCode } from '../project/project-format';
import { folderOf } from '../project/side-files';
import type { ProjectManager } from '../project/project-manager';

/** Reloads the open project's format when its settings change or, once it is trusted, when its code changes. */
export class ProjectCode extends EventEmitter<{ changed: [] }> {
  status: CodeStatus = { state: 'none' };
  #code: CustomCode | undefined;
  /** What is being watched, as JSON text. */
  #watched = '';
  #stopWatching: (() => Promise<void>) | undefined;
  readonly #enqueue = createSerialQueue();

  constructor(
    private readonly manager: ProjectManager,
    private readonly access: ProjectAccess,
    private readonly renderWorker: RenderWorkerClient,
  ) {
    super();
    access.on('changed', () => void this.#enqueue(() => this.#sync()));
  }

  close(): Promise<void> {
    return this.#enqueue(async () => this.#stopWatching?.());
  }

  async #sync(): Promise<void> {
    const { location, isTrusted } = this.access;
    const { code = {} } = parseSettings(this.access.side.texts['settings.json']).settings;
    const watched = JSON.stringify([this.manager.copy?.id, location, code, isTrusted]);
    if (watched !== this.#watched) {
      this.#watched = watched;
      this.#code = undefined;
      await this.#stopWatching?.();
      this.#stopWatching = undefined;
      if (location === undefined || Object.keys(code).length === 0) this.#setStatus({ state: 'none' });
      else if (isTrusted) await this.#watch(folderOf(location), code, watched);
      else this.#setStatus({ state: 'untrusted' });
    }
    await this.#apply();
  }

  async #watch(folder: string, code: CodeSources, watched: string): Promise<void> {
    this.#setStatus({ state: 'building' });
    const onBundled = (bundled: BundleResult): void =>
      void this.#enqueue(async () => watched === this.#watched && this.#loadBundle(bundled));
    try {
      this.#stopWatching = await watchBundle(folder, code, onBundled);
    } catch (error) {
      this.#setStatus({ state: 'failed', problem: describeError(error) });
    }
  }

  /** While the code is broken, the last working bundle stays in use. */
  async #loadBundle(bundled: BundleResult): Promise<void> {
    try {
      this.#code = await createCustomCode(bundled, this.renderWorker);
      await this.#apply();
      this.#setStatus({ state: 'ready' });
    } catch (error) {
      this.#setStatus({ state: 'failed', problem: describeError(error) });
    }
  }

  #apply(): Promise<void> {
    const { surface } = parseSettings(this.access.side.texts['settings.json']).settings;
    return this.manager.choose({ surface, customCode: this.#code });
  }

  #setStatus(status: CodeStatus): void {
    this.status = status;
    this.emit('changed');
  }
}
