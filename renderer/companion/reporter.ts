import type { ActionEntry, ConsoleEntry, FromDevice } from '#shared/protocol/device';
import type { Run } from '../runtimes/runtime';

const MAX_KEPT = 200;

/** Tells the inspector of state, actions and messages, in batches, and only while it is looking. */
export class Reporter {
  isInspected = false;
  #actions: ActionEntry[] = [];
  #messages: ConsoleEntry[] = [];
  #lastState = '';
  #isScheduled = false;

  constructor(
    private readonly send: (message: FromDevice) => void,
    private readonly readState: () => ReturnType<Run['state']>,
  ) {}

  setInspected(isInspected: boolean): void {
    this.isInspected = isInspected;
    this.#lastState = '';
    this.schedule();
  }

  record(entry: ActionEntry): void {
    this.#actions = [...this.#actions.slice(1 - MAX_KEPT), entry];
    this.schedule();
  }

  say(entry: ConsoleEntry): void {
    this.#messages = [...this.#messages.slice(1 - MAX_KEPT), entry];
    this.schedule();
  }

  /** Reports in a task of its own, so that drawing an edit never waits for it. */
  schedule(): void {
    if (!this.isInspected || this.#isScheduled) return;
    this.#isScheduled = true;
    setTimeout(() => this.#report());
  }

  #report(): void {
    this.#isScheduled = false;
    if (this.#actions.length > 0) this.send({ type: 'actions', entries: this.#actions.splice(0) });
    if (this.#messages.length > 0) this.send({ type: 'console', entries: this.#messages.splice(0) });
    const state = this.readState();
    const serialised = JSON.stringify(state);
    if (serialised !== this.#lastState) this.send({ type: 'state', ...state });
    this.#lastState = serialised;
  }
}
