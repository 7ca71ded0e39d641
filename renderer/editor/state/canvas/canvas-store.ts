import { createStore, type StoreApi } from 'zustand';
import type { CanvasApp } from '#shared/protocol/canvas-app';
import type { DesignNote, DesignReport, NodeRef } from '#shared/protocol/design';
import type { ToDevice } from '#shared/protocol/device';
import { DeviceFeed } from '#shared/protocol/device-feed';
import { NO_RESOURCES, type Resources } from '#shared/protocol/resources';
import type { Setup } from '#shared/protocol/setup';
import { CANVAS } from '#shared/protocol/sharing';
import type { DocumentState, DocumentStore } from '../document/document-store';
import { selectedNodes } from '../document/selection';
import { FrameLink } from './frame-link';
import { appearanceOf, defaultView, type ViewSettings } from './view-settings';

type Post = (message: ToDevice) => void;

interface CanvasState {
  readonly mode: 'design' | 'play';
  /** By id. With more than one, they show side by side. */
  readonly views: ReadonlyMap<string, ViewSettings>;
  /** Undefined while the views are fitted to the panel. */
  readonly zoom?: number;
  readonly fittedZoom: number;
  /** An app on the canvas fills the panel at its real size, until a device is chosen. */
  readonly fillsPanel: boolean;
  readonly notes: readonly DesignNote[];
  /** Whether a frame has rendered the project at least once. */
  readonly hasDrawn?: boolean;
}

/** The canvas's preview frames: their view settings, and the feed that keeps them in sync with the document. */
export class CanvasStore {
  readonly state: StoreApi<CanvasState>;
  readonly #frames = new Map<string, Post>();
  readonly #feed = new DeviceFeed((message) => this.broadcast(message));
  readonly #evaluations = new Map<number, (json: string | undefined) => void>();
  #resources = NO_RESOURCES;
  #preloadedFrame: FrameLink | undefined;
  #serial = 0;
  #lastSelectMessage = '';

  constructor(
    private readonly store: DocumentStore,
    public setup?: Setup,
  ) {
    const views = new Map([[CANVAS, defaultView(store.format)]]);
    this.state = createStore<CanvasState>(() => ({ mode: 'play', views, fittedZoom: 1, fillsPanel: true, notes: [] }));
    this.refresh();
    store.onChange(({ after, files }) => this.#feed.follow(after, files));
    store.state.subscribe((state, previous) => this.#onDocumentChange(state, previous));
  }

  get mode(): CanvasState['mode'] {
    return this.state.getState().mode;
  }

  get settings(): ViewSettings {
    return this.state.getState().views.get(CANVAS) ?? defaultView(this.store.format);
  }

  /** Starts the project in the preloaded frame, while the workbench is still rendering. */
  startInPreloadedFrame(preloadedFrame: FrameLink): void {
    this.#preloadedFrame = preloadedFrame;
    preloadedFrame.onConnect((post) => this.#attach(CANVAS, post));
  }

  linkFor(id: string, url: string): FrameLink {
    const preloadedFrame = id === CANVAS ? this.#preloadedFrame : undefined;
    if (preloadedFrame) this.#preloadedFrame = undefined;
    const link = preloadedFrame ?? FrameLink.create(url);
    if (!preloadedFrame) link.onConnect((post) => this.#attach(id, post));
    return link;
  }

  linkToApp(id: string, { url, assetsUrl }: Pick<CanvasApp, 'url' | 'assetsUrl'>): FrameLink {
    const link = FrameLink.createForApp(url);
    link.onConnect((post) => {
      post({ type: 'assets', url: assetsUrl });
      this.#attach(id, post);
    });
    return link;
  }

  #attach(id: string, post: Post): void {
    this.#frames.set(id, post);
    this.setView({}, id);
    post({ type: 'mode', mode: this.mode });
    post({ type: 'inspect', on: true });
    post({ type: 'check-design', on: id === CANVAS });
    post({ type: 'resources', resources: this.#resources });
    post(this.#feed.snapshot());
    post(this.#selectMessage());
  }

  send(id: string, message: ToDevice): void {
    this.#frames.get(id)?.(message);
  }

  broadcast(message: ToDevice, except?: string): void {
    for (const [id, post] of this.#frames) if (id !== except) post(message);
  }

  handleMessage(report: DesignReport): void {
    if (report.type === 'design-notes') this.state.setState({ notes: report.notes });
    if (report.type !== 'evaluated') return;
    this.#evaluations.get(report.serial)?.(report.json);
    this.#evaluations.delete(report.serial);
  }

  /** Evaluates a value at a node, and returns JSON text. Undefined while that node is not running. */
  evaluate(node: NodeRef, json: string): Promise<string | undefined> {
    const serial = this.#serial++;
    this.send(CANVAS, { type: 'evaluate', serial, node, json });
    return new Promise((resolve) => this.#evaluations.set(serial, resolve));
  }

  setResources(resources: Resources): void {
    if (JSON.stringify(resources) === JSON.stringify(this.#resources)) return;
    this.#resources = resources;
    this.broadcast({ type: 'resources', resources });
  }

  /** Called after a change of format or surface. A new surface has other device frames, so its views are reset. */
  applySetup(setup: Setup | undefined): void {
    const { format } = this.store;
    const isSameSurface = setup?.surface === this.setup?.surface;
    this.setup = setup;
    for (const id of isSameSurface ? [] : this.state.getState().views.keys()) this.setView(defaultView(format), id);
  }

  /** Sends the frames the whole project again. */
  refresh(project = this.store.project): void {
    this.#feed.replace({
      id: this.store.id,
      name: 'Preview',
      format: this.store.format.id,
      setup: this.setup,
      project,
    });
  }

  setMode(mode: CanvasState['mode']): void {
    this.state.setState({ mode });
    this.broadcast({ type: 'mode', mode });
    this.#syncSelection();
  }

  setView(change: Partial<ViewSettings>, id = CANVAS): void {
    const { views } = this.state.getState();
    const settings = { ...(views.get(id) ?? this.settings), ...change };
    this.state.setState({ views: new Map(views).set(id, settings) });
    this.send(id, { type: 'appearance', appearance: appearanceOf(settings) });
  }

  /** Adds a copy of the main view with these changes. */
  addView(change: Partial<ViewSettings>): void {
    this.setView(change, `view-${this.#serial++}`);
  }

  removeView(id: string): void {
    this.#frames.delete(id);
    this.state.setState(({ views }) => ({ views: new Map([...views].filter(([other]) => other !== id)) }));
  }

  #onDocumentChange({ selection, selectedBy, project }: DocumentState, previous: DocumentState): void {
    const hasChanged = this.#syncSelection();
    const isReselected = selection !== previous.selection && project === previous.project;
    if (selectedBy === 'canvas' || selectedBy === 'host' || !(hasChanged || isReselected)) return;
    this.broadcast({ type: 'reveal', node: selectedNodes(this.store.selected)[0] ?? null });
  }

  /** Sends the selection to the frames if it changed, and returns whether it did. */
  #syncSelection(): boolean {
    const message = this.#selectMessage();
    if (JSON.stringify(message) === this.#lastSelectMessage) return false;
    this.#lastSelectMessage = JSON.stringify(message);
    this.broadcast(message);
    return true;
  }

  #selectMessage(): ToDevice {
    // Outlining every tapped node would be distracting in Play mode.
    const isFromPlaying = this.mode === 'play' && this.store.state.getState().selectedBy === 'canvas';
    const [node = null, ...others] = isFromPlaying ? [] : selectedNodes(this.store.selected);
    return { type: 'select', node, others };
  }
}
