import { createStore } from 'zustand';
import type { JsonEdit } from '#shared/document/json-edit';
import { keysOfPointer } from '#shared/document/pointer';
import { prettyPrint } from '#shared/document/text-style';
import { flowStep, type FlowStep } from '#shared/flows/steps';
import type { NodeRef } from '#shared/protocol/design';
import type { FromDevice, InspectorMessage } from '#shared/protocol/device';
import type { StateSnapshot } from '#shared/protocol/inspection';
import { CANVAS, type Sharing } from '#shared/protocol/sharing';
import type { CanvasStore } from '../canvas/canvas-store';
import type { DocumentStore } from '../document/document-store';
import { selectedNodes } from '../document/selection';
import type { HostClient } from '../connection/host-client';
import { EMPTY_REPORT, type LogName, type DeviceReport, getReportUpdate } from './device-report';

interface DevicesState {
  /** The device that the inspector shows. */
  readonly inspected: string;
  readonly isPicking: boolean;
  readonly reports: ReadonlyMap<string, DeviceReport>;
}

interface DevicesListener {
  onPicked(): void;
  /** A state value that is stored as sample data was set. */
  onSampleDataEdit(edit: JsonEdit): void;
  onMessage(id: string, message: FromDevice): void;
  /** The inspector did something that a flow can repeat. */
  onStep(step: FlowStep): void;
}

const CAPTURE_MS = 5000;

/** The inspector's side of the device protocol, for the canvas and for phones. The host relays a phone's messages. */
export class DevicesStore {
  readonly state = createStore<DevicesState>(() => ({ inspected: CANVAS, isPicking: false, reports: new Map() }));
  /** The last message of each type sent to the inspected device, to avoid sending duplicates. */
  readonly #lastSent = new Map<string, string>();
  #isWatching = false;
  #leader: string | undefined;
  #onCaptured: ((stateSnapshot: StateSnapshot) => void) | undefined;

  constructor(
    private readonly store: DocumentStore,
    private readonly canvas: CanvasStore,
    private readonly host: HostClient,
    private readonly listener: DevicesListener,
  ) {
    store.state.subscribe(() => this.#syncSelection());
  }

  get inspected(): string {
    return this.state.getState().inspected;
  }

  get report(): DeviceReport {
    return this.state.getState().reports.get(this.inspected) ?? EMPTY_REPORT;
  }

  inspect(id: string): void {
    const previous = this.inspected;
    this.setPicking(false);
    this.send(previous, { type: 'watch', node: null });
    // The canvas always reports, since its taps select.
    if (previous !== CANVAS) {
      this.send(previous, { type: 'inspect', on: false });
      this.send(previous, { type: 'select', node: null });
    }
    this.state.setState({ inspected: id });
    this.#attachInspector();
  }

  send(id: string, message: InspectorMessage): void {
    if (message.type === 'set-state' && this.store.format.preview.keptScopes.includes(message.scope)) {
      this.listener.onSampleDataEdit({
        op: 'set',
        path: [message.scope, ...keysOfPointer(message.key)],
        source: prettyPrint(message.json),
      });
    }
    if (message.type === 'go') this.listener.onStep({ do: 'go', address: message.address });
    if (message.type === 'host-event')
      this.listener.onStep(
        flowStep.parse({ do: 'event', name: message.name, payload: JSON.parse(message.json) as unknown }),
      );
    if (id === CANVAS) this.canvas.send(CANVAS, message);
    else this.host.notify('tellDevice', { id, message });
  }

  setPicking(isPicking: boolean): void {
    if (isPicking === this.state.getState().isPicking) return;
    this.state.setState({ isPicking });
    this.send(this.inspected, { type: 'pick', on: isPicking });
  }

  /** Evaluating a node's values is costly, so the device does it only while the Element tab is open. */
  setWatching(isWatching: boolean): void {
    this.#isWatching = isWatching;
    this.#syncSelection();
  }

  stepTo(step: number): void {
    this.send(this.inspected, { type: 'step-to', step });
    this.#updateReport(this.inspected, { rewoundTo: step });
  }

  capture(): Promise<StateSnapshot> {
    this.send(this.inspected, { type: 'capture' });
    return new Promise((resolve, reject) => {
      this.#onCaptured = resolve;
      setTimeout(() => reject(new Error('The device did not answer.')), CAPTURE_MS);
    });
  }

  clear(log: LogName): void {
    this.#updateReport(this.inspected, { [log]: [] });
  }

  handleMessage(id: string, message: FromDevice): void {
    this.listener.onMessage(id, message);
    if (message.type === 'hello' && id === this.inspected) this.#attachInspector();
    if (message.type === 'hello' && id === CANVAS) this.canvas.send(CANVAS, { type: 'lead', on: this.#leader === id });
    if (message.type === 'actions' && !this.canvas.state.getState().hasDrawn)
      this.canvas.state.setState({ hasDrawn: true });
    if (message.type === 'captured' && id === this.inspected) this.#onCaptured?.(message.values);
    if (message.type === 'picked') this.#pick(message.node, message.isAdding);
    // The host forwards only the leader's messages, and may do so before it has announced the leader.
    if (message.type === 'mirror' && (id !== CANVAS || id === this.#leader)) {
      this.canvas.broadcast(message, id);
      if (id === CANVAS) this.host.notify('mirrorCanvas', message);
    }
    const change = getReportUpdate(this.state.getState().reports.get(id) ?? EMPTY_REPORT, message);
    if (change) this.#updateReport(id, change);
  }

  /** A paired device that disconnects stays inspected, since it is expected to reconnect. */
  syncWithSharing(sharing: Sharing | undefined): void {
    const known = [CANVAS, ...[...(sharing?.devices ?? []), ...(sharing?.away ?? [])].map(({ id }) => id)];
    if (!known.includes(this.inspected)) this.inspect(CANVAS);
    if (sharing?.leader === this.#leader) return;
    this.#leader = sharing?.leader;
    this.canvas.send(CANVAS, { type: 'lead', on: this.#leader === CANVAS });
  }

  #pick(node: NodeRef, isAdding = false): void {
    const { isPicking } = this.state.getState();
    this.store.selectNode(node, isPicking ? 'workbench' : 'canvas', isAdding);
    this.setPicking(false);
    if (isPicking) this.listener.onPicked();
  }

  /** Sends the inspector's settings to the inspected device. A newly connected device has none of them. */
  #attachInspector(): void {
    this.state.setState({ isPicking: false });
    this.send(this.inspected, { type: 'inspect', on: true });
    this.#lastSent.clear();
    this.#syncSelection();
  }

  #updateReport(id: string, change: Partial<DeviceReport>): void {
    const { reports } = this.state.getState();
    this.state.setState({ reports: new Map(reports).set(id, { ...(reports.get(id) ?? EMPTY_REPORT), ...change }) });
  }

  #syncSelection(): void {
    const [node = null] = selectedNodes(this.store.selected);
    this.#sendIfChanged({ type: 'watch', node: this.#isWatching ? node : null });
    // Outlining every tapped node would be distracting in Play mode. The canvas draws its own outline.
    const isFromPlaying = this.store.state.getState().selectedBy === 'canvas' && this.canvas.mode === 'play';
    if (this.inspected !== CANVAS) this.#sendIfChanged({ type: 'select', node: isFromPlaying ? null : node });
  }

  #sendIfChanged(message: InspectorMessage): void {
    const serialised = JSON.stringify(message);
    if (serialised !== this.#lastSent.get(message.type)) this.send(this.inspected, message);
    this.#lastSent.set(message.type, serialised);
  }
}
