import { EventEmitter } from 'node:events';
import type { CodeSources, CodeStatus } from '#shared/protocol/setup';
import { createSerialQueue } from '#shared/util/serial-queue';
import { codeLocations } from '../pictures/public-files';
import type { ProjectAccess } from '../project/project-access';
import { type CustomCode, createCustomCode } from '../project/project-format';
import type { ProjectManager } from '../project/project-manager';
import { saveSetting } from '../project/save-setting';
import { settingsFilesFor } from '../project/settings-lookup';
import type { RenderWorkerClient } from '../render-worker-client';
import { describeError } from '../system-error';
import { type BundleResult, watchBundle } from './bundle';
import { distrustFoldersAbove, isCodeTrusted, setOwnerTrust } from './code-trust';
import { discoverCode } from './discover-code';
import { type CodeLocation, configuredCode } from './locate-code';

/** Finds the open project's code, and reloads its format when the settings change or, once trusted, the code does. */
export class ProjectCode extends EventEmitter<{ changed: []; trusted: [] }> {
  status: CodeStatus = { state: 'none' };
  #location: CodeLocation | undefined;
  #discovery: { readonly key: string; readonly found: Promise<CodeLocation | undefined> } | undefined;
  #code: CustomCode | undefined;
  /** What is being watched, as JSON text. It names no project, so specs that share their code share one build. */
  #watched = '';
  #stopWatching: (() => Promise<void>) | undefined;
  readonly #enqueue = createSerialQueue();

  constructor(
    private readonly manager: ProjectManager,
    private readonly access: ProjectAccess,
    private readonly renderWorker: RenderWorkerClient,
    private readonly home: string,
  ) {
    super();
    const syncSoon = (): void =>
      void this.#enqueue(() => this.#sync()).catch((error) => this.#setStatus('failed', describeError(error)));
    access.on('changed', syncSoon);
    manager.on('replaced', syncSoon);
  }

  /** Trust is recorded where the code is named, so it holds for every spec that shares those settings. */
  trust(isTrusted: boolean): Promise<void> {
    return this.#enqueue(async () => {
      await this.#sync();
      const { location } = this.access;
      if (location === undefined) return this.access.trust(isTrusted);
      const owners = this.#location?.owners ?? [location];
      for (const owner of owners.filter((it) => it !== location)) setOwnerTrust(this.home, owner, isTrusted);
      if (!isTrusted) distrustFoldersAbove(this.home, location);
      if (!isTrusted || owners.includes(location)) this.access.trust(isTrusted);
      await this.#sync();
      this.emit('trusted');
    });
  }

  /** Writes the modules to the settings that name them now, or for discovered code, to its package's. */
  async saveSources(sources: CodeSources): Promise<void> {
    const owner = this.#location?.owners[0] ?? this.access.location;
    if (owner === undefined) throw new Error('Save the project first, since modules are found from its folder.');
    await saveSetting(owner, 'code', sources);
    this.access.rereadSettings();
  }

  close(): Promise<void> {
    return this.#enqueue(async () => this.#stopWatching?.());
  }

  async #locate(): Promise<CodeLocation | undefined> {
    const [{ location, side }, { copy }] = [this.access, this.manager];
    if (location === undefined || !copy?.format.authoring.takesCode) return undefined;
    const configured = configuredCode(settingsFilesFor(location, side.texts['settings.json']));
    if (configured) return configured;
    const key = JSON.stringify([copy.id, location]);
    if (this.#discovery?.key !== key)
      this.#discovery = { key, found: discoverCode(location, copy.project, copy.format) };
    return this.#discovery.found;
  }

  async #sync(): Promise<void> {
    const { copy } = this.manager;
    const code = await this.#locate();
    // The project that replaced this one has queued a sync of its own.
    if (copy !== this.manager.copy) return;
    this.#location = code;
    const { location = '' } = this.access;
    const isTrusted = code !== undefined && (this.access.isTrusted || isCodeTrusted(this.home, location, code));
    const watched = JSON.stringify([code?.folder, code?.sources, isTrusted]);
    if (watched !== this.#watched) {
      this.#watched = watched;
      this.#code = undefined;
      await this.#stopWatching?.();
      this.#stopWatching = undefined;
      if (isTrusted) await this.#watch(code, watched);
      else this.#setStatus(code ? 'untrusted' : 'none');
    } else if (code?.isDiscovered !== this.status.isDiscovered) {
      this.#setStatus(this.status.state, this.status.problem);
    }
    await this.#apply();
  }

  async #watch({ folder, sources }: CodeLocation, watched: string): Promise<void> {
    this.#setStatus('building');
    const onBundled = (bundled: BundleResult): void =>
      void this.#enqueue(
        async () => watched === this.#watched && this.#loadBundle(bundled, codeLocations(folder, sources)),
      );
    try {
      this.#stopWatching = await watchBundle(folder, sources, onBundled);
    } catch (error) {
      this.#setStatus('failed', describeError(error));
    }
  }

  /** While the code is broken, the last working bundle stays in use. */
  async #loadBundle(bundled: BundleResult, locations: readonly string[]): Promise<void> {
    try {
      this.#code = { ...(await createCustomCode(bundled, this.renderWorker)), locations };
      await this.#apply();
      this.#setStatus('ready');
    } catch (error) {
      this.#setStatus('failed', describeError(error));
    }
  }

  #apply(): Promise<void> {
    return this.manager.choose({ surface: this.access.settings.surface, customCode: this.#code });
  }

  #setStatus(state: CodeStatus['state'], problem?: string): void {
    const { folder, sources, isDiscovered } = this.#location ?? {};
    this.status = { state, problem, folder, sources, isDiscovered };
    this.emit('changed');
  }
}
