import { expect, test } from 'vitest';
import { createFakeHost, resourcesWith } from '#shared/testing/runtime-host';
import { createRunServices } from './run-services';

function setUp(...mocks) {
  const { host, reported } = createFakeHost();
  const { dependencies } = createRunServices(host, () => ({ resources: resourcesWith(mocks) }));
  const call = (callReal = () => 'real', input = null) =>
    dependencies.call({ dependency: 'auth', operation: 'login', input }, callReal);
  return { call, calls: reported.calls };
}

test('a mock’s result is returned whole, and secrets are masked only in the call log', async () => {
  const { call, calls } = setUp({ dependency: 'auth', result: { token: 'abcdef' } });
  expect(await call(undefined, { password: 'hunter2' })).toEqual({ result: { token: 'abcdef' }, isMocked: true });
  expect(calls.at(-1)).toMatchObject({ input: '{"password":"••••"}', response: '{"token":"••••"}' });
});

test('each call has its own id in the call log', async () => {
  const { call, calls } = setUp();
  expect(await call()).toEqual({ result: 'real', isMocked: false });
  await call();
  expect(calls.map(({ id }) => id)).toEqual([1, 1, 2, 2]);
});

test('a mock’s error rejects, and is logged with its code', async () => {
  const error = { code: 'notAuthorized', message: 'Wrong password' };
  const { call, calls } = setUp({ dependency: 'auth', error });
  await expect(call()).rejects.toThrow('Wrong password');
  expect(calls.at(-1).error).toEqual(error);
});

test('an error from the real call is rethrown and logged', async () => {
  const { call, calls } = setUp();
  const error = new Error('Offline');
  const fail = () => {
    throw error;
  };
  await expect(call(fail)).rejects.toBe(error);
  expect(calls.at(-1).error).toEqual({ code: 'failed', message: 'Offline' });
});

test('a handler that calls a mock in a loop lets other tasks run', async () => {
  const { call } = setUp({ dependency: 'auth', result: true });
  let hasOtherTaskRun = false;
  setTimeout(() => (hasOtherTaskRun = true));
  for (let round = 0; round < 100 && !hasOtherTaskRun; round++) await call();
  expect(hasOtherTaskRun).toBe(true);
});
