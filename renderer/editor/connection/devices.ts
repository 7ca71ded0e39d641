import { createStore } from 'zustand';
import type { ActionEntry, ConsoleEntry, FromDevice, InspectorMessage, StateScope } from '#shared/protocol/device';
import { CANVAS, type CanvasStore } from '../canvas/canvas-store';
import type { DocumentStore } from '../document/document-store';
import { selectedNodes } from '../document/selection';
import type { HostCalls } from './host-link';

const MAX_LOGGED = 500;

type Logged<Entry> = readonly (Entry & { readonly serial: number })[];

export interface Report {
  readonly scopes: readonly StateScope[];
  readonly hostEvents: readonly string[];
  readonly actions: Logged<ActionEntry>;
  readonly messages: Logged<ConsoleEntry>;
}

interface DevicesState {
  /** The device that the inspector shows. */
  readonly inspected: string;
  readonly reports: ReadonlyMap<string, Report>;
}

export const EMPTY_REPORT: Report = { scopes: [], hostEvents: [], actions: [], messages: [] };

/** The inspector's end of the device protocol, for the canvas and for phones, whose messages the host relays. */
export class Devices {
  readonly state = createStore<DevicesState>(() => ({ inspected: CANVAS, reports: new Map() }));
  #lastSelection = '';
  #serial = 0;

  constructor(
    private readonly store: DocumentStore,
    private readonly canvas: CanvasStore,
    private readonly host: HostCalls,
  ) {
    store.state.subscribe(() => this.#showSelection());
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
    if (id === CANVAS) this.canvas.tell(CANVAS, message);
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

  /** On an inspected phone. An outline that chased every tap would spoil playing. */
  #showSelection(): void {
    const { inspected } = this.state.getState();
    const [node = null] = this.store.state.getState().selectedBy === 'canvas' ? [] : selectedNodes(this.store.selected);
    if (inspected === CANVAS || JSON.stringify(node) === this.#lastSelection) return;
    this.#lastSelection = JSON.stringify(node);
    this.tell(inspected, { type: 'select', node });
  }
}
