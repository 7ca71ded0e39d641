import type { StoreApi } from 'zustand';
import type { Failure } from '#shared/flows/steps';
import type { FlowRequest } from '#shared/protocol/flows';
import type { Send } from '../link';
import type { Shown } from '../shown';
import type { Performer } from './performer';
import { Rehearsal } from './rehearsal';

interface Parts {
  readonly send: Send;
  readonly shown: StoreApi<Shown>;
  readonly entry: () => string;
  /** Called when a rehearsal has begun or ended. */
  readonly onChange: (isBeginning: boolean) => void;
}

/** The device's end of recording and replaying. Most of that loads only when it is first asked for. */
export class FlowPlayer {
  rehearsal: Rehearsal | undefined;
  #performer: Promise<Performer> | undefined;
  #recording = new AbortController();

  constructor(private readonly parts: Parts) {}

  hear(request: FlowRequest): void {
    const { shown, onChange } = this.parts;
    switch (request.type) {
      case 'begin-flow': {
        this.#recording.abort();
        const rehearsal = (this.rehearsal = new Rehearsal(request.conditions));
        const stage = { rehearsal, shown: () => shown.getState() };
        this.#performer = import('./performer').then(({ Performer }) => new Performer(stage));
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
    if (!this.rehearsal) return;
    this.#recording.abort();
    this.rehearsal.end();
    this.rehearsal = this.#performer = undefined;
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

  #answer(serial: number, task: (performer: Performer) => Promise<Failure | undefined>): void {
    const working = this.#performer?.then(task) ?? Promise.reject(new Error('The device has restarted.'));
    void working
      .catch((error: unknown): Failure => ({ expected: 'the step to run', actual: String(error) }))
      .then((failure) => this.parts.send({ type: 'performed', serial, failure }));
  }
}
