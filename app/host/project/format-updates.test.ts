import { expect, test } from 'vitest';
import { element, specOf } from '#shared/testing/projects';
import { openWorkspace, replaceIn, scratch } from '../../testing/scratch';

const spec = specOf({ page: element('Stack', {}, ['a']), a: element('Text', { text: 'Some words' }) });
const open = () => openWorkspace(scratch({ 'a.json': JSON.stringify(spec, undefined, 2) }).at('a.json'));

test('the host’s format follows the edits', async () => {
  const workspace = await open();
  replaceIn(workspace, '"Text"', '"Rating"');
  expect(workspace.copy.format.authoring.palette.map(({ id }) => id)).toContain('Rating');
});

test('a small edit can change the surface and its exports', async () => {
  const workspace = await open();
  replaceIn(workspace, '"Stack"', '"Frame"');
  await expect.poll(() => workspace.copy.snapshot().setup.surface).toBe('image');
  expect(workspace.copy.format.exporting.kinds.map(({ id }) => id)).toContain('png');
});
