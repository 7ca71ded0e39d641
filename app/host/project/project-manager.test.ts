import { existsSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { encodeText } from '#shared/package/encoding';
import { writeZip } from '#shared/package/zip';
import { MODULE, openProject, replaceIn, scratch, unzipped } from '../../testing/scratch';

const EDITED = MODULE.replace('root', 'mine');
const asText = (files) =>
  Object.fromEntries(Array.from(files, ([name, bytes]) => [name, Buffer.from(bytes).toString()]));
const zipOf = (files) => writeZip(new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));

const textOf = (manager, file = manager.copy.project.entry) => manager.copy.project.sources.get(file)?.text;

describe('Save writes back in the form that was opened', () => {
  test('a file keeps its encoding, and ships as UTF-8 main.json', async () => {
    const encoding = { charset: 'utf-16le', marks: 1 };
    const disk = scratch({ 'écran.json': encodeText(MODULE, encoding) });
    const manager = await openProject(disk.at('écran.json'));
    replaceIn(manager, 'root', 'mine');
    expect(manager.status.unsaved).toEqual(['écran.json']);

    expect(await manager.save()).toBe('saved');
    expect(disk.bytes('écran.json')).toEqual(Buffer.from(encodeText(EDITED, encoding)));
    expect(manager.status.unsaved).toEqual([]);
    expect(asText(unzipped(manager.pack()))).toEqual({ 'main.json': EDITED });
  });

  test('a zip keeps every entry, and ships without the clutter', async () => {
    const entries = { 'app/main.json': MODULE, 'app/a.png': 'picture', 'app/.DS_Store': 'finder' };
    const disk = scratch({ 'app.zip': zipOf(entries) });
    const manager = await openProject(disk.at('app.zip'));
    replaceIn(manager, 'root', 'mine');
    await manager.save();
    expect(asText(unzipped(disk.bytes('app.zip')))).toEqual({ ...entries, 'app/main.json': EDITED });
    expect(asText(unzipped(manager.pack()))).toEqual({ 'main.json': EDITED, 'a.png': 'picture' });
  });

  test('in a folder only the edited file is touched, and links and exports are no part of it', async () => {
    const disk = scratch({
      'app/main.json': MODULE,
      'app/b.json': '[]',
      'app/old.zip': '',
      'app/.git/x': '',
      secret: '',
    });
    symlinkSync(disk.at('secret'), disk.at('app/link.png'));
    const untouched = statSync(disk.at('app/b.json')).ino;
    const manager = await openProject(disk.at('app'));
    replaceIn(manager, 'root', 'mine');
    await manager.save();
    expect(disk.read('app/main.json')).toBe(EDITED);
    expect(statSync(disk.at('app/b.json')).ino).toBe(untouched);
    expect([...unzipped(manager.pack()).keys()]).toEqual(['main.json', 'b.json']);
  });

  test('a new project gets its extension, and asks before replacing', async () => {
    const disk = scratch({ 'taken.json': 'theirs' });
    const manager = await openProject();
    await manager.create('blank');
    expect(await manager.save({ path: disk.at('taken') })).toBe('exists');
    expect(disk.read('taken.json')).toBe('theirs');

    await manager.save({ path: disk.at('fresh') });
    replaceIn(manager, 'New screen', 'Second');
    await manager.save();
    expect(disk.read('fresh.json')).toContain('Second');
    expect(manager.status).toMatchObject({ name: 'fresh', entryName: 'fresh.json', unsaved: [] });
  });

  test('a save that fails names the cause and keeps the edits', async () => {
    const disk = scratch({ 'a.json': MODULE });
    const manager = await openProject(disk.at('a.json'));
    replaceIn(manager, 'root', 'mine');
    await expect(manager.save({ path: disk.at('a.json/b.json') })).rejects.toThrow(
      /^Cannot write .*: a file is in the way/,
    );
    expect(manager.status).toMatchObject({ path: disk.at('a.json'), unsaved: ['a.json'] });
  });
});

describe('when another program changes the project', () => {
  test('a clean file follows, even when it is replaced by a rename', async () => {
    const disk = scratch({ 'a.json': MODULE });
    const manager = await openProject(disk.at('a.json'));
    for (const name of ['second', 'third']) {
      disk.write('a.tmp', MODULE.replace('root', name));
      renameSync(disk.at('a.tmp'), disk.at('a.json'));
      await expect.poll(() => textOf(manager)).toContain(name);
    }
    expect(manager.status.unsaved).toEqual([]);
  });

  test('files come and go, and unsaved text stays', async () => {
    const disk = scratch({ 'main.json': MODULE, 'gone.json': '[]' });
    const manager = await openProject(disk.root);
    replaceIn(manager, 'root', 'mine');
    rmSync(disk.at('gone.json'));
    disk.write('new.json', '{}');
    await expect.poll(() => [...manager.copy.project.sources.keys()]).toEqual(['main.json', 'new.json']);
    expect(textOf(manager)).toBe(EDITED);
  });

  test('neither side’s edits are overwritten in silence', async () => {
    const disk = scratch({ 'a.json': MODULE });
    const manager = await openProject(disk.at('a.json'));
    replaceIn(manager, 'root', 'mine');
    disk.write('a.json', MODULE.replace('root', 'theirs'));

    expect(await manager.save()).toBe('changed-on-disk');
    expect([textOf(manager), disk.read('a.json')]).toEqual([EDITED, MODULE.replace('root', 'theirs')]);
    await manager.save({ replace: true });
    expect(disk.read('a.json')).toBe(EDITED);
  });

  test('a deleted project counts as unsaved, and Save brings it back', async () => {
    const disk = scratch({ 'a.json': MODULE });
    const manager = await openProject(disk.at('a.json'));
    rmSync(disk.at('a.json'));
    await expect.poll(() => manager.status.unsaved).toEqual(['a.json']);
    await manager.save();
    expect(existsSync(disk.at('a.json'))).toBe(true);
  });
});

