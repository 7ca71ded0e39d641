import { expect, onTestFinished, test, vi } from 'vitest';
import { applyEdits } from '../document/json-edit';
import { parseJson } from '../document/parse-json';
import { appendStepEdits, NO_FLOWS, parseFlows, flowRenameEdits } from './flows-file';
import { Replayer } from './replay';

const edited = (text, edits) => applyEdits(parseJson(text), edits).document.text;
const recorded = (...steps) =>
  steps.reduce((text, step) => edited(text, [appendStepEdits(parseFlows(text).flows, 'A', step, 'de')]), NO_FLOWS);

test('each step gets a line, and typing grows the step before it', () => {
  const typed = (text) => ({ do: 'type', node: 'name', text });
  expect(recorded(typed('A'), typed('Ada'), { do: 'tap', node: 'go' }, { do: 'tap', node: 'go' })).toBe(`{
  "version": 1,
  "flows": {
    "A": {
      "locale": "de",
      "steps": [
        { "do": "type", "node": "name", "text": "Ada" },
        { "do": "tap", "node": "go" },
        { "do": "tap", "node": "go" }
      ]
    }
  }
}
`);
});

test('a misspelt key is a mistake, and not a weaker check', () => {
  expect(parseFlows(recorded({ do: 'check-text', node: 'sum', txt: '12' })).problem).toMatch(/steps\.0.*"txt"/);
});

test.each([
  [{ kind: 'id' }, 'b a | b | a | b'],
  [{ kind: 'id', file: 'main.json' }, 'b a | a | a | a'],
  [{ kind: 'id', file: 'other.json' }, 'a a | b | a | a'],
  [{ kind: 'state' }, 'a a | a | b | a'],
])('renaming %o changes only what it names', (renaming, expected) => {
  const text = recorded(
    { do: 'key', node: 'a', key: 'a' },
    { do: 'tap', node: 'a', file: 'other.json' },
    { do: 'check-state', key: 'a', value: 'a' },
    { do: 'check-request', dependency: 'a' },
  );
  const edits = flowRenameEdits(parseFlows(text).flows, { ...renaming, from: 'a', to: 'b' }, 'main.json');
  const { steps } = parseFlows(edited(text, edits)).flows.get('A');
  const names = steps.map(({ node, key, dependency }) => [node, key, dependency].filter(Boolean).join(' '));
  expect(names.join(' | ')).toBe(expected);
});

test('a device that falls silent fails the step that it was at', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const replayer = new Replayer(({ serial, step }) => step?.do !== 'tap' && replayer.handleMessage({ serial }));
  const replaying = replayer.replay({ steps: [{ do: 'wait' }, { do: 'tap' }, { do: 'wait' }] });
  await vi.runAllTimersAsync();
  expect(await replaying).toMatchObject({ passed: 1, failure: { actual: 'none in 45 seconds' } });
});
