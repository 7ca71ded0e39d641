import { expect, test, vi } from 'vitest';
import { resourcesWith } from '../../testing/runtime-host';
import { dispatchCall } from './mock-dispatch';

const CALL = { id: 1, dependency: 'plants', operation: 'read', target: 'fern', input: 'null' };

/** Starts one call on a manual clock. `elapse` ends the wait that the dispatcher asked for. */
function dispatch(mocks, real = () => 'real') {
  const entries = [];
  const waits = [];
  let time = 1000;
  const callReal = vi.fn(real);
  const environment = {
    resources: resourcesWith(mocks),
    now: () => time,
    wait: (seconds) => new Promise((resolve) => waits.push({ seconds, resolve })),
    report: (entry) => entries.push(entry),
  };
  const outcome = dispatchCall(environment, CALL, {
    callReal,
    fromMockResult: (json) => JSON.parse(json),
    fromMockError: (code, message) => ({ error: { code, message } }),
    fromRejection: (reason) => ({ error: { code: 'rejected', message: reason.message } }),
    describe: (ended) => (ended.error ? { error: ended.error } : { response: ended }),
  });
  const elapse = () => {
    const { seconds, resolve } = waits.shift();
    time += seconds * 1000;
    resolve();
    return outcome;
  };
  return { outcome, entries, callReal, elapse };
}

test('without a mock, a synchronous call returns synchronously and is logged at its start and its end', () => {
  const { outcome, entries } = dispatch([]);
  const started = { ...CALL, time: 1000, isMocked: false };
  expect(outcome).toBe('real');
  expect(entries).toEqual([started, { ...started, response: 'real', durationMs: 0 }]);
});

test('the first enabled mock that matches answers instead of the real call', async () => {
  const { elapse, entries, callReal } = dispatch([
    { dependency: 'plants', off: true, result: 'disabled' },
    { dependency: 'pots', result: 'other dependency' },
    { dependency: 'plants', operation: 'delete', result: 'other operation' },
    { dependency: 'plants', target: 'ivy', result: 'other target' },
    { dependency: 'plants', target: 'fern', result: 'first' },
    { dependency: 'plants', result: 'second' },
  ]);
  expect(await elapse()).toBe('first');
  expect(callReal).not.toHaveBeenCalled();
  expect(entries.at(-1)).toMatchObject({ isMocked: true, response: 'first' });
});

test.each([{ result: 'mocked' }, { error: { code: 'timeout' } }])(
  'the mock %j has no delay, and still waits for a later task',
  async (mock) => {
    const { elapse, entries } = dispatch([{ dependency: 'plants', ...mock }]);
    await new Promise((resolve) => setImmediate(resolve));
    expect(entries).toHaveLength(1);
    await elapse();
    expect(entries).toHaveLength(2);
  },
);

test('a mock with `real` delays the real call', async () => {
  const { elapse, entries, callReal } = dispatch([{ dependency: 'plants', real: true, delay: 2 }]);
  expect(callReal).not.toHaveBeenCalled();
  expect(await elapse()).toBe('real');
  expect(entries.at(-1)).toMatchObject({ isMocked: false, durationMs: 2000 });
});

test('a mock’s error overrides `real`, and its message defaults to its code', async () => {
  const { elapse, callReal } = dispatch([{ dependency: 'plants', real: true, error: { code: 'timeout' } }]);
  expect(await elapse()).toEqual({ error: { code: 'timeout', message: 'timeout' } });
  expect(callReal).not.toHaveBeenCalled();
});

test('a rejected call is logged as a failure, with the details that it traced', async () => {
  const { outcome, entries } = dispatch([], async (trace) => {
    trace({ response: 'Bad gateway' });
    throw new Error('HTTP 502');
  });
  const error = { code: 'rejected', message: 'HTTP 502' };
  expect(await outcome).toEqual({ error });
  expect(entries.at(-1)).toMatchObject({ response: 'Bad gateway', error });
});
