import type { WebSocket } from 'ws';
import { editorCalls, hostCalls, type HostState } from '#shared/protocol/editor';
import { createPeer, type Peer } from '#shared/protocol/rpc';
import { CanvasAppMonitor } from './canvas-app/canvas-app-monitor';
import { DeviceServer, type ShareOptions } from './devices/device-server';
import { editorRequests } from './editor-requests';
import { VERSION } from './locations';
import { OpenExports } from './open-exports';
import { OpenProjectRecord } from './open-hosts';
import { PathDialogs } from './path-dialogs';
import { RenderWorkerClient } from './render-worker-client';
import { OpenPictures } from './pictures/open-pictures';
import { ProjectAccess } from './project/project-access';
import { ProjectCode } from './code/project-code';
import { ProjectManager } from './project/project-manager';
import { Recovery } from './recovery/recovery';
import { startCanvasServer, startEditorServer } from './servers/editor-server';
import { type GuardedServer, onText } from './servers/guarded-server';
import type { ProjectServices } from './services';
import { Settings } from './settings';
import type { Shell } from './shell';
import { WorkspaceManager } from './workspace/workspace-manager';

export interface HostOptions extends ShareOptions {
  readonly path?: string;
  readonly port?: number;
  readonly share?: boolean;
  readonly trust?: boolean;
  /** The address of the page that is the canvas. */
  readonly app?: string;
  readonly shell?: Shell;
}

export interface HostUrls {
  readonly editor: string;
  readonly companion?: string;
  readonly package?: string;
}

/** Every device acknowledges every edit, so device status is sent to the editor in batches. */
const DEVICE_STATUS_BATCH_MS = 60;

/** Owns the open project and the servers, and keeps every editor and device in sync with the project. */
export class Host implements ProjectServices {
  readonly manager = new ProjectManager();
  readonly access: ProjectAccess;
  readonly exports: OpenExports;
  readonly devices: DeviceServer;
  readonly code: ProjectCode;
  readonly canvasApp: CanvasAppMonitor;
  readonly recovery: Recovery;
  readonly dialogs: PathDialogs;
  readonly workspaces: WorkspaceManager;
  readonly #renderWorker = new RenderWorkerClient();
  readonly #pictures = new OpenPictures(this.manager);
  readonly #settings: Settings;
  readonly #openRecord: OpenProjectRecord;
  readonly #editors = new Map<WebSocket, Peer<typeof editorCalls>>();
  #canvasServer: GuardedServer | undefined;
  #editorServer: GuardedServer | undefined;
  #broadcastTimer: NodeJS.Timeout | undefined;
  #lastState = '';

