import { existsSync, readdirSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { MODULE, replaceIn, scratch } from '../../testing/scratch';
import { Host } from '../host';

const EDITED = MODULE.replace('root', 'mine');
const textOf = ({ manager: { copy } }) => copy.project.sources.get(copy.project.entry).text;

async function startOn(disk, name?) {
  const host = await Host.start({ home: disk.at('home'), path: name && disk.at(name) });
  onTestFinished(() => host.close());
  return host;
}

async function editAndEnd(disk, name, edit = ({ manager }) => replaceIn(manager, 'root', 'mine')) {
  const host = await startOn(disk, name);
  await edit(host);
  await host.close();
}

test('edits, new files and removals are restored as unsaved, and a save deletes the journal', async () => {
  const disk = scratch({ 'app/main.json': MODULE, 'app/old.json': '{}' });
  await editAndEnd(disk, 'app', ({ manager }) => {
    const put = (path, content) => manager.putFile({ projectId: manager.copy.id, path, next: '1', content });
    replaceIn(manager, 'root', 'mine');
    put('a.png', { hash: manager.copy.receive(Buffer.from('picture')) });
    put('old.json', undefined);
  });
  const host = await startOn(disk, 'app');
  expect(host.manager.status).toMatchObject({ unsaved: ['main.json', 'a.png', 'old.json'], conflicts: [] });
  expect(disk.read('app/main.json')).toBe(MODULE);

  await host.manager.save();
  await host.recovery.flush();
  expect([disk.read('app/main.json'), disk.read('app/a.png'), existsSync(disk.at('app/old.json'))]).toEqual([
    EDITED,
    'picture',
    false,
  ]);
  expect(readdirSync(disk.at('home/unsaved'))).toEqual([]);
});

test('edits to a file that has changed since are restored as a conflict, across any number of restarts', async () => {
  const disk = scratch({ 'a.json': MODULE });
  await editAndEnd(disk, 'a.json');
  disk.write('a.json', MODULE.replace('root', 'theirs'));
  await editAndEnd(disk, 'a.json', () => undefined);
  const host = await startOn(disk, 'a.json');
  expect([textOf(host), host.manager.status.conflicts, await host.manager.save()]).toEqual([
    EDITED,
    ['a.json'],
    'changed-on-disk',
  ]);
});

test('a project that was never saved, or whose file is gone, is offered', async () => {
  const disk = scratch({ 'a.json': MODULE });
  await editAndEnd(disk, 'a.json');
  rmSync(disk.at('a.json'));
  await editAndEnd(disk, undefined, async ({ manager }) => {
    await manager.create('plant-care');
    replaceIn(manager, '{', '{ "mine": 1,');
  });

  const host = await startOn(disk);
  const idOf = (wanted) => host.recovery.state.abandoned.find(({ name }) => name === wanted).id;
  await host.recovery.reopen(idOf('a'));
  expect(textOf(host)).toBe(EDITED);
  await host.recovery.reopen(idOf('Plant care'));
  expect(textOf(host)).toContain('"mine": 1');
  expect([...host.manager.copy.project.assets.keys()]).toContain('assets/cactus.png');
  expect(host.recovery.state.abandoned).toEqual([]);
});

test('edits that the user declines to save are not restored, but are in the history', async () => {
  const disk = scratch({ 'a.json': MODULE });
  await editAndEnd(disk, 'a.json', async ({ manager }) => {
    replaceIn(manager, 'root', 'mine');
    await manager.close();
  });
  const host = await startOn(disk, 'a.json');
  const [{ id, label }] = await host.recovery.versions();
  expect([textOf(host), label, (await host.recovery.contentsOf(id)).sources[0].text]).toEqual([
    MODULE,
    'Not saved',
    EDITED,
  ]);
});

test('two Tendrils on one project do not take each other’s journal or overwrite each other’s save', async () => {
  const disk = scratch({ 'a.json': MODULE });
  const first = await startOn(disk, 'a.json');
  replaceIn(first.manager, 'root', 'mine');
  await first.recovery.flush();
  const second = await startOn(disk, 'a.json');
  replaceIn(second.manager, 'root', 'theirs');
  expect([await second.manager.save(), await first.manager.save()]).toEqual(['saved', 'changed-on-disk']);
  expect(disk.read('a.json')).toContain('theirs');
});

test('the history keeps the newest fifty versions, and only their files', async () => {
  const disk = scratch({ 'a.json': MODULE });
  const { manager, recovery } = await startOn(disk, 'a.json');
  for (let save = 1; save <= 55; save++) {
    replaceIn(manager, /"n": [\d.]+/, `"n": ${save}`);
    await manager.save();
  }
  const versions = await recovery.versions();
  expect((await recovery.contentsOf(versions.at(-1).id)).sources[0].text).toContain('"n": 6');
  const [folder] = readdirSync(disk.at('home/history'));
  expect([versions.length, readdirSync(disk.at(`home/history/${folder}/files`)).length]).toEqual([50, 50]);
});

test('edits to an entry that has been renamed since are restored under its old name, as a conflict', async () => {
  const disk = scratch({ 'app/main.json': MODULE });
  await editAndEnd(disk, 'app');
  rmSync(disk.at('app/main.json'));
  disk.write('app/main.yaml', 'id: theirs\ntype: module\n');
  const { manager } = await startOn(disk, 'app');
  expect(manager.status.conflicts).toEqual(['main.json', 'main.yaml']);
  await manager.save({ replace: true });
  expect([readdirSync(disk.at('app')), disk.read('app/main.json')]).toEqual([['main.json'], EDITED]);
});

test('a conflict restored from the journal ends when the file on disk is reverted', async () => {
  const disk = scratch({ 'a.json': MODULE });
  await editAndEnd(disk, 'a.json');
  disk.write('a.json', MODULE.replace('root', 'theirs'));
  const { manager } = await startOn(disk, 'a.json');
  disk.write('a.json', MODULE);
  await expect.poll(() => manager.status).toMatchObject({ conflicts: [], unsaved: ['a.json'] });
});
