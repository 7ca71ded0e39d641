import type { JsonEdit } from '#shared/document/json-edit';
import { printMembers, prettyPrint, DEFAULT_STYLE } from '#shared/document/text-style';
import { mockFor } from '#shared/package/mock-for';
import type { CallEntry } from '#shared/protocol/inspection';
import type { Resources } from '#shared/protocol/resources';

/** New JSON text for some of a mock's keys. Undefined removes a key. */
export type MockChange = Partial<Record<'result' | 'error' | 'delay' | 'real' | 'off', string | undefined>>;

export function changeMock(index: number, change: MockChange): JsonEdit[] {
  return Object.entries(change).map(([key, source]) => {
    const path = ['mocks', index, key];
    return source === undefined ? { op: 'remove', path } : { op: 'set', path, source };
  });
}

export function errorSource(code: string): string {
  return `{ "code": ${JSON.stringify(code)} }`;
}

/** Inserts the mock first, since the first matching mock is used. */
function addMock({ dependency, operation, target }: CallEntry, members: MockChange): JsonEdit[] {
  const names = Object.entries({ dependency, operation, target }).map(([key, name]) => [key, JSON.stringify(name)]);
  const present = [...names, ...Object.entries(members)].filter(([, source]) => source !== undefined);
  const source = printMembers(Object.fromEntries(present) as Record<string, string>, DEFAULT_STYLE);
  return [{ op: 'insert', path: ['mocks', 0], source }];
}

/** Adds a delay or an error to the mock that matches this call, or to a new pass-through mock. */
export function overrideCallWithMock(resources: Resources, call: CallEntry, change: MockChange): JsonEdit[] {
  const matchingMock = mockFor(resources, call);
  return matchingMock
    ? changeMock(resources.mocks.indexOf(matchingMock), change)
    : addMock(call, { real: 'true', ...change });
}

/** Saves a call's response as a mock. A mock that also matches other calls is left unchanged. */
export function saveResponseAsMock(resources: Resources, call: CallEntry): JsonEdit[] {
  const matchingMock = mockFor(resources, call);
  const answer = call.error
    ? { error: errorSource(call.error.code) }
    : { result: prettyPrint(call.response ?? 'null') };
  const isExactMatch = matchingMock?.operation === call.operation && matchingMock.target === call.target;
  if (!isExactMatch) return addMock(call, answer);
  return changeMock(resources.mocks.indexOf(matchingMock), { real: undefined, error: undefined, ...answer });
}
