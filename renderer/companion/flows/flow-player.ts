import type { StoreApi } from 'zustand';
import type { StepFailure } from '#shared/flows/steps';
import type { FlowRequest } from '#shared/protocol/flows';
import type { Send } from '../link';
import type { ViewState } from '../view-state';
import type { StepRunner } from './step-runner';
import { ReplayEnvironment } from './replay-environment';

interface Parts {
  readonly send: Send;
  readonly shown: StoreApi<ViewState>;
  readonly entry: () => string;
  /** Called when a rehearsal has begun or ended. */
  readonly onChange: (isBeginning: boolean) => void;
}

/** The device's end of recording and replaying. Most of that loads only when it is first asked for. */
export class FlowPlayer {
  replayEnvironment: ReplayEnvironment | undefined;
  #performer: Promise<StepRunner> | undefined;
  #recording = new AbortController();

  constructor(private readonly parts: Parts) {}

  handleMessage(request: FlowRequest): void {
    const { shown, onChange } = this.parts;
    switch (request.type) {
      case 'begin-flow': {
        this.#recording.abort();
        const replayEnvironment = (this.replayEnvironment = new ReplayEnvironment(request.conditions));
        const stage = { replayEnvironment, shown: () => shown.getState() };
        this.#performer = import('./step-runner').then(({ StepRunner }) => new StepRunner(stage));
        onChange(true);
        return this.#answer(request.serial, (performer) => performer.start());
      }
      case 'perform':
        return this.#answer(request.serial, (performer) => performer.perform(request.step));
      case 'record':
        return this.#answer(request.serial, () => this.#record());
      case 'end-flow':
        return this.end();
    }
  }

  end(): void {
    if (!this.replayEnvironment) return;
    this.#recording.abort();
    this.replayEnvironment.end();
    this.replayEnvironment = this.#performer = undefined;
    this.parts.onChange(false);
  }

  async #record(): Promise<undefined> {
    const { send, shown, entry } = this.parts;
    this.#recording.abort();
    const { signal } = (this.#recording = new AbortController());
    const { record } = await import('./recorder');
    const isPicking = (): boolean => shown.getState().isPicking;
    record({ entry: entry(), isPicking, note: (step) => send({ type: 'recorded', step }) }, signal);
  }

  #answer(serial: number, task: (performer: StepRunner) => Promise<StepFailure | undefined>): void {
    const working = this.#performer?.then(task) ?? Promise.reject(new Error('The device has restarted.'));
    void working
      .catch((error: unknown): StepFailure => ({ expected: 'the step to run', actual: String(error) }))
      .then((failure) => this.parts.send({ type: 'performed', serial, failure }));
  }
}
