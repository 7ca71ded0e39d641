import { SecretMask } from '#shared/formats/kit/secrets';
import type { NodeRef } from '#shared/protocol/design';
import type { ActionEntry, CallEntry, ConsoleEntry } from '#shared/protocol/inspection';
import { wallTime } from '../../common/wall-time';
import type { RuntimeHost } from '../runtime';
import { jsonOf } from './json-text';

export type LoggedAction = Pick<ActionEntry, 'node' | 'event' | 'kind' | 'id'> & Partial<ActionEntry>;

/** Writes a run's console messages, actions, calls and faults to the inspector. */
export class RunLogger {
  readonly #secrets = new SecretMask();
  readonly #loggedOnce = new Set<string>();
  #fault: string | undefined;

  constructor(private readonly host: RuntimeHost) {}

  log(level: ConsoleEntry['level'], text: string, node?: NodeRef): void {
    this.host.onConsole({ time: wallTime(), level, text, node });
  }

  logOnce(level: ConsoleEntry['level'], text: string, node?: NodeRef): void {
    if (!this.#loggedOnce.has(text)) this.log(level, text, node);
    this.#loggedOnce.add(text);
  }

  /** By default the action is top-level, happens now, and has no input and no state changes. */
  logAction(action: LoggedAction): void {
    this.host.onAction({ time: wallTime(), depth: 0, input: 'null', changes: [], ...action });
  }

  logCall(call: CallEntry): void {
    this.host.onCall(call);
  }

  /** Shows why the run has stopped, on the device and once in the console. `undefined` clears the fault. */
  reportFault(message: string | undefined): void {
    if (message !== undefined && message !== this.#fault) this.log('error', message);
    this.#fault = message;
    this.host.onFault(message);
  }

  /** The value as JSON text for a log entry, with secrets masked. */
  maskedJson(value: unknown): string {
    return this.#secrets.json(jsonOf(value));
  }
}
