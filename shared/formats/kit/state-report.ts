import type { ActionEntry, StateScope, StateSnapshot } from '../../protocol/inspection';

type Entries<Value> = Iterable<readonly [key: string, value: Value]>;

export interface StateChange<Value> {
  readonly key: string;
  readonly before: Value;
  readonly after: Value;
}

/** Turns a runtime's own kind of values into the protocol's, which are JSON text. */
export class StateReporter<Value> {
  constructor(private readonly toJson: (value: Value) => string) {}

  /** For the State tab. */
  scope(key: string, title: string, entries: Entries<Value>): StateScope {
    return { key, title, values: this.#valuesOf(entries) };
  }

  /** For snapshots, stepping back and mirroring. */
  snapshot(scope: string, entries: Entries<Value>): StateSnapshot {
    return this.#valuesOf(entries).map((value) => ({ scope, ...value }));
  }

  /** For the action log. */
  changes(changes: readonly StateChange<Value>[]): ActionEntry['changes'] {
    return changes.map(({ key, before, after }) => ({ key, before: this.toJson(before), after: this.toJson(after) }));
  }

  #valuesOf(entries: Entries<Value>): StateScope['values'] {
    return Array.from(entries, ([key, value]) => ({ key, json: this.toJson(value) }));
  }
}
