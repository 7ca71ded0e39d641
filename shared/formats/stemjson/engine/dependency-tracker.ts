/** Asks for the present value of one thing that a view can depend on. The same thing always has the same probe. */
export type Probe<Answer = unknown> = () => Answer;

/** What a view and everything under it looked at, and saw. While all of that holds, the view is still right. */
export class DependencyTracker {
  readonly #seen = new Map<Probe, unknown>();

  read<Answer>(probe: Probe<Answer>): Answer {
    const answer = probe();
    this.#seen.set(probe, answer);
    return answer;
  }

  include(other: DependencyTracker): void {
    for (const [probe, answer] of other.#seen) this.#seen.set(probe, answer);
  }

  isUpToDate(): boolean {
    for (const [probe, answer] of this.#seen) {
      if (!Object.is(probe(), answer)) return false;
    }
    return true;
  }
}

export function probeFamily<Answer>(ask: (key: string) => Answer): (key: string) => Probe<Answer> {
  const probes = new Map<string, Probe<Answer>>();
  return (key) => {
    const probe = probes.get(key) ?? ((): Answer => ask(key));
    probes.set(key, probe);
    return probe;
  };
}
