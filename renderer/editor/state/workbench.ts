import { createStore, type StoreApi } from 'zustand';
import { shallow } from 'zustand/shallow';
import { loadDialect } from '#shared/document/dialects';
import { createSerialQueue } from '#shared/util/serial-queue';
import { parseFlows } from '#shared/flows/flows-file';
import type { Format } from '#shared/formats/interface/format';
import { formatById } from '#shared/formats/registry';
import { createProject, type Project } from '#shared/package/project';
import { identityOf } from '#shared/protocol/device-feed';
import type {
  Access,
  HostState,
  MenuCommand,
  Preferences,
  ProjectSnapshot,
  ProjectStep,
} from '#shared/protocol/editor';
import type { PictureTypes } from '#shared/protocol/pictures';
import { NO_RESOURCES } from '#shared/protocol/resources';
import { CANVAS } from '#shared/protocol/sharing';
import { CanvasStore } from './canvas/canvas-store';
import { FrameLink } from './canvas/frame-link';
import { viewFrom } from './canvas/view-settings';
import { DevicesStore } from './devices/devices-store';
import { type HostClient, createHostClient } from './connection/host-client';
import { editSideFile } from './connection/side-files';
import { TextSync } from './connection/text-sync';
import { Overlays } from '../ui/dialogs/overlays';
import { DocumentStore } from './document/document-store';
import { keepFormatCurrent } from './document/format-updates';
import { type Problems, watchProblems } from './problems/problems-store';
import { DragController } from './drag/drag-controller';
import { FlowsStore } from './flows/flows-store';
import { WorkspaceStore } from './workspace/workspace-store';

/** The stores of one open project. They are replaced when another project opens. */
export interface OpenProject {
  readonly document: DocumentStore;
  readonly sync: TextSync;
  readonly canvas: CanvasStore;
  readonly devices: DevicesStore;
  readonly flows: FlowsStore;
  readonly drags: DragController;
  readonly problems: StoreApi<Problems>;
  readonly pictures: StoreApi<PictureTypes>;
  readonly panels: StoreApi<PanelState>;
}

export type InspectorTab =
  | 'Problems'
  | 'Element'
  | 'State'
  | 'Actions'
  | 'Network'
  | 'Console'
  | 'Flows'
  | 'Stream'
  | 'Catalog'
  | 'Audit'
  | 'Translations';
export type SideTab = 'Layers' | 'Insert' | 'Files';

interface PanelState {
  readonly inspectorTab: InspectorTab;
  readonly isInspectorOpen: boolean;
  readonly sideTab: SideTab;
  readonly isCodeOpen: boolean;
  /** A right-docked inspector in a narrow window leaves no room for the code. Opening the code moves the inspector. */
  readonly isCodeAutoHidden?: boolean;
  /** A position for the code panel to reveal and focus. */
  readonly codeTarget?: { readonly line: number; readonly column: number };
}

interface WorkbenchState {
  readonly isConnected: boolean;
  /** Absent until the host has answered for the first time. */
  readonly host?: HostState;
  readonly access: Access;
  readonly open?: OpenProject;
}

/** The root of the editor's state. Panels and commands reach every store through it. */
export class Workbench {
  readonly state = createStore<WorkbenchState>(() => ({
    isConnected: true,
    access: { resources: NO_RESOURCES, wantedHosts: [], storedItems: 0, sideTexts: {}, code: { state: 'none' } },
  }));
  readonly overlays = new Overlays();
  readonly specs = new WorkspaceStore();
  readonly host: HostClient;
  /** A project's format is loaded on demand, and edits to the project must wait for that. */
  readonly #enqueue = createSerialQueue();
  #preloadedFrame = FrameLink.fromPreloadedFrame();

  constructor(onMenuCommand: (command: MenuCommand) => void) {
    this.host = createHostClient(
      {
        state: (host) => this.#receiveState(host),
        access: (access) => {
          this.state.setState({ access });
          this.open?.canvas.setResources(access.resources);
          if (this.open) syncPictureTypes(this.open, access);
        },
        workspace: (workspace) => this.specs.receive(workspace ?? undefined),
        project: (snapshot) => this.#enqueue(() => this.#receiveProject(snapshot)),
        stepped: (step) => this.#enqueue(() => this.#receiveStep(step)),
        heardDevice: ({ id, message }) => this.open?.devices.handleMessage(id, message),
        runCommand: onMenuCommand,
      },
      (isConnected) => this.state.setState({ isConnected }),
    );
  }

  get open(): OpenProject | undefined {
    return this.state.getState().open;
  }

  get hostState(): HostState | undefined {
    return this.state.getState().host;
  }

  get hasUnsavedWork(): boolean {
    return (this.hostState?.status?.unsaved.length ?? 0) > 0 || (this.open?.sync.hasUnconfirmedChanges ?? false);
  }

