import { createStore } from 'zustand';
import type {
  ActionEntry,
  Appearance,
  FromDevice,
  InspectorMessage,
  StateScope,
  ToDevice,
} from '#shared/protocol/device';
import { DeviceFeed } from '#shared/protocol/device-feed';
import type { DocumentStore } from '../document/document-store';
import type { HostCalls } from './host-link';

export const CANVAS = 'canvas';

/** Those of an iPhone 16, in points. */
export const CANVAS_SCREEN = { width: 393, height: 852, safeArea: { top: 59, bottom: 34 } };

const MAX_LOGGED_ACTIONS = 500;

export interface Report {
  readonly scopes: readonly StateScope[];
  readonly actions: readonly (ActionEntry & { readonly serial: number })[];
}

interface DevicesState {
  readonly mode: 'design' | 'play';
  readonly colorScheme: NonNullable<Appearance['colorScheme']>;
  readonly locale: string | undefined;
  /** The device that the inspector shows. */
  readonly inspected: string;
  readonly reports: ReadonlyMap<string, Report>;
}

export const EMPTY_REPORT: Report = { scopes: [], actions: [] };

/** The editor's end of the device protocol. The canvas is fed from here; phones are fed by the host, which relays. */
export class Devices {
  readonly state = createStore<DevicesState>(() => ({
    mode: 'play',
    colorScheme: 'light',
    locale: undefined,
    inspected: CANVAS,
    reports: new Map(),
  }));
  #toCanvas: ((message: ToDevice) => void) | undefined;
  readonly #feed = new DeviceFeed((message) => this.#toCanvas?.(message));
  #lastSelection = '';
  #serial = 0;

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
    post(this.#feed.snapshot());
  }

  /** Sends the canvas the whole project again. */
  refreshCanvas(): void {
    const { id, format, project } = this.store;
    this.#feed.replace({ id, name: 'Preview', format: format.id, project });
  }

  setCanvas(settings: Partial<Pick<DevicesState, 'mode' | 'colorScheme' | 'locale'>>): void {
    this.state.setState(settings);
    const { mode, colorScheme, locale } = this.state.getState();
    this.tell(CANVAS, { type: 'mode', mode });
    this.tell(CANVAS, { type: 'appearance', appearance: { colorScheme, locale, screen: CANVAS_SCREEN } });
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
    if (message.type === 'state') this.#report(id, () => ({ scopes: message.scopes }));
    if (message.type === 'actions') {
      const entries = message.entries.map((entry) => ({ ...entry, serial: this.#serial++ }));
      this.#report(id, ({ actions }) => ({ actions: [...actions, ...entries].slice(-MAX_LOGGED_ACTIONS) }));
    }
  }

  clearActions(id: string): void {
    this.#report(id, () => ({ actions: [] }));
  }

  #report(id: string, change: (report: Report) => Partial<Report>): void {
    const { reports } = this.state.getState();
    const report = reports.get(id) ?? EMPTY_REPORT;
    this.state.setState({ reports: new Map(reports).set(id, { ...report, ...change(report) }) });
  }

  #showSelection(): void {
    const { selected } = this.store;
    const { mode, inspected } = this.state.getState();
    // An outline that chased every tap would spoil playing.
    const isFromPlaying = mode === 'play' && this.store.state.getState().selectedBy === 'canvas';
    const node = selected && !isFromPlaying ? { file: selected.file, id: selected.layer.id } : null;
    if (JSON.stringify(node) === this.#lastSelection) return;
    this.#lastSelection = JSON.stringify(node);
    for (const id of new Set([CANVAS, inspected])) this.tell(id, { type: 'select', node });
  }
}
