import { expect, test } from 'vitest';
import { connectMcp } from '../testing/mcp-client';
import { scratch } from '../testing/scratch';

test('a model can read and edit a timeline', async () => {
  const composition = { id: 'promo', fps: 30, width: 1280, height: 720, durationInFrames: 300 };
  const spec = { composition, tracks: [{ id: 'main' }, { id: 'overlay' }], clips: [] };
  const disk = scratch({ 'a.json': JSON.stringify(spec) });
  const { call } = await connectMcp(disk, 'a.json');
  const value = { id: 'logo', component: 'LogoBug', props: {}, from: 0, durationInFrames: 30 };

  expect(await call('insert', { parent: 'main', type: 'TitleCard' })).toContain('Its id is title-card.');
  expect(await call('insert', { parent: 'main', value })).toContain('no findings');
  await call('move', { id: 'logo', parent: 'overlay' });
  expect(await call('set', { id: 'logo', path: 'from', value: 290 })).toContain('past-end');
  expect(await call('outline', {})).toContain('0–3 s');
  expect(await call('catalog', {})).toContain('LowerThird');
  expect(JSON.parse(disk.read('a.json')).clips.map(({ trackId }) => trackId)).toEqual(['main', 'overlay']);
});