  updatePreferences(change: (current: Preferences) => Partial<Preferences>): void {
    const host = this.hostState;
    if (!host) return;
    const preferences = { ...host.preferences, ...change(host.preferences) };
    this.state.setState({ host: { ...host, preferences } });
    this.host.notify('setPreferences', preferences);
  }

  #receiveState(host: HostState): void {
    // This window's preferences are newer than any that the host sends back.
    this.state.setState({ host: { ...host, preferences: this.hostState?.preferences ?? host.preferences } });
    this.open?.devices.syncWithSharing(host.sharing);
  }

  async #receiveStep(step: ProjectStep): Promise<void> {
    for (const file of step.files) if ('isEntry' in file) await loadDialect(file.path);
    this.open?.sync.receiveStep(step);
  }

  /** Calls the host, and resolves only after the steps and snapshots received earlier have been applied. */
  readonly callInOrder: HostClient['call'] = async (name, input) => {
    const answer = await this.host.call(name, input);
    return this.#enqueue(() => Promise.resolve(answer));
  };

  async #receiveProject(snapshot: ProjectSnapshot | null): Promise<void> {
    if (snapshot) await loadDialect(snapshot.contents.entry);
    const { open } = this;
    if (snapshot && open?.document.id === snapshot.id) return this.#reloadProject(open, snapshot);
    const next = snapshot ? await openProject(snapshot, this) : undefined;
    open?.flows.stop();
    open?.devices.inspect(CANVAS);
    if (next) this.#startProject(next);
    else this.#preloadedFrame?.close();
    this.#preloadedFrame = undefined;
    this.state.setState({ open: next });
  }

  #startProject(open: OpenProject): void {
    const { document, canvas, devices } = open;
    const { access } = this.state.getState();
    const view = access.settings?.view;
    canvas.setResources(access.resources);
    syncPictureTypes(open, access);
    keepFormatCurrent(document, () => this.#publishFormatChange());
    if (view?.device !== undefined) canvas.state.setState({ fillsPanel: false });
    if (view) canvas.setView(viewFrom(view, document.format.preview.frames));
    devices.syncWithSharing(this.hostState?.sharing);
    if (access.app) this.#preloadedFrame?.close();
    else if (this.#preloadedFrame) canvas.startInPreloadedFrame(this.#preloadedFrame);
  }

  async #reloadProject(open: OpenProject, snapshot: ProjectSnapshot): Promise<void> {
    const { document, canvas, sync } = open;
    sync.receiveSnapshot(snapshot);
    const identity = identityOf({ id: document.id, format: document.format.id, setup: canvas.setup });
    if (identityOf(snapshot) !== identity || snapshot.setup?.appCatalog !== canvas.setup?.appCatalog) {
      document.setFormat(await loadFormat(snapshot, document.project));
      canvas.applySetup(snapshot.setup);
      this.#publishFormatChange();
    }
    canvas.refresh();
  }

  /** Replaces `open` with a copy, so that every panel reads the format again. */
  #publishFormatChange(): void {
    this.state.setState(({ open }) => ({ open: open && { ...open } }));
  }
}

function syncPictureTypes({ pictures }: OpenProject, access: Access): void {
  const types = new Map(access.pictures);
  if (!shallow<PictureTypes>(types, pictures.getState())) pictures.setState(types, true);
}

function loadFormat({ format, setup, catalog }: ProjectSnapshot, project: Project): Promise<Format> {
  return formatById(format).load(project, { surface: setup?.surface, catalog });
}

async function openProject(snapshot: ProjectSnapshot, workbench: Workbench): Promise<OpenProject> {
  const { host, overlays, callInOrder: call } = workbench;
  const project = createProject(snapshot.contents);
  const document = new DocumentStore(snapshot.id, await loadFormat(snapshot, project), project);
  const canvas = new CanvasStore(document, snapshot.setup);
  const panels = createStore<PanelState>(() => ({
    inspectorTab: 'Problems',
    isInspectorOpen: true,
    sideTab: 'Layers',
    isCodeOpen: true,
  }));
  const flows: FlowsStore = new FlowsStore({
    send: (device, message) => devices.send(device, message),
    edit: (plan) =>
      overlays.attempt(() => editSideFile(workbench, 'flows.json', (text) => plan(parseFlows(text).flows))),
    warn: (message) => overlays.notify(message, 'failed'),
  });
  const devices = new DevicesStore(document, canvas, host, {
    onPicked: () => !flows.isBusy && panels.setState({ inspectorTab: 'Element', isInspectorOpen: true }),
    onSampleDataEdit: (edit) => overlays.attempt(() => editSideFile(workbench, 'data.json', [edit])),
    onMessage: (device, message) => flows.handleMessage(device, message),
    onStep: (step) => flows.recordStep(step),
  });
  const pictures = createStore<PictureTypes>(() => new Map());
  return {
    document,
    canvas,
    panels,
    devices,
    flows,
    drags: new DragController(),
    sync: new TextSync(document, { call }, snapshot, (message) => overlays.notify(message, 'failed')),
    pictures,
    problems: watchProblems(document, pictures),
  };
}
