import { expect, test } from 'vitest';
import { describeUpdate } from '../common/device/project-updates';
import { applyUpdate } from './loaded-project';

const projectUpdate = (text, rest = {}) => ({
  type: 'project',
  id: 'garden',
  format: 'stemjson',
  revision: 1,
  contents: { entry: 'main.json', sources: [{ path: 'main.json', text }], assets: [{ path: 'a.png', hash: 'abc' }] },
  ...rest,
});
const changes = [{ offset: 1, length: 1, text: '22' }];
const CHANGE = { type: 'change', revision: 2, path: 'main.json', changes };
const PATCH = {
  type: 'patch',
  from: 1,
  revision: 5,
  patch: { changed: [{ path: 'main.json', changes }], assets: [], removed: ['a.png'] },
};

const loaded = applyUpdate(undefined, projectUpdate('[1]'));
const entryOf = ({ project }) => project.sources.get('main.json');

test('a change applies to the revision just before it', () => {
  const next = applyUpdate(loaded, CHANGE);
  expect([next.revision, entryOf(next).text]).toEqual([2, '[22]']);
});

test('a patch skips revisions, and can remove files', () => {
  const next = applyUpdate(loaded, PATCH);
  expect([next.revision, entryOf(next).text, next.project.assets.size]).toEqual([5, '[22]', 0]);
});

test.each([
  ['a change before any project', undefined, CHANGE],
  ['a change after a missed one', loaded, { ...CHANGE, revision: 3 }],
  ['a change to an unknown file', loaded, { ...CHANGE, path: 'other.json' }],
  ['a patch from another revision', loaded, { ...PATCH, from: 2 }],
])('%s is rejected', (_name, current, update) => {
  expect(applyUpdate(current, update)).toBeUndefined();
});

test('parsed files are reused only when the same project is sent again', () => {
  expect(entryOf(applyUpdate(loaded, projectUpdate('[1]')))).toBe(entryOf(loaded));
  expect(entryOf(applyUpdate(loaded, projectUpdate('[1]', { id: 'other' })))).not.toBe(entryOf(loaded));
});

test('the identity changes with the project’s code, and not with its text', () => {
  expect(applyUpdate(loaded, projectUpdate('[2]')).identity).toBe(loaded.identity);
  expect(applyUpdate(loaded, projectUpdate('[1]', { setup: { code: 'abc' } })).identity).not.toBe(loaded.identity);
});

test.each([
  [projectUpdate('[1]'), { kind: 'project', subject: 'main.json', preview: 'main.json, a.png', characters: 3 }],
  [CHANGE, { kind: 'change', subject: 'main.json', preview: '−1 + 22' }],
  [PATCH, { kind: 'patch', subject: 'main.json, a.png', preview: '−1 + 22' }],
])('a $type update is described for the Stream tab', (update, entry) => {
  expect(describeUpdate(update)).toMatchObject(entry);
});
