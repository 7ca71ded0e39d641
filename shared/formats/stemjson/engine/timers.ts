import type { Cancel } from './cancel';

/** Running timers by name. A name holds one timer, so setting it again cancels the one before. */
export class Timers {
  readonly #running = new Map<string, Cancel>();

  hold(name: string, cancel: Cancel): void {
    this.cancel(name);
    this.#running.set(name, cancel);
  }

  /** For a timer that has fired. */
  release(name: string): void {
    this.#running.delete(name);
  }

  cancel(name: string): void {
    const cancel = this.#running.get(name);
    this.release(name);
    cancel?.();
  }

  cancelAll(): void {
    for (const name of this.#running.keys()) this.cancel(name);
  }
}
