import type { NodeRef } from '#shared/protocol/design';
import type { FromDevice } from '#shared/protocol/device';
import type {
  ActionEntry,
  CallEntry,
  ConsoleEntry,
  ElementDetailGroup,
  CurrentPage,
  StateScope,
  StreamEntry,
} from '#shared/protocol/inspection';

const MAX_LOGGED = 500;

export type Logged<Entry> = Entry & { readonly serial: number };

/** The state and logs that one device has reported. Each log is a ring buffer. */
export interface Report {
  readonly scopes: readonly StateScope[];
  readonly hostEvents: readonly string[];
  readonly page?: CurrentPage;
  readonly actions: readonly Logged<ActionEntry>[];
  readonly messages: readonly Logged<ConsoleEntry>[];
  readonly calls: readonly Logged<CallEntry>[];
  readonly stream: readonly Logged<StreamEntry>[];
  readonly element?: { readonly node: NodeRef; readonly groups?: readonly ElementDetailGroup[] };
  /** The step that the device was rewound to. Cleared by its next action. */
  readonly rewoundTo?: number;
}

export type LogName = 'actions' | 'messages' | 'calls' | 'stream';

export const EMPTY_REPORT: Report = { scopes: [], hostEvents: [], actions: [], messages: [], calls: [], stream: [] };

let lastSerial = 0;

function appended<Entry>(log: readonly Logged<Entry>[], entries: readonly Entry[]): Logged<Entry>[] {
  return [...log, ...entries.map((entry) => ({ ...entry, serial: ++lastSerial }))].slice(-MAX_LOGGED);
}

/** A call is reported again as it progresses. Ids restart with each run, so the time distinguishes runs. */
function withCall(log: Report['calls'], call: CallEntry): Report['calls'] {
  const index = log.findLastIndex(({ id, time }) => id === call.id && time === call.time);
  const known = log[index];
  return known ? log.with(index, { ...call, serial: known.serial }) : appended(log, [call]);
}

/** Returns the fields that a message changes, or undefined if it changes none. */
export function reportChange(report: Report, message: FromDevice): Partial<Report> | undefined {
  switch (message.type) {
    case 'state':
      return { scopes: message.scopes, hostEvents: message.hostEvents ?? [], page: message.page };
    case 'actions':
      return { actions: appended(report.actions, message.entries), rewoundTo: undefined };
    case 'console':
      return { messages: appended(report.messages, message.entries) };
    case 'calls':
      return { calls: message.entries.reduce(withCall, report.calls) };
    case 'stream':
      return { stream: appended(report.stream, message.entries) };
    case 'element':
      return { element: message };
    default:
      return undefined;
  }
}
