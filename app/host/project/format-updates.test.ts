import { expect, test } from 'vitest';
import { element, specOf } from '#shared/testing/projects';
import { openProject, replaceIn, scratch } from '../../testing/scratch';

const spec = specOf({ page: element('Stack', {}, ['a']), a: element('Text', { text: 'Some words' }) });
const open = () => openProject(scratch({ 'a.json': JSON.stringify(spec, undefined, 2) }).at('a.json'));

test('the host’s format follows the edits', async () => {
  const manager = await open();
  replaceIn(manager, '"Text"', '"Rating"');
  expect(manager.copy.format.authoring.palette.map(({ id }) => id)).toContain('Rating');
});

test('a small edit can change the surface and its exports', async () => {
  const manager = await open();
  replaceIn(manager, '"Stack"', '"Frame"');
  await expect.poll(() => manager.copy.snapshot().setup.surface).toBe('image');
  expect(manager.copy.format.exporting.kinds.map(({ id }) => id)).toContain('png');
});
