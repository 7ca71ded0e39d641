import type { StepFailure } from '#shared/flows/steps';
import type { FlowRequest } from '#shared/protocol/flows';
import type { DeviceStore } from '../device/device-state';
import type { Send } from '../device/link';
import type { record } from './recorder';
import type { PerformStep, StepRunner } from './step-runner';
import { ReplayEnvironment } from './replay-environment';

interface FlowPlayerContext {
  readonly send: Send;
  readonly viewState: Pick<DeviceStore, 'getState'>;
  /** The companion fetches this code on first use. */
  readonly load: () => Promise<{ StepRunner: typeof StepRunner; record: typeof record }>;
  readonly performStep?: PerformStep;
  readonly entry: () => string;
  /** Called when recording or replaying has begun or ended. */
  readonly onChange: (isBeginning: boolean) => void;
}

/** Records and replays flows on the device. */
export class FlowPlayer {
  replayEnvironment: ReplayEnvironment | undefined;
  #stepRunner: Promise<StepRunner> | undefined;
  #recording = new AbortController();

  constructor(private readonly context: FlowPlayerContext) {}

  handleMessage(request: FlowRequest): void {
    const { viewState, onChange, load, performStep } = this.context;
    switch (request.type) {
      case 'begin-flow': {
        this.#recording.abort();
        const replayEnvironment = (this.replayEnvironment = new ReplayEnvironment(request.conditions));
        const runnerContext = { replayEnvironment, performStep, getViewState: () => viewState.getState() };
        this.#stepRunner = load().then(({ StepRunner }) => new StepRunner(runnerContext));
        onChange(true);
        return this.#runAndReply(request.serial, (stepRunner) => stepRunner.start());
      }
      case 'perform':
        return this.#runAndReply(request.serial, (stepRunner) => stepRunner.perform(request.step));
      case 'record':
        return this.#runAndReply(request.serial, () => this.#record());
      case 'end-flow':
        return this.end();
    }
  }

  end(): void {
    if (!this.replayEnvironment) return;
    this.#recording.abort();
    this.replayEnvironment.end();
    this.replayEnvironment = this.#stepRunner = undefined;
    this.context.onChange(false);
  }

  async #record(): Promise<undefined> {
    const { send, viewState, entry, load } = this.context;
    this.#recording.abort();
    const { signal } = (this.#recording = new AbortController());
    const { record } = await load();
    const isPicking = (): boolean => viewState.getState().isPicking;
    record({ entry: entry(), isPicking, onStep: (step) => send({ type: 'recorded', step }) }, signal);
  }

  #runAndReply(serial: number, task: (stepRunner: StepRunner) => Promise<StepFailure | undefined>): void {
    const working = this.#stepRunner?.then(task) ?? Promise.reject(new Error('The device has restarted.'));
    void working
      .catch((error: unknown): StepFailure => ({ expected: 'the step to run', actual: String(error) }))
      .then((failure) => this.context.send({ type: 'performed', serial, failure }));
  }
}
