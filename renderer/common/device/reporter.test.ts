import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { MAX_ENTRIES, Reporter } from './reporter';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout'] }));
afterEach(() => void vi.useRealTimers());

/** `flush` returns the messages that were sent since it was last called. */
function setUp() {
  const sent = [];
  const run = { scopes: [], state: () => ({ scopes: run.scopes }), describe: ({ id }) => [{ title: id, facts: [] }] };
  const reporter = new Reporter(
    (message) => sent.push(message),
    () => run,
  );
  const flush = () => {
    vi.runAllTimers();
    return sent.splice(0);
  };
  return { reporter, run, sent, flush };
}

test('entries are sent later, in one message for each log', () => {
  const { reporter, sent, flush } = setUp();
  reporter.setInspected(true);
  flush();
  reporter.log('console', 'a');
  reporter.log('calls', 'b');
  reporter.log('console', 'c');
  expect(sent).toEqual([]);
  expect(flush()).toEqual([
    { type: 'console', entries: ['a', 'c'] },
    { type: 'calls', entries: ['b'] },
  ]);
});

test('the newest entries are buffered until the device is inspected', () => {
  const { reporter, flush } = setUp();
  const entries = Array.from({ length: MAX_ENTRIES + 2 }, (_, index) => index);
  for (const entry of entries) reporter.log('console', entry);
  expect(flush()).toEqual([]);
  reporter.setInspected(true);
  expect(flush()[0]).toEqual({ type: 'console', entries: entries.slice(2) });
});

test('the state is sent only when it has changed, or inspection starts again', () => {
  const { reporter, run, flush } = setUp();
  reporter.setInspected(true);
  expect(flush()).toEqual([{ type: 'state', scopes: [] }]);
  reporter.schedule();
  expect(flush()).toEqual([]);
  run.scopes = ['changed'];
  reporter.schedule();
  expect(flush()).toEqual([{ type: 'state', scopes: ['changed'] }]);
  reporter.setInspected(true);
  expect(flush()).toEqual([{ type: 'state', scopes: ['changed'] }]);
});

test('an element’s details are sent each time that it is watched', () => {
  const { reporter, flush } = setUp();
  const node = { file: 'main.json', id: 'save' };
  reporter.setInspected(true);
  flush();
  for (let time = 0; time < 2; time++) {
    reporter.watch(node);
    expect(flush()).toEqual([{ type: 'element', node, groups: [{ title: 'save', facts: [] }] }]);
  }
  reporter.watch(null);
  expect(flush()).toEqual([]);
});
