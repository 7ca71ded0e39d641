import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { element, specOf } from '#shared/testing/projects';
import { MODULE, openProject, replaceIn, scratch } from '../../testing/scratch';
import { OpenPictures } from './open-pictures';

const HEIC = readFileSync(new URL('../../testing/pictures/photo.heic', import.meta.url));

test('a picture’s type is detected when it is added in the editor', async () => {
  const manager = await openProject(scratch({ 'app/main.json': MODULE }).at('app'));
  const pictures = new OpenPictures(manager);
  const { copy } = manager;
  manager.putFile({ projectId: copy.id, path: 'assets/a.png', next: '1', content: { hash: copy.receive(HEIC) } });
  await expect.poll(() => [...pictures.types]).toEqual([['assets/a.png', 'heic']]);
});

test('a sibling picture’s type is detected once a single file refers to it', async () => {
  const spec = JSON.stringify(specOf({ picture: element('Image', { src: 'none', alt: '' }) }));
  const manager = await openProject(scratch({ 'a.json': spec, 'b.heic': HEIC }).at('a.json'));
  const pictures = new OpenPictures(manager);
  replaceIn(manager, 'none', 'b.heic');
  await expect.poll(() => [...pictures.types]).toEqual([['b.heic', 'heic']]);
});
