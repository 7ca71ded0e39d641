import type { Json } from '#shared/document/plain-json';
import { type DependencyCall, dispatchCall, type DispatchEnvironment } from '#shared/formats/kit/mock-dispatch';
import { wallTime } from '../../common/wall-time';
import type { Inputs } from '../runtime';
import { messageOf } from '../../common/error-message';
import { valueOfJson } from './json-text';
import { later } from './later';
import type { RunLogger } from './run-logger';

type JsonCall = Omit<DependencyCall, 'id' | 'input'> & { readonly input: unknown };

interface CallSuccess {
  readonly result: Json | undefined;
  readonly isMocked: boolean;
}

interface CallFailure {
  readonly code: string;
  readonly reason: unknown;
}

/** Calls the app's dependencies through the mock dispatcher, for runtimes whose values are plain JSON. */
export class DependencyCaller {
  #lastCallId = 0;

  constructor(
    private readonly logger: RunLogger,
    private readonly getInputs: () => Inputs,
  ) {}

  /** Runs `callReal` unless a mock answers. Rejects if either fails. */
  async call({ input, ...subject }: JsonCall, callReal: () => unknown): Promise<CallSuccess> {
    const { logger } = this;
    const environment: DispatchEnvironment = {
      resources: this.getInputs().resources,
      now: wallTime,
      wait: (seconds) => new Promise((resolve) => later(seconds, resolve)),
      report: (entry) => logger.logCall(entry),
    };
    const call = { ...subject, id: ++this.#lastCallId, input: logger.maskedJson(input) };
    const outcome = await dispatchCall<CallSuccess | CallFailure>(environment, call, {
      callReal: async () => ({ result: (await callReal()) as Json | undefined, isMocked: false }),
      fromMockResult: (json) => ({ result: valueOfJson(json), isMocked: true }),
      fromMockError: (code, message) => ({ code, reason: new Error(message) }),
      fromRejection: (reason) => ({ code: 'failed', reason }),
      describe: (ended) =>
        'reason' in ended
          ? { error: { code: ended.code, message: messageOf(ended.reason) } }
          : { response: logger.maskedJson(ended.result) },
    });
    if ('reason' in outcome) throw outcome.reason;
    return outcome;
  }
}
