import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { changesBetween, JsonState } from './json-state';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout'] }));
afterEach(() => void vi.useRealTimers());

const stateOf = (initial, onLoop = vi.fn()) => new JsonState(initial, onLoop);

test('`set` notifies listeners and `onWrite` of a change, and `put` notifies only listeners', () => {
  const state = stateOf({ form: { name: 'Fern' } });
  const listener = vi.fn();
  state.subscribe(listener);
  state.onWrite = vi.fn();
  state.set('/form/name', 'Fern');
  state.set('/form/name', 'Ivy');
  state.put('/form/age', 2);
  expect(state.getSnapshot()).toEqual({ form: { name: 'Ivy', age: 2 } });
  expect(listener).toHaveBeenCalledTimes(2);
  expect(state.onWrite.mock.calls).toEqual([[{ form: { name: 'Fern' } }, '/form/name']]);
});

test('`changesBetween` lists the leaves that changed, were removed or were added', () => {
  expect(changesBetween({ same: 1, form: { age: 1 }, old: true }, { same: 1, form: { age: 2 }, added: 'a' })).toEqual([
    { key: '/form/age', before: '1', after: '2' },
    { key: '/old', before: 'true', after: 'null' },
    { key: '/added', before: 'null', after: '"a"' },
  ]);
});

test('an edit replaces only the running values whose initial value it changed', () => {
  const state = stateOf({ count: 0, name: 'Fern' });
  state.update({ '/count': 5, '/name': 'Typed' });
  state.reseed({ count: 0, name: 'Ivy' });
  expect(state.getSnapshot()).toEqual({ count: 5, name: 'Ivy' });
});

test('the report lists each leaf, and each used pointer that has no value', () => {
  expect(stateOf({ form: { name: 'Fern' } }).report(['/form/name', '/form/age']).values).toEqual([
    { key: '/form/name', json: '"Fern"' },
    { key: '/form/age', json: 'null' },
  ]);
});

test('restoring a snapshot resets the keys that it lacks, and keeps the identity of unchanged values', () => {
  const state = stateOf({ count: 0, name: 'Fern', rows: [1] });
  state.set('/count', 1);
  const snapshot = state.capture().filter(({ key }) => key !== 'name');
  const rows = state.get('/rows');
  state.update({ '/count': 2, '/name': 'Ivy', '/extra': true });
  state.restore(snapshot);
  expect(state.getSnapshot()).toEqual({ count: 1, name: 'Fern', rows: [1] });
  expect(state.get('/rows')).toBe(rows);
});

test('writes are ignored from a restore until the next task', () => {
  const state = stateOf({ count: 0 });
  state.restore(state.capture());
  state.set('/count', 1);
  expect(state.get('/count')).toBe(0);
  vi.runAllTimers();
  state.set('/count', 1);
  expect(state.get('/count')).toBe(1);
});

test('a loop of writes is stopped and reported once, and writing works again in the next task', () => {
  const onLoop = vi.fn();
  const state = stateOf({ count: 0 }, onLoop);
  for (let count = 1; count <= 3000; count++) state.set('/count', count);
  expect(state.get('/count')).toBe(1999);
  expect(onLoop).toHaveBeenCalledOnce();
  vi.runAllTimers();
  state.set('/count', 0);
  expect(state.get('/count')).toBe(0);
});
