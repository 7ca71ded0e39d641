import type { Cancel } from './cancel';

/** Running timers by name. Setting a name again cancels its previous timer. */
export class Timers {
  readonly #running = new Map<string, Cancel>();

  set(name: string, cancel: Cancel): void {
    this.cancel(name);
    this.#running.set(name, cancel);
  }

  /** Removes a timer that has fired, without cancelling it. */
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
