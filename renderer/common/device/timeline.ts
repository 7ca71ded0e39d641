import type { ActionEntry, StateSnapshot } from '#shared/protocol/inspection';
import { wallTime } from '../wall-time';
import type { InspectedRun } from './inspected-run';
import { MAX_ENTRIES, type Reporter } from './reporter';

const NO_NODE = { file: '', id: '' };

/** Stores a snapshot after each action, so that the inspector can go back to it. Unchanged values are shared. */
export class Timeline {
  readonly #snapshots = new Map<number, StateSnapshot>();
  /** Starts from the clock, so that a step from before the page was reloaded is not taken for a new one. */
  #lastStep = wallTime();

  constructor(
    private readonly reporter: Reporter,
    private readonly currentRun: () => InspectedRun | undefined,
  ) {}

  record(entry: ActionEntry): void {
    const stateSnapshot = this.currentRun()?.capture();
    const step = stateSnapshot && ++this.#lastStep;
    if (stateSnapshot && step) this.#snapshots.set(step, stateSnapshot);
    this.#snapshots.delete(this.#lastStep - MAX_ENTRIES);
    this.reporter.log('actions', { ...entry, step });
  }

  /** Applies a change that comes from the inspector, and adds it to the action log. */
  applyInspectorChange(event: string, id: string, act: (run: InspectedRun) => void = () => undefined): void {
    const run = this.currentRun();
    if (!run) return;
    const before = run.capture();
    act(run);
    const changes = run.capture().flatMap(({ scope, key, json: after }) => {
      const old = before.find((value) => value.scope === scope && value.key === key)?.json;
      return old === undefined || old === after ? [] : { key, before: old, after };
    });
    this.record({ time: wallTime(), node: NO_NODE, event, kind: 'inspector', id, depth: 0, input: 'null', changes });
  }

  stepTo(step: number): void {
    const stateSnapshot = this.#snapshots.get(step);
    const text = `That step is no longer available. A device keeps its last ${MAX_ENTRIES} steps until its page is reloaded.`;
    if (stateSnapshot) this.currentRun()?.restore(stateSnapshot);
    else this.reporter.log('console', { time: wallTime(), level: 'warning', text });
  }
}
