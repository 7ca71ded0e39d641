import type { NodeRef } from '#shared/protocol/design';
import type { FromDevice } from '#shared/protocol/device';
import type { ActionEntry, CallEntry, ConsoleEntry, StreamEntry } from '#shared/protocol/inspection';
import type { InspectedRun } from './inspected-run';
import type { Send } from './link';

export const MAX_ENTRIES = 500;
/** Limits the rate of reports during a running timer or a burst of edits. */
const BATCH_MS = 30;

interface Entries {
  actions: ActionEntry;
  console: ConsoleEntry;
  calls: CallEntry;
  stream: StreamEntry;
}

/**
 * Sends logs and state to the inspector in batches. While the device is not inspected, it buffers the newest entries.
 */
export class Reporter {
  isInspected = false;
  readonly #logs: { [Log in keyof Entries]: Entries[Log][] } = { actions: [], console: [], calls: [], stream: [] };
  readonly #lastSent = new Map<string, string>();
  #watched: NodeRef | null = null;
  #isScheduled = false;

  constructor(
    private readonly send: Send,
    private readonly currentRun: () => InspectedRun | undefined,
  ) {}

  setInspected(isInspected: boolean): void {
    this.isInspected = isInspected;
    this.#lastSent.clear();
    this.schedule();
  }

  watch(node: NodeRef | null): void {
    this.#watched = node;
    this.#lastSent.delete('element');
    this.schedule();
  }

  log<Log extends keyof Entries>(log: Log, entry: Entries[Log]): void {
    const entries: Entries[Log][] = this.#logs[log];
    if (entries.push(entry) > MAX_ENTRIES) entries.shift();
    this.schedule();
  }

  /** Reports in a task of its own, so that drawing an edit never waits for it. */
  schedule(): void {
    if (!this.isInspected || this.#isScheduled) return;
    this.#isScheduled = true;
    setTimeout(() => this.#report(), BATCH_MS);
  }

  #report(): void {
    this.#isScheduled = false;
    for (const [type, entries] of Object.entries(this.#logs)) {
      if (entries.length > 0) this.send({ type, entries: entries.splice(0) } as FromDevice);
    }
    const [run, node] = [this.currentRun(), this.#watched];
    this.#sendIfChanged({ type: 'state', ...(run?.state() ?? { scopes: [], hostEvents: [] }) });
    if (node) this.#sendIfChanged({ type: 'element', node, groups: run?.describe?.(node) });
  }

  #sendIfChanged(message: FromDevice): void {
    const serialised = JSON.stringify(message);
    if (serialised !== this.#lastSent.get(message.type)) this.send(message);
    this.#lastSent.set(message.type, serialised);
  }
}
