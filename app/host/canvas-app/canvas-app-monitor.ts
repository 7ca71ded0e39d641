import { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { APP_URL_ADVICE, type CanvasApp, isLoopbackName, parseAppUrl } from '#shared/protocol/canvas-app';
import type { CustomCatalog } from '#shared/protocol/setup';
import { createSerialQueue } from '#shared/util/serial-queue';
import { saveSetting } from '../project/save-setting';
import { settingsFilesFor } from '../project/settings-lookup';
import { createCompanionSource } from '../servers/companion-app';
import type { GuardedServer } from '../servers/guarded-server';
import type { ProjectServices } from '../services';
import { startAssetServer } from './asset-server';
import { isListening } from './is-listening';

const POLL_MS = 1500;

/** Knows which app is the canvas, whether it may be shown, and whether it is running. */
export class CanvasAppMonitor extends EventEmitter<{ changed: [] }> {
  state: CanvasApp | undefined;
  /** From `--app`, or chosen for a project that is not saved. It wins over the settings. */
  #override: string | undefined;
  #assetServer: GuardedServer | undefined;
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;
  readonly #enqueue = createSerialQueue();

  constructor(
    private readonly services: ProjectServices,
    private readonly isOwnPort: (port: string) => boolean,
    override: string | undefined,
  ) {
    super();
    this.#override = override;
    services.access.on('changed', () => void this.refresh());
  }

  /** The empty address chooses the built-in preview. */
  async choose(text: string): Promise<void> {
    const url = text === '' ? '' : this.#usableUrl(text)?.href;
    if (url === undefined) throw new Error(APP_URL_ADVICE);
    const { access } = this.services;
    this.#override = access.location === undefined ? url : undefined;
    if (access.location !== undefined && url !== (access.settings.app ?? '')) {
      // One app draws all of a repository's specs, so shared settings are preferred.
      const files = settingsFilesFor(access.location, access.side.texts['settings.json']);
      const file = files.find(({ settings }) => settings.app !== undefined) ?? files[1];
      await saveSetting(file?.owner ?? access.location, 'app', url);
      access.rereadSettings();
    }
    await this.refresh();
  }

  /** Uses this address for the rest of the run, and stores nothing. */
  override(url: string): Promise<void> {
    this.#override = url;
    return this.refresh();
  }

  useCatalog(appCatalog: CustomCatalog): Promise<void> {
    return this.services.manager.choose({ appCatalog: this.state && appCatalog });
  }

  refresh(): Promise<void> {
    return this.#enqueue(async () => {
      clearTimeout(this.#timer);
      const url = this.#isClosed ? undefined : this.#usableUrl(this.#override ?? this.services.access.settings.app);
      if (url?.href !== this.state?.url) void this.services.manager.choose({ appCatalog: undefined });
      if (!url) return this.#setState(undefined);

      this.#assetServer ??= await startAssetServer(createCompanionSource(this.services));
      const app = { url: url.href, assetsUrl: this.#assetServer.url };
      const isAllowed = isLoopbackName(url.hostname) || this.services.access.resources.allowedHosts.includes(url.host);
      if (!isAllowed) return this.#setState({ ...app, status: 'blocked' });
      if (url.href !== this.state?.url) this.#setState({ ...app, status: 'checking' });
      this.#setState({ ...app, status: (await isListening(url)) ? 'running' : 'stopped' });
      this.#timer = setTimeout(() => void this.refresh(), POLL_MS).unref();
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.refresh();
    await this.#assetServer?.close();
  }

  /** A frame on the editor's own origin could reach the editor. */
  #usableUrl(text: string | undefined): URL | undefined {
    const url = text ? parseAppUrl(text) : undefined;
    return url && isLoopbackName(url.hostname) && this.isOwnPort(url.port) ? undefined : url;
  }

  #setState(state: CanvasApp | undefined): void {
    if (isDeepStrictEqual(state, this.state)) return;
    this.state = state;
    this.emit('changed');
  }
}
