import { expect, test } from 'vitest';
import { createFakeHost } from '#shared/testing/runtime-host';
import { RunLogger } from './run-logger';

const node = { file: 'main.json', id: 'save' };

function setUp() {
  const { host, reported } = createFakeHost();
  return { logger: new RunLogger(host), ...reported };
}

test('`log` repeats a message and `logOnce` does not', () => {
  const { logger, console } = setUp();
  for (const text of ['a', 'a']) logger.log('note', text, node);
  for (const text of ['b', 'b', 'c']) logger.logOnce('warning', text);
  expect(console.map(({ text }) => text)).toEqual(['a', 'a', 'b', 'c']);
  expect(console[0]).toEqual({ time: expect.any(Number), level: 'note', text: 'a', node });
});

test('an action gets defaults for the fields that it omits', () => {
  const { logger, actions } = setUp();
  const action = { node, event: 'press', kind: 'setState', id: '/saved' };
  logger.logAction(action);
  logger.logAction({ ...action, time: 5, depth: 2, input: '1' });
  expect(actions).toEqual([
    { ...action, time: expect.any(Number), depth: 0, input: 'null', changes: [] },
    { ...action, time: 5, depth: 2, input: '1', changes: [] },
  ]);
});

test('a fault is logged once while it lasts, and again if it comes back', () => {
  const { logger, console, faults } = setUp();
  const reports = ['Stopped', 'Stopped', undefined, 'Stopped'];
  for (const report of reports) logger.reportFault(report);
  expect(faults).toEqual(reports);
  expect(console).toMatchObject(Array(2).fill({ level: 'error', text: 'Stopped' }));
});
