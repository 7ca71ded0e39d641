import { mockFor } from '../../package/mock-for';
import type { CallEntry } from '../../protocol/inspection';
import type { Resources } from '../../protocol/resources';

/** What a runtime provides for dispatching calls. */
export interface DispatchEnvironment {
  readonly resources: Resources;
  /** In milliseconds since 1970. */
  readonly now: () => number;
  /** Must resolve in a later task, even for 0 seconds. */
  readonly wait: (seconds: number) => Promise<void>;
  /** Adds the entry to the call log, or updates the entry with the same `id`. */
  readonly report: (entry: CallEntry) => void;
}

/** Adds details, such as the HTTP request, to the call's log entry. */
export type TraceCall = (details: Partial<CallEntry>) => void;

/** How a runtime produces the outcome of a call. An `Outcome` is either a result or a failure. */
export interface CallHandlers<Outcome> {
  readonly callReal: (trace: TraceCall) => Outcome | Promise<Outcome>;
  readonly fromMockResult: (json: string) => Outcome;
  readonly fromMockError: (code: string, message: string) => Outcome;
  readonly fromRejection: (reason: unknown) => Outcome;
  /** The outcome as the call log shows it, with secrets masked. */
  readonly describe: (outcome: Outcome) => Pick<CallEntry, 'response' | 'error'>;
}

export type DependencyCall = Pick<CallEntry, 'id' | 'node' | 'dependency' | 'operation' | 'target' | 'input'>;

/**
 * Answers a call from the first matching mock, or else makes the real call, and logs its start and its end.
 * The outcome is returned synchronously only if the real call is synchronous and no mock delays it.
 */
export function dispatchCall<Outcome>(
  { resources, now, wait, report }: DispatchEnvironment,
  call: DependencyCall,
  handlers: CallHandlers<Outcome>,
): Outcome | Promise<Outcome> {
  const mock = mockFor(resources, call);
  const isMocked = mock !== undefined && (!mock.real || mock.error !== undefined);
  let entry: CallEntry = { ...call, time: now(), isMocked };

  const trace: TraceCall = (details) => {
    entry = { ...entry, ...details };
    report(entry);
  };
  const respond = (): Outcome | Promise<Outcome> => {
    if (!isMocked) return handlers.callReal(trace);
    const { error, json } = mock;
    return error ? handlers.fromMockError(error.code, error.message ?? error.code) : handlers.fromMockResult(json);
  };
  const finish = (outcome: Outcome): Outcome => {
    trace({ ...handlers.describe(outcome), durationMs: now() - entry.time });
    return outcome;
  };

  report(entry);
  // Loop guard: a mock always answers in a later task. Otherwise a handler that triggers itself would freeze the page.
  const response = isMocked || mock?.delay ? wait(mock.delay ?? 0).then(respond) : respond();
  return response instanceof Promise ? response.catch(handlers.fromRejection).then(finish) : finish(response);
}
