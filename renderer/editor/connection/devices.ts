import { createStore } from 'zustand';
import type {
  ActionEntry,
  Appearance,
  ConsoleEntry,
  FromDevice,
  InspectorMessage,
  StateScope,
  ToDevice,
} from '#shared/protocol/device';
import { DeviceFeed } from '#shared/protocol/device-feed';
import { NO_RESOURCES, type Resources } from '#shared/protocol/resources';
import { DEVICE_MODELS, type DeviceModel, screenOf } from '../canvas/screens';
import type { DocumentStore } from '../document/document-store';
import type { HostCalls } from './host-link';

export const CANVAS = 'canvas';

const MAX_LOGGED = 500;

type Logged<Entry> = readonly (Entry & { readonly serial: number })[];

export interface Report {
  readonly scopes: readonly StateScope[];
  readonly hostEvents: readonly string[];
  readonly actions: Logged<ActionEntry>;
  readonly messages: Logged<ConsoleEntry>;
}

interface CanvasSettings extends Required<Pick<Appearance, 'colorScheme' | 'textScale'>> {
  readonly mode: 'design' | 'play';
  readonly model: DeviceModel;
  readonly isLandscape: boolean;
  readonly locale?: string;
}

interface DevicesState {
  readonly canvas: CanvasSettings;
  /** The device that the inspector shows. */
  readonly inspected: string;
  readonly reports: ReadonlyMap<string, Report>;
}

export const EMPTY_REPORT: Report = { scopes: [], hostEvents: [], actions: [], messages: [] };

/** The editor's end of the device protocol. The canvas is fed from here; phones are fed by the host, which relays. */
export class Devices {
  readonly state = createStore<DevicesState>(() => ({
    canvas: { mode: 'play', model: DEVICE_MODELS[0], isLandscape: false, colorScheme: 'light', textScale: 1 },
    inspected: CANVAS,
    reports: new Map(),
  }));
  #toCanvas: ((message: ToDevice) => void) | undefined;
  readonly #feed = new DeviceFeed((message) => this.#toCanvas?.(message));
  #lastSelection = '';
  #serial = 0;
  #resources = NO_RESOURCES;

  constructor(
    private readonly store: DocumentStore,
    private readonly host: HostCalls,
  ) {
    this.refreshCanvas();
    store.onChange(({ after, path, changes }) => this.#feed.change(after, path, changes));
    store.state.subscribe(() => this.#showSelection());
  }

  /** Call when the canvas frame says hello. */
  attachCanvas(post: (message: ToDevice) => void): void {
    this.#toCanvas = post;
    this.#lastSelection = '';
    this.setCanvas({});
    post({ type: 'inspect', on: true });
    post({ type: 'resources', resources: this.#resources });
    post(this.#feed.snapshot());
  }

  get canvas(): CanvasSettings {
    return this.state.getState().canvas;
  }

  setResources(resources: Resources): void {
    if (JSON.stringify(resources) === JSON.stringify(this.#resources)) return;
    this.#resources = resources;
    this.#toCanvas?.({ type: 'resources', resources });
  }

  /** Sends the canvas the whole project again. */
  refreshCanvas(): void {
    const { id, format, project } = this.store;
    this.#feed.replace({ id, name: 'Preview', format: format.id, project });
  }

  setCanvas(settings: Partial<CanvasSettings>): void {
    this.state.setState({ canvas: { ...this.canvas, ...settings } });
    const { mode, model, isLandscape, ...rest } = this.canvas;
    this.tell(CANVAS, { type: 'mode', mode });
    this.tell(CANVAS, {
      type: 'appearance',
      appearance: { ...rest, platform: model.platform, screen: screenOf(model, isLandscape) },
    });
    this.#showSelection();
  }

  inspect(id: string): void {
    const previous = this.state.getState().inspected;
    // The canvas always reports, since its taps select.
    if (previous !== CANVAS) {
      this.tell(previous, { type: 'inspect', on: false });
      this.tell(previous, { type: 'select', node: null });
    }
    this.state.setState({ inspected: id });
    this.tell(id, { type: 'inspect', on: true });
    this.#lastSelection = '';
    this.#showSelection();
  }

  tell(id: string, message: InspectorMessage): void {
    if (id === CANVAS) this.#toCanvas?.(message);
    else this.host.tell('tellDevice', { id, message });
  }

  hear(id: string, message: FromDevice): void {
    if (message.type === 'picked') this.store.selectNode(message.node, 'canvas');
    if (message.type === 'state')
      this.#report(id, () => ({ scopes: message.scopes, hostEvents: message.hostEvents ?? [] }));
    if (message.type === 'actions')
      this.#report(id, ({ actions }) => ({ actions: this.#appended(actions, message.entries) }));
    if (message.type === 'console')
      this.#report(id, ({ messages }) => ({ messages: this.#appended(messages, message.entries) }));
  }

  clear(id: string, log: 'actions' | 'messages'): void {
    this.#report(id, () => ({ [log]: [] }));
  }

  #appended<Entry>(log: Logged<Entry>, entries: readonly Entry[]): Logged<Entry> {
    return [...log, ...entries.map((entry) => ({ ...entry, serial: this.#serial++ }))].slice(-MAX_LOGGED);
  }

  #report(id: string, change: (report: Report) => Partial<Report>): void {
    const { reports } = this.state.getState();
    const report = reports.get(id) ?? EMPTY_REPORT;
    this.state.setState({ reports: new Map(reports).set(id, { ...report, ...change(report) }) });
  }

  #showSelection(): void {
    const { selected } = this.store;
    const { canvas, inspected } = this.state.getState();
    // An outline that chased every tap would spoil playing.
    const isFromPlaying = canvas.mode === 'play' && this.store.state.getState().selectedBy === 'canvas';
    const node = selected && !isFromPlaying ? { file: selected.file, id: selected.layer.id } : null;
    if (JSON.stringify(node) === this.#lastSelection) return;
    this.#lastSelection = JSON.stringify(node);
    for (const id of new Set([CANVAS, inspected])) this.tell(id, { type: 'select', node });
  }
}
