import { isObject, type Json, type JsonObject, memberOf } from '#shared/document/plain-json';
import { statePointers, valueAt, withValueAt } from '#shared/formats/flat/state-paths';
import { ACTION_LOOP_FAULT } from '#shared/formats/kit/faults';
import { StateReporter } from '#shared/formats/kit/state-report';
import type { ActionEntry, StateSnapshot, StateScope } from '#shared/protocol/inspection';
import { jsonOf, valueOfJson } from './json-text';

const SCOPE = 'state';
/** This many writes within one task are treated as an infinite loop. */
const MAX_WRITES_PER_TASK = 2000;

const reporter = new StateReporter<Json | undefined>(jsonOf);

function leavesOf(state: JsonObject): Map<string, Json> {
  return new Map(statePointers(state).filter(([, value]) => !isObject(value) || Object.keys(value).length === 0));
}

export function changesBetween(before: JsonObject, after: JsonObject): ActionEntry['changes'] {
  if (before === after) return [];
  const [old, next] = [leavesOf(before), leavesOf(after)];
  const keys = [...new Set([...old.keys(), ...next.keys()])];
  return reporter
    .changes(keys.map((key) => ({ key, before: old.get(key), after: next.get(key) })))
    .filter((change) => change.before !== change.after);
}

/** State that is one JSON object, read and written by pointer. It is also a json-render `StateStore`. */
export class JsonState {
  /** Called for each write by the running screen. */
  onWrite: ((before: JsonObject, pointer: string) => void) | undefined;
  #state: JsonObject;
  #writes = 0;
  #isRestoring = false;
  readonly #listeners = new Set<() => void>();

  constructor(
    public initial: JsonObject,
    private readonly onLoop: (message: string) => void,
  ) {
    this.#state = initial;
  }

  /** True while a snapshot is restored. Watchers must not run then, since the snapshot already has their effects. */
  get isRestoring(): boolean {
    return this.#isRestoring;
  }

  readonly getSnapshot = (): JsonObject => this.#state;
  readonly get = (pointer: string): Json | undefined => valueAt(this.#state, pointer);

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  readonly set = (pointer: string, value: unknown): void => {
    if (this.#isRestoring || this.get(pointer) === value || this.#isLooping()) return;
    const before = this.#state;
    this.put(pointer, value as Json | undefined);
    this.onWrite?.(before, pointer);
  };

  readonly update = (updates: Readonly<Record<string, unknown>>): void => {
    for (const [pointer, value] of Object.entries(updates)) this.set(pointer, value);
  };

  /** A write by the inspector or the runtime. It skips `onWrite` and the loop guard. */
  put(pointer: string, value: Json | undefined): void {
    this.replace(withValueAt(this.#state, pointer, value));
  }

  replace(state: JsonObject): void {
    this.#state = state;
    for (const listener of [...this.#listeners]) listener();
  }

  /** Applies an edited initial state. Running values are kept, except those whose initial value changed. */
  reseed(initial: JsonObject): void {
    const changes = changesBetween(this.initial, initial);
    this.initial = initial;
    const seeded = changes.reduce((state, { key }) => withValueAt(state, key, valueAt(initial, key)), this.#state);
    if (changes.length > 0) this.replace(seeded);
  }

  /** Discards the running values, and starts from a new initial state. */
  reset(initial: JsonObject): void {
    this.initial = initial;
    this.replace(initial);
  }

  /** Pointers that are used but have no value are listed too, so that one can be typed in. */
  report(used: readonly string[], title = 'State'): StateScope {
    const unset = used.filter((pointer) => this.get(pointer) === undefined).map((key) => [key, null] as const);
    return reporter.scope(SCOPE, title, [...leavesOf(this.#state), ...unset]);
  }

  capture(): StateSnapshot {
    return reporter.snapshot(SCOPE, Object.entries(this.#state));
  }

  /** Keys that the snapshot lacks go back to their initial values. */
  restore(stateSnapshot: StateSnapshot): void {
    const restored = stateSnapshot
      .filter(({ scope }) => scope === SCOPE)
      .map(({ key, json }) => {
        const present = memberOf(this.#state, key);
        return [key, (jsonOf(present) === json ? present : valueOfJson(json)) ?? null] as const;
      });
    this.#isRestoring = true;
    this.replace({ ...this.initial, ...Object.fromEntries(restored) });
    setTimeout(() => (this.#isRestoring = false));
  }

  #isLooping(): boolean {
    if (this.#writes === 0) setTimeout(() => (this.#writes = 0));
    this.#writes += 1;
    if (this.#writes === MAX_WRITES_PER_TASK) this.onLoop(ACTION_LOOP_FAULT);
    return this.#writes >= MAX_WRITES_PER_TASK;
  }
}
