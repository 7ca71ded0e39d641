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
export interface DeviceReport {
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

export const EMPTY_REPORT: DeviceReport = {
  scopes: [],
  hostEvents: [],
  actions: [],
  messages: [],
  calls: [],
  stream: [],
};

let lastSerial = 0;

function appendToLog<Entry>(log: readonly Logged<Entry>[], entries: readonly Entry[]): Logged<Entry>[] {
  return [...log, ...entries.map((entry) => ({ ...entry, serial: ++lastSerial }))].slice(-MAX_LOGGED);
}

/** A call is reported again as it progresses. Ids restart with each run, so the time distinguishes runs. */
function upsertCall(log: DeviceReport['calls'], call: CallEntry): DeviceReport['calls'] {
  const index = log.findLastIndex(({ id, time }) => id === call.id && time === call.time);
  const known = log[index];
  return known ? log.with(index, { ...call, serial: known.serial }) : appendToLog(log, [call]);
}

/** Returns the fields that a message changes, or undefined if it changes none. */
export function getReportUpdate(report: DeviceReport, message: FromDevice): Partial<DeviceReport> | undefined {
  switch (message.type) {
    case 'state':
      return { scopes: message.scopes, hostEvents: message.hostEvents ?? [], page: message.page };
    case 'actions':
      return { actions: appendToLog(report.actions, message.entries), rewoundTo: undefined };
    case 'console':
      return { messages: appendToLog(report.messages, message.entries) };
    case 'calls':
      return { calls: message.entries.reduce(upsertCall, report.calls) };
    case 'stream':
      return { stream: appendToLog(report.stream, message.entries) };
    case 'element':
      return { element: message };
    default:
      return undefined;
  }
}
