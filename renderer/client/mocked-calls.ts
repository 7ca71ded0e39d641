import { dispatchCall } from '#shared/formats/kit/mock-dispatch';
import { maskJson } from '#shared/formats/kit/secrets';
import type { CallEntry } from '#shared/protocol/inspection';
import type { Resources } from '#shared/protocol/resources';
import { messageOf } from '../common/error-message';
import { wallTime } from '../common/wall-time';
import { toJson } from './app-run';
import { tryParse } from './read-message';
import type { CallRequest } from './types/client';

type Outcome = { readonly result: unknown } | { readonly code: string; readonly reason: unknown };

export function maskedJson(value: unknown): string {
  return maskJson(toJson(value));
}

/** Answers an app's calls from the project's mocks, and logs them. */
export class MockedCalls {
  resources: Resources = { allowedHosts: [], mocks: [] };
  #lastId = 0;

  constructor(private readonly report: (entry: CallEntry) => void) {}

  async call(dependency: string, input: unknown, real?: () => unknown, request?: CallRequest): Promise<unknown> {
    const { resources, report } = this;
    const wait = (seconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    const call = { id: ++this.#lastId, dependency, operation: 'call', ...request, input: maskedJson(input) };
    const outcome = await dispatchCall<Outcome>({ resources, report, wait, now: wallTime }, call, {
      callReal: async () => ({ result: await real?.() }),
      fromMockResult: (json) => ({ result: tryParse(json) }),
      fromMockError: (code, message) => ({ code, reason: new Error(message) }),
      fromRejection: (reason) => ({ code: 'failed', reason }),
      describe: (ended) =>
        'reason' in ended
          ? { error: { code: ended.code, message: messageOf(ended.reason) } }
          : { response: maskedJson(ended.result) },
    });
    if ('reason' in outcome) throw outcome.reason;
    return outcome.result;
  }
}
