import type { FlowRequest, StepResult } from '../protocol/flows';
import type { Flow } from './flows-file';
import type { StepFailure, FlowStep } from './steps';

/** `passed` counts the steps before the one that failed, or all of them. */
export interface ReplayOutcome {
  readonly passed: number;
  readonly failure?: StepFailure;
}

/** A device gives up on a step long before this, so silence means that it is gone. */
const ANSWER_SECONDS = 45;
const SILENCE: StepFailure = { expected: 'an answer from the device', actual: `none in ${ANSWER_SECONDS} seconds` };

/** Replays flows on one device, a step at a time. The editor and the command line both replay with this. */
export class Replayer {
  /** Starts at the current time, so that replies meant for another window do not match. */
  #serial = Date.now();
  readonly #waiting = new Map<number, (failure: StepFailure | undefined) => void>();

  constructor(private readonly send: (request: FlowRequest) => void) {}

  handleMessage({ serial, failure }: StepResult): void {
    this.#waiting.get(serial)?.(failure);
  }

  /** Fails the pending requests, for a device that has disconnected or restarted. */
  cancel(actual: string): void {
    for (const end of this.#waiting.values()) end({ expected: SILENCE.expected, actual });
  }

  /** `beforeStep` ends the replay by answering false. */
  async replay(
    { steps, ...conditions }: Flow,
    beforeStep?: (index: number) => Promise<boolean>,
  ): Promise<ReplayOutcome> {
    const unstarted = await this.#ask({ type: 'begin-flow', serial: ++this.#serial, conditions });
    if (unstarted) return { passed: 0, failure: unstarted };
    for (const [index, step] of steps.entries()) {
      if ((await beforeStep?.(index)) === false) return { passed: index };
      const failure = await this.perform(step);
      if (failure) return { passed: index, failure };
    }
    return { passed: steps.length };
  }

  perform(step: FlowStep): Promise<StepFailure | undefined> {
    const seconds = step.do === 'wait' ? step.seconds : 0;
    return this.#ask({ type: 'perform', serial: ++this.#serial, step }, seconds);
  }

  startRecording(): Promise<StepFailure | undefined> {
    return this.#ask({ type: 'record', serial: ++this.#serial });
  }

  #ask(request: FlowRequest & { serial: number }, moreSeconds = 0): Promise<StepFailure | undefined> {
    return new Promise((resolve) => {
      const end = (failure: StepFailure | undefined): void => {
        clearTimeout(timer);
        this.#waiting.delete(request.serial);
        resolve(failure);
      };
      const timer = setTimeout(() => end(SILENCE), (ANSWER_SECONDS + moreSeconds) * 1000);
      this.#waiting.set(request.serial, end);
      this.send(request);
    });
  }
}
