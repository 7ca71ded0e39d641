import { expect, test } from 'vitest';
import { renameEverywhere } from '../renderer/editor/state/document/name-edits';
import { moduleOf, text } from '../shared/testing/projects';
import { openWindows } from './support/windows';

async function open() {
  const flows = { version: 1, flows: { One: { steps: [{ do: 'check-state', key: 'key', value: 1 }] } } };
  const scene = await openWindows({
    'main.json': JSON.stringify(moduleOf([text('a', '${key}')], { state: { key: 1 } })),
    '.tendril/flows.json': JSON.stringify(flows),
  });
  async function checkedKey() {
    await scene.settle();
    return JSON.parse(scene.host.access.flows.text).flows.One.steps[0].key;
  }
  return { ...scene, checkedKey };
}

test.each([
  ['the same window', 0],
  ['another window', 1],
])('flows follow a saved rename that is undone and redone in %s', async (_, index) => {
  const { windows, checkedKey } = await open();
  renameEverywhere(windows[0].store, 'state', 'key', 'count');
  expect(await checkedKey()).toBe('count');
  await windows[0].call('save');
  windows[index].store.undo();
  expect(await checkedKey()).toBe('key');
  windows[index].store.redo();
  expect(await checkedKey()).toBe('count');
});

test('a rename made with no connection reaches the flows after reconnecting', async () => {
  const { windows, checkedKey } = await open();
  windows[0].disconnect();
  renameEverywhere(windows[0].store, 'state', 'key', 'count');
  await windows[0].connect();
  expect(await checkedKey()).toBe('count');
});
