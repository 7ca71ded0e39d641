import { expect, test, vi } from 'vitest';
import { stemJson } from '#shared/testing/formats';
import { createProject } from '#shared/package/project';
import { DocumentStore } from '../document/document-store';
import { TextSync } from './text-sync';

const path = 'main.json';
const snapshotOf = (text, version) => ({
  id: 'p',
  contents: { entry: path, sources: [{ path, text }], assets: [] },
  versions: [[path, version]],
});

const stepOf = (changes, rest = {}) => ({
  projectId: 'p',
  next: 'v2',
  files: [{ path, base: 'v1', changes }],
  ...rest,
});
const fullTextStep = (path, text) => ['step', { isOverruling: true, files: [{ path, content: { text } }] }];

function connect(answer) {
  const snapshot = snapshotOf('[1]', 'v1');
  const store = new DocumentStore('p', stemJson, createProject(snapshot.contents));
  const call = vi.fn(answer);
  const warn = vi.fn();
  const sync = new TextSync(store, { call }, snapshot, warn);
  const type = () => store.change(path, [{ offset: 2, length: 0, text: '0' }], { label: 'Typing', origin: 'code' });
  return { store, sync, warn, call, type, text: () => store.project.sources.get(path).text };
}

test('a remote change can be undone', () => {
  const { store, sync, text } = connect(async () => true);
  sync.receiveStep(stepOf([{ offset: 1, length: 1, text: '7' }]));
  expect(text()).toBe('[7]');
  store.undo();
  expect(text()).toBe('[1]');
});

test('when two edits conflict, this window’s full text is sent and the user is warned', async () => {
  const { sync, warn, call, type, text } = connect(async (_, step) => step.isOverruling === true);
  type();
  sync.receiveStep(stepOf([{ offset: 0, length: 3, text: '{}' }]));
  await expect.poll(() => sync.hasUnconfirmedChanges).toBe(false);
  expect(call.mock.lastCall).toMatchObject(fullTextStep(path, '[10]'));
  expect(text()).toBe('[10]');
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('Your text was kept'));
});

test('the window whose edit was overruled gets a warning, and can undo that', () => {
  const { store, sync, warn, text } = connect(async () => true);
  const changes = [{ offset: 1, length: 1, text: '7' }];
  sync.receiveStep(stepOf(changes, { isOverruling: true }));
  store.undo();
  expect([text(), warn.mock.calls]).toEqual(['[1]', [[expect.stringContaining('Undo brings your text back')]]]);
});

test('what was typed with no connection is kept, and sent when it is back', async () => {
  const { sync, call, type, text } = connect(() => Promise.reject(new Error('down')));
  type();
  expect(sync.hasUnconfirmedChanges).toBe(true);
  call.mockImplementation(async () => true);
  sync.receiveSnapshot(snapshotOf('[1]', 'v1'));
  await expect.poll(() => sync.hasUnconfirmedChanges).toBe(false);
  expect(call.mock.lastCall).toMatchObject(fullTextStep(path, '[10]'));
  expect(text()).toBe('[10]');
});

test('a file added while the host is away survives the reconnection, and is sent then', () => {
  const { store, sync, call } = connect(() => Promise.reject(new Error('Away')));
  store.changeFiles([{ path: 'new.json', content: { text: '{}' } }], { label: 'Add', origin: 'workbench' });
  call.mockClear();
  sync.receiveSnapshot(snapshotOf('[1]', 'v1'));
  expect(store.project.sources.has('new.json')).toBe(true);
  expect(call.mock.calls).toMatchObject([fullTextStep('new.json', '{}')]);
});
