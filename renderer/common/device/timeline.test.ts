import { expect, test } from 'vitest';
import { MAX_ENTRIES } from './reporter';
import { Timeline } from './timeline';

/** A timeline of a run whose state is one counter. */
function setUp() {
  const logs = { actions: [], console: [] };
  const run = {
    count: 0,
    capture: () => [{ scope: 'state', key: 'count', json: String(run.count) }],
    restore: ([{ json }]) => (run.count = Number(json)),
  };
  const timeline = new Timeline({ log: (log, entry) => logs[log].push(entry) }, () => run);
  const increment = (times) => {
    for (let time = 0; time < times; time++) {
      run.count += 1;
      timeline.record({ kind: 'increment' });
    }
  };
  return { timeline, run, logs, increment };
}

test('stepping to an action restores the state just after it, in either direction', () => {
  const { timeline, run, logs, increment } = setUp();
  increment(3);
  timeline.stepTo(logs.actions[0].step);
  expect(run.count).toBe(1);
  timeline.stepTo(logs.actions[2].step);
  expect(run.count).toBe(3);
});

test('only the newest steps are kept, and an older one logs a warning', () => {
  const { timeline, run, logs, increment } = setUp();
  increment(MAX_ENTRIES + 1);
  timeline.stepTo(logs.actions[0].step);
  expect(run.count).toBe(MAX_ENTRIES + 1);
  expect(logs.console).toMatchObject([{ level: 'warning', text: expect.stringContaining('no longer available') }]);
  timeline.stepTo(logs.actions[1].step);
  expect(run.count).toBe(2);
});

test('a change from the inspector is logged as an action, with the values that it changed', () => {
  const { timeline, logs } = setUp();
  timeline.applyInspectorChange('Start', '');
  timeline.applyInspectorChange('State', 'count', (run) => (run.count = 40));
  expect(logs.actions).toMatchObject([
    { kind: 'inspector', event: 'Start', changes: [] },
    { kind: 'inspector', event: 'State', id: 'count', changes: [{ key: 'count', before: '0', after: '40' }] },
  ]);
});

test('an action that happens while the run is still starting is logged without a step', () => {
  const actions = [];
  new Timeline({ log: (_log, entry) => actions.push(entry) }, () => undefined).record({ kind: 'appear' });
  expect(actions).toEqual([{ kind: 'appear', step: undefined }]);
});
