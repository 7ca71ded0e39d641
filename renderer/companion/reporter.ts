import type { ActionEntry, FromDevice, StateScope } from '#shared/protocol/device';

const MAX_KEPT_ACTIONS = 200;

/** Tells the inspector of state and actions, in batches, and only while it is looking. */
export class Reporter {
  isInspected = false;
  #actions: ActionEntry[] = [];
  #lastState = '';
  #isScheduled = false;

  constructor(
    private readonly send: (message: FromDevice) => void,
    private readonly readState: () => StateScope[],
  ) {}

  setInspected(isInspected: boolean): void {
    this.isInspected = isInspected;
    this.#lastState = '';
    this.schedule();
  }

  record(entry: ActionEntry): void {
    this.#actions = [...this.#actions.slice(1 - MAX_KEPT_ACTIONS), entry];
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
    const scopes = this.readState();
    const serialised = JSON.stringify(scopes);
    if (serialised !== this.#lastState) this.send({ type: 'state', scopes });
    this.#lastState = serialised;
  }
}