test('a failed open leaves the open project as it was', async () => {
  const disk = scratch({ 'a.json': MODULE, 'b.zip': zipOf({ 'screen.json': MODULE }) });
  const manager = await openProject(disk.at('a.json'));
  await expect(manager.open(disk.at('b.zip'))).rejects.toThrow('This zip has no main.json');
  expect(manager.status.name).toBe('a');
});

test('an edit to another version is refused', async () => {
  const manager = await openProject(scratch({ 'a.json': MODULE }).at('a.json'));
  const stale = manager.copy.editTowards('a.json', '{}');
  replaceIn(manager, 'root', 'mine');
  expect(manager.edit(stale)).toBe(false);
  expect(textOf(manager)).toBe(EDITED);
});

describe('files that come and go', () => {
  const put = (manager, path, content?) => manager.putFile({ projectId: manager.copy.id, path, content, next: '' });
  const picture = (manager) => ({ hash: manager.copy.receive(Buffer.from('picture')) });

  test('reach a folder only when it is saved, and an outside change meanwhile does not undo them', async () => {
    const disk = scratch({ 'main.json': MODULE, 'old.json': '1', 'other.json': '1' });
    const manager = await openProject(disk.root);
    put(manager, 'old.json');
    put(manager, 'assets/a.png', picture(manager));
    disk.write('other.json', '2');
    await expect.poll(() => textOf(manager, 'other.json')).toBe('2');
    expect([manager.status.unsaved.sort(), existsSync(disk.at('old.json'))]).toEqual([
      ['assets/a.png', 'old.json'],
      true,
    ]);

    expect(await manager.save()).toBe('saved');
    expect([disk.read('assets/a.png'), existsSync(disk.at('old.json')), manager.status.unsaved]).toEqual([
      'picture',
      false,
      [],
    ]);
  });

  test('a deleted asset can be put back after a save', async () => {
    const disk = scratch({ 'main.json': MODULE, 'a.png': 'picture' });
    const manager = await openProject(disk.root);
    const hash = manager.copy.project.assets.get('a.png');
    for (const content of [undefined, { hash }]) {
      put(manager, 'a.png', content);
      await manager.save();
    }
    expect(disk.read('a.png')).toBe('picture');
  });

  test('deleting a file that has changed on disk meanwhile is asked about', async () => {
    const disk = scratch({ 'main.json': MODULE, 'a.json': '1' });
    const manager = await openProject(disk.root);
    put(manager, 'a.json');
    disk.write('a.json', '2');
    expect([await manager.save(), disk.read('a.json')]).toEqual(['changed-on-disk', '2']);
  });

  test('go inside a zip’s wrapping folder', async () => {
    const disk = scratch({ 'a.zip': zipOf({ 'app/main.json': MODULE, 'app/old.json': '1', 'app/.keep': '' }) });
    const manager = await openProject(disk.at('a.zip'));
    put(manager, 'old.json');
    put(manager, 'new.json', { text: '2' });
    await manager.save();
    expect(asText(unzipped(disk.bytes('a.zip')))).toEqual({
      'app/main.json': MODULE,
      'app/new.json': '2',
      'app/.keep': '',
    });
  });

  test('turn a single file into a zip, and leave that file alone', async () => {
    const disk = scratch({ 'a.json': MODULE });
    const manager = await openProject(disk.at('a.json'));
    put(manager, 'b.png', picture(manager));
    expect([manager.status.path, manager.status.fileName]).toEqual([undefined, 'a.zip']);
    await manager.save({ path: disk.at('a') });
    replaceIn(manager, 'root', 'mine');
    await manager.save();
    expect(asText(unzipped(disk.bytes('a.zip')))).toEqual({ 'main.json': EDITED, 'b.png': 'picture' });
    expect(disk.read('a.json')).toBe(MODULE);
  });

  test.each(['../a.json', '/a.json', 'a\\b.json', '.git/config', 'main.json'])('%s is refused', async (path) => {
    const manager = await openProject(scratch({ 'main.json': MODULE }).root);
    expect(() => put(manager, path, { text: '' })).toThrow('cannot have the file');
  });
});
