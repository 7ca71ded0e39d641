import { createStore } from 'zustand';
import type { JsonEdit } from '#shared/document/json-edit';
import { appendStepEdits, type Flow, type Flows } from '#shared/flows/flows-file';
import { type ReplayOutcome, Replayer } from '#shared/flows/replay';
import { DEFAULT_CONDITIONS } from '#shared/flows/default-conditions';
import type { FlowStep } from '#shared/flows/steps';
import type { FromDevice, InspectorMessage } from '#shared/protocol/device';

export interface FlowsServices {
  readonly send: (device: string, message: InspectorMessage) => void;
  /** Edits flows.json. Each plan receives the flows with all earlier edits applied. */
  readonly edit: (plan: (flows: Flows) => JsonEdit[]) => void;
  readonly warn: (message: string) => void;
}

/** A replay's progress on one device. `outcome` is set once the replay has stopped. */
export interface ReplayProgress {
  readonly step: number;
  readonly outcome?: ReplayOutcome;
}

interface FlowsState {
  readonly selectedFlow?: string;
  readonly recording?: { readonly name: string; readonly device: string; readonly locale?: string };
  readonly isReplaying: boolean;
  /** The result of each flow's last replay, by flow name and then by device. */
  readonly results: ReadonlyMap<string, ReadonlyMap<string, ReplayProgress>>;
}

/** Slow enough for a person to follow. */
const PACE_MS = 250;

/** Records flows from one device, and replays them on any number. Each step is written to the file as it happens. */
export class FlowsStore {
  readonly state = createStore<FlowsState>(() => ({ isReplaying: false, results: new Map() }));
  readonly #replayers = new Map<string, Replayer>();
  #stopping = new AbortController();

  constructor(private readonly services: FlowsServices) {}

  get isBusy(): boolean {
    const { recording, isReplaying } = this.state.getState();
    return isReplaying || recording !== undefined;
  }

  /** Guards actions that a flow could not replay. */
  assertIdle(): void {
    if (this.isBusy) throw new Error('A flow is running. End it under Flows first.');
  }

  handleMessage(device: string, message: FromDevice): void {
    const isRecorded = this.state.getState().recording?.device === device;
    if (message.type === 'performed') this.#replayers.get(device)?.handleMessage(message);
    if (message.type === 'recorded' && isRecorded) this.recordStep(message.step);
    if (message.type === 'hello' && isRecorded) {
      this.stop();
      this.services.warn('The device reconnected, which ended the recording. Choose “Record more” to continue.');
    }
    if (message.type === 'hello') this.#replayers.get(device)?.cancel('it reconnected');
  }

  /** A flow that has steps is replayed first, and the recording continues from its end. */
  async record(name: string, flow: Flow, device: string): Promise<void> {
    const { signal } = (this.#stopping = new AbortController());
    const [outcome] = await this.#replay(name, flow, [device], signal);
    if (signal.aborted) return;
    if (outcome?.failure ?? (await this.#replayers.get(device)?.startRecording())) return this.stop();
    const locale = flow.locale === DEFAULT_CONDITIONS.locale ? undefined : flow.locale;
    this.clearResults(name);
    this.state.setState({ recording: { name, device, locale }, isReplaying: false });
  }

  /** Does nothing unless a recording is under way. */
  recordStep(step: FlowStep): void {
    const { recording } = this.state.getState();
    if (recording) this.services.edit((flows) => [appendStepEdits(flows, recording.name, step, recording.locale)]);
  }

  async replay(flows: Flows, devices: readonly string[]): Promise<void> {
    const { signal } = (this.#stopping = new AbortController());
    for (const [name, flow] of flows) {
      await this.#replay(name, flow, devices, signal);
      if (signal.aborted) return;
    }
    const { results } = this.state.getState();
    const failed = [...flows.keys()].find((name) => verdictOf(results.get(name)) === 'failed');
    if (failed !== undefined) this.state.setState({ selectedFlow: failed });
    this.stop();
  }

  stop(): void {
    this.#stopping.abort();
    for (const [device, replayer] of this.#replayers) {
      replayer.cancel('it was stopped');
      this.services.send(device, { type: 'end-flow' });
    }
    this.#replayers.clear();
    this.state.setState({ recording: undefined, isReplaying: false });
  }

  /** Results refer to steps by index, so they must be cleared when the steps change. */
  clearResults(name: string): void {
    this.state.setState(({ results }) => ({ results: new Map([...results].filter(([other]) => other !== name)) }));
  }

  #replay(name: string, flow: Flow, devices: readonly string[], signal: AbortSignal): Promise<ReplayOutcome[]> {
    this.clearResults(name);
    this.state.setState({ selectedFlow: name, isReplaying: true });

    const replayOn = async (device: string): Promise<ReplayOutcome> => {
      const replayer = new Replayer((request) => this.services.send(device, request));
      this.#replayers.set(device, replayer);
      this.#setProgress(name, device, { step: 0 });
      const ended = await replayer.replay(flow, async (step) => {
        this.#setProgress(name, device, { step });
        await new Promise((resolve) => setTimeout(resolve, PACE_MS));
        return !signal.aborted;
      });
      if (signal.aborted) this.clearResults(name);
      else this.#setProgress(name, device, { step: ended.passed, outcome: ended });
      return ended;
    };
    return Promise.all(devices.map(replayOn));
  }

  #setProgress(name: string, device: string, progress: ReplayProgress): void {
    this.state.setState(({ results }) => ({
      results: new Map(results).set(name, new Map(results.get(name)).set(device, progress)),
    }));
  }
}

export type Verdict = 'passed' | 'failed' | 'running';

/** The verdict of the flow, or of one step if `step` is given. Undefined if the replay has not reached it. */
export function verdictOf(
  results: ReadonlyMap<string, ReplayProgress> | undefined,
  step?: number,
): Verdict | undefined {
  const all = [...(results?.values() ?? [])];
  const atStep = all.filter((progress) => step === undefined || progress.step === step);
  if (atStep.some(({ outcome }) => outcome?.failure)) return 'failed';
  if (atStep.some(({ outcome }) => !outcome)) return 'running';
  return all.some((progress) => step === undefined || progress.step > step) ? 'passed' : undefined;
}
