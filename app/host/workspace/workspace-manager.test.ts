import { renameSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { FORMATS } from '#shared/formats/registry';
import { joinAsDevice } from '../../testing/protocol-client';
import { scratch } from '../../testing/scratch';
import { Host } from '../host';
import { Settings } from '../settings';

const spec = (text, children = []) =>
  JSON.stringify({ root: 't', elements: { t: { type: 'Text', props: { text }, children } } }, undefined, 2);
const PATIENCE = { timeout: 15_000 };

async function openWorkspace(disk, options = {}) {
  const host = await Host.start({ home: disk.at('.home'), path: disk.root, ...options });
  onTestFinished(() => host.close());
  const { workspaces } = host;
  await expect.poll(() => workspaces.state.isSearching, PATIENCE).toBe(false);
  return {
    host,
    workspaces,
    expectPaths: (paths) => expect.poll(() => workspaces.state.specs.map(({ path }) => path), PATIENCE).toEqual(paths),
    expectCurrent: (path) => expect.poll(() => workspaces.state.current, PATIENCE).toBe(path),
    pollSpec: (path) => expect.poll(() => workspaces.state.specs.find((it) => it.path === path), PATIENCE),
  };
}

test('a paired device follows a switch, and the folder reopens at the same spec', async () => {
  const disk = scratch({ 'a.json': spec('A'), 'more/b.json': spec('B') });
  const { host, workspaces, expectCurrent } = await openWorkspace(disk, { share: true, shareHost: '127.0.0.1' });
  await expectCurrent('a.json');
  const device = await joinAsDevice(host.urls.companion);
  await workspaces.openSpec('more/b.json');
  await expect.poll(() => device.text).toBe(spec('B'));
  expect(new Settings(disk.at('.home')).recent).toEqual([disk.root]);

  await workspaces.close();
  expect([workspaces.state, host.manager.status]).toEqual([undefined, undefined]);
  await workspaces.open(disk.root);
  await expectCurrent('more/b.json');
  await host.manager.create('blank');
  expect(workspaces.state).toBeUndefined();
});

test('the list and its problems follow the disk', async () => {
  const disk = scratch({ 'a.json': spec('A'), 'data.json': '{}' });
  const { expectPaths, pollSpec } = await openWorkspace(disk);
  disk.write('new/deep/b.json', spec('B', ['gone']));
  await pollSpec('new/deep/b.json').toMatchObject({
    counts: { error: 1 },
    problems: expect.arrayContaining([expect.objectContaining({ severity: 'error', file: 'b.json', line: 10 })]),
  });
  disk.write('new/deep/b.json', spec('B'));
  await pollSpec('new/deep/b.json').toMatchObject({ counts: { error: 0 } });
  disk.write('data.json', spec('C'));
  renameSync(disk.at('new'), disk.at('old'));
  await expectPaths(['a.json', 'data.json', 'old/deep/b.json']);
  rmSync(disk.at('old'), { recursive: true });
  disk.write('old/deep/c.json', spec('C'));
  await expectPaths(['a.json', 'data.json', 'old/deep/c.json']);
  disk.write('old/deep/d.json', spec('D'));
  await expectPaths(['a.json', 'data.json', 'old/deep/c.json', 'old/deep/d.json']);
  disk.write('.gitignore', 'old\n');
  rmSync(disk.at('data.json'));
  await expectPaths(['a.json']);
});

test('a new spec of each format has no problems', async () => {
  const { workspaces, pollSpec } = await openWorkspace(scratch());
  for (const { id: format } of FORMATS) {
    for (const name of ['one', 'two.yaml']) {
      const path = await workspaces.createSpec({ folder: `specs/${format}/`, name, format });
      await pollSpec(path).toMatchObject({ format, counts: { error: 0, warning: 0, note: 0 } });
    }
  }
});

test('New Spec replaces nothing, and writes nothing that would not be listed', async () => {
  const disk = scratch({ 'a.json': spec('A'), '.gitignore': 'out/\n' });
  const { workspaces, expectPaths } = await openWorkspace(disk);
  const refusals = [
    ['', 'a', 'a.json already exists'],
    ['../up', 'b', 'inside the workspace'],
    ['', 'main', 'one module'],
    ['', 'package', 'would not be listed'],
    ['.hidden', 'b', 'would not be listed'],
    ['out/deep', 'b', 'Git ignores out/deep/b.json'],
    ['', 'what?', 'cannot contain'],
    ['a.json', 'b', 'Cannot create a.json'],
  ];
  for (const [folder, name, message] of refusals)
    await expect(workspaces.createSpec({ folder, name, format: 'json-render' })).rejects.toThrow(message);
  expect(disk.read('a.json')).toBe(spec('A'));
  await expectPaths(['a.json']);
});