  private constructor(private readonly options: HostOptions) {
    this.#settings = new Settings(options.home);
    this.dialogs = new PathDialogs(this.manager, this.#settings, options.shell);
    this.#openRecord = new OpenProjectRecord(options.home);
    this.access = new ProjectAccess(this.manager, options.home);
    this.recovery = new Recovery(this.manager, this.access.flows, options.home);
    this.recovery.on('changed', () => this.#broadcastState());
    this.exports = new OpenExports(this.manager, this.access, this.#renderWorker);
    this.devices = new DeviceServer(this, options);
    this.code = new ProjectCode(this.manager, this.access, this.#renderWorker, options.home);
    this.canvasApp = new CanvasAppMonitor(this, (port) => this.#isOwnPort(port), options.app);
    this.workspaces = new WorkspaceManager(this.manager, this.code, this.#settings, options.home);
    this.workspaces.on('changed', () => this.#editors.forEach((editor) => this.#sendWorkspace(editor)));
    const broadcastAccess = (): void => this.#editors.forEach((editor) => this.#sendAccess(editor));
    this.access.on('changed', broadcastAccess);
    this.code.on('changed', broadcastAccess);
    this.canvasApp.on('changed', broadcastAccess);
    this.#pictures.on('changed', broadcastAccess);
    this.manager.on('opened', (location) => this.#noteLocation(location));
    this.manager.on('located', (location) => this.#noteLocation(location));
    this.manager.on('status', () => this.#broadcastState());
    this.manager.on('replaced', () => this.#editors.forEach((editor) => this.#sendProject(editor)));
    this.manager.on('edited', ({ step }, author) => {
      for (const [socket, editor] of this.#editors) if (socket !== author) editor.notify('stepped', step);
    });
    this.devices.on('changed', () => {
      this.#broadcastTimer ??= setTimeout(() => this.#broadcastState(), DEVICE_STATUS_BATCH_MS).unref();
    });
    this.devices.hub.on('message', (id, message) => {
      for (const editor of this.#editors.values()) editor.notify('heardDevice', { id, message });
    });
  }

  static async start(options: HostOptions): Promise<Host> {
    const host = new Host(options);
    try {
      await host.#listen();
    } catch (error) {
      await host.close();
      throw error;
    }
    return host;
  }

  get urls(): HostUrls {
    const editor = this.#editorServer?.url ?? '';
    const sharing = this.devices.state;
    return sharing ? { editor, companion: sharing.url, package: sharing.packageUrl } : { editor };
  }

  async close(): Promise<void> {
    this.#openRecord.remove();
    await this.workspaces.dispose();
    await this.canvasApp.close();
    await Promise.all([this.#editorServer?.close(), this.#canvasServer?.close(), this.devices.close()]);
    await this.recovery.close();
    await this.manager.close();
    await Promise.all([this.code.close(), this.#renderWorker.close()]);
  }

  async #listen(): Promise<void> {
    const { path, port = 0, share } = this.options;
    if (path !== undefined) await this.workspaces.open(path, { trust: this.options.trust });
    this.#canvasServer = await startCanvasServer(this);
    this.#editorServer = await startEditorServer({
      manager: this.manager,
      access: this.access,
      exports: this.exports,
      port,
      canvasUrl: this.#canvasServer.url,
      hasCanvasApp: () => this.canvasApp.state !== undefined,
      onConnect: (socket) => this.#connectEditor(socket),
    });
    this.#openRecord.write(this.manager.location, this.#editorServer.url);
    await this.canvasApp.refresh();
    await (share ? this.devices.setOn(true) : this.devices.resume());
  }

  #isOwnPort(port: string): boolean {
    return [this.#editorServer, this.#canvasServer].some((server) => String(server?.port) === port);
  }

  #noteLocation(location: string | undefined): void {
    if (location !== undefined && !this.workspaces.contains(location)) this.#settings.remember(location);
    this.#openRecord.write(location, this.#editorServer?.url);
  }

  #connectEditor(socket: WebSocket): void {
    const services = {
      manager: this.manager,
      access: this.access,
      code: this.code,
      canvasApp: this.canvasApp,
      exports: this.exports,
      devices: this.devices,
      recovery: this.recovery,
      settings: this.#settings,
      dialogs: this.dialogs,
      workspaces: this.workspaces,
      shell: this.options.shell,
    };
    const editor: Peer<typeof editorCalls> = createPeer({
      local: hostCalls,
      handlers: editorRequests(services, socket, (command) => editor.notify('runCommand', command)),
      remote: editorCalls,
      send: (data) => socket.send(data),
    });
    this.access.flows.update();
    this.#editors.set(socket, editor);
    onText(socket, (text) => editor.receive(text));
    socket.on('close', () => this.#editors.delete(socket));
    this.#sendAccess(editor);
    this.#sendWorkspace(editor);
    this.#sendProject(editor);
    editor.notify('state', this.#state());
  }

  #sendAccess(editor: Peer<typeof editorCalls>): void {
    editor.notify('access', {
      ...this.access.summary,
      code: this.code.status,
      app: this.canvasApp.state,
      pictures: [...this.#pictures.types],
    });
  }

  #sendWorkspace(editor: Peer<typeof editorCalls>): void {
    editor.notify('workspace', this.workspaces.state ?? null);
  }

  #sendProject(editor: Peer<typeof editorCalls>): void {
    editor.notify('project', this.manager.copy?.snapshot() ?? null);
  }

  #broadcastState(): void {
    clearTimeout(this.#broadcastTimer);
    this.#broadcastTimer = undefined;
    const state = this.#state();
    const serialised = JSON.stringify(state);
    if (serialised === this.#lastState) return;
    this.#lastState = serialised;
    this.options.shell?.showStatus(state.status);
    for (const editor of this.#editors.values()) editor.notify('state', state);
  }

  #state(): HostState {
    return {
      version: VERSION,
      isDesktop: this.options.shell !== undefined,
      previewUrl: this.#canvasServer?.url ?? '',
      recent: this.#settings.recent,
      preferences: this.#settings.preferences,
      status: this.manager.status,
      sharing: this.devices.state,
      recovery: this.recovery.state,
    };
  }
}
