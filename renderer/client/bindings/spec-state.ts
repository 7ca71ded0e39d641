import { isObject, type Json, type JsonObject } from '#shared/document/plain-json';
import { statePointers, valueAt, withValueAt } from '#shared/formats/flat/state-paths';

function leavesOf(state: JsonObject): Map<string, string> {
  const leaves = statePointers(state).filter(([, value]) => !isObject(value) || Object.keys(value).length === 0);
  return new Map(leaves.map(([pointer, value]) => [pointer, JSON.stringify(value)]));
}

/** The values that an edit of the initial state has changed. All other running values are kept. */
export function editedValues(before: JsonObject, after: JsonObject): [pointer: string, value: Json | undefined][] {
  const [old, next] = [leavesOf(before), leavesOf(after)];
  const pointers = [...new Set([...old.keys(), ...next.keys()])];
  return pointers.filter((key) => old.get(key) !== next.get(key)).map((key) => [key, valueAt(after, key)]);
}

/** Immutable state that starts from a spec's, and is read and written by pointer. */
export class SpecState {
  #initial: JsonObject = {};
  #state: JsonObject = {};
  readonly #listeners = new Set<() => void>();

  readonly get = (): JsonObject => this.#state;

  readonly set = (pointer: string, value: unknown): void => {
    this.#publish(withValueAt(this.#state, pointer, value as Json | undefined));
  };

  /** Keys that a snapshot lacks go back to their initial values. */
  readonly replace = (state: object): void => this.#publish({ ...this.#initial, ...state });

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  seed(initial: JsonObject, isRestart: boolean): void {
    const edits = editedValues(this.#initial, initial);
    this.#initial = initial;
    if (isRestart) return this.#publish(initial);
    if (edits.length > 0) this.#publish(edits.reduce((state, edit) => withValueAt(state, ...edit), this.#state));
  }

  #publish(state: JsonObject): void {
    this.#state = state;
    for (const listener of [...this.#listeners]) listener();
  }
}
