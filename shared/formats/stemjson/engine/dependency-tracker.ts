/** Reads the current value of one dependency of a view. A dependency always has the same probe. */
export type Probe<Result = unknown> = () => Result;

/** Records the values that a view and its descendants read. The view is up to date while none of them has changed. */
export class DependencyTracker {
  readonly #values = new Map<Probe, unknown>();

  read<Result>(probe: Probe<Result>): Result {
    const value = probe();
    this.#values.set(probe, value);
    return value;
  }

  include(other: DependencyTracker): void {
    for (const [probe, value] of other.#values) this.#values.set(probe, value);
  }

  isUpToDate(): boolean {
    for (const [probe, value] of this.#values) {
      if (!Object.is(probe(), value)) return false;
    }
    return true;
  }
}

export function probeFamily<Result>(read: (key: string) => Result): (key: string) => Probe<Result> {
  const probes = new Map<string, Probe<Result>>();
  return (key) => {
    const probe = probes.get(key) ?? ((): Result => read(key));
    probes.set(key, probe);
    return probe;
  };
}
