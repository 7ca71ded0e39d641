import { expect, test } from 'vitest';
import { checkRequest, checkState } from './checks';

const SCOPES = [
  { title: 'root', values: [{ key: 'pot', json: '{"size":1,"clay":true}' }] },
  { title: 'detail', values: [{ key: 'pot', json: '2' }] },
];
const CALLS = [{ dependency: 'plants', operation: 'create', input: '{"name":"Fern","tags":["a","b"]}' }];

test('a state check reads the named scope, or else the last one that has the key', () => {
  expect(checkState({ key: 'pot', value: 2 }, SCOPES)).toBeUndefined();
  expect(checkState({ scope: 'root', key: 'pot', value: { clay: true, size: 1 } }, SCOPES)).toBeUndefined();
});

test('a state check fails on a partial value and on a missing key', () => {
  expect(checkState({ scope: 'root', key: 'pot', value: { size: 1 } }, SCOPES)).toEqual({
    expected: '{"size":1}',
    actual: '{"size":1,"clay":true}',
  });
  expect(checkState({ scope: 'root', key: 'lid', value: 1 }, SCOPES).actual).toBe('no lid among pot');
});

test.each([
  [{}, true],
  [{ operation: 'create', input: { name: 'Fern' } }, true],
  [{ input: { tags: ['a', 'b'] } }, true],
  [{ input: { tags: ['a'] } }, false],
  [{ input: { name: 'Ivy' } }, false],
  [{ operation: 'delete' }, false],
  [{ dependency: 'pots' }, false],
])('the request check %j passes: %s', (step, passes) => {
  expect(checkRequest({ dependency: 'plants', ...step }, CALLS) === undefined).toBe(passes);
});
