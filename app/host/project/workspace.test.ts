import { existsSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { encodeText } from '#shared/package/encoding';
import { writeZip } from '#shared/package/zip';
import { MODULE, openWorkspace, replaceIn, scratch, unzipped } from '../../testing/scratch';

const EDITED = MODULE.replace('root', 'mine');
const asText = (files) =>
  Object.fromEntries(Array.from(files, ([name, bytes]) => [name, Buffer.from(bytes).toString()]));
const zipOf = (files) => writeZip(new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));

const textOf = (workspace, file = workspace.copy.project.entry) => workspace.copy.project.sources.get(file)?.text;

describe('Save writes back in the form that was opened', () => {
  test('a file keeps its encoding, and ships as UTF-8 main.json', async () => {
    const encoding = { charset: 'utf-16le', marks: 1 };
    const disk = scratch({ 'écran.json': encodeText(MODULE, encoding) });
    const workspace = await openWorkspace(disk.at('écran.json'));
    replaceIn(workspace, 'root', 'mine');
    expect(workspace.status.unsaved).toEqual(['écran.json']);

    expect(await workspace.save()).toBe('saved');
    expect(disk.bytes('écran.json')).toEqual(Buffer.from(encodeText(EDITED, encoding)));
    expect(workspace.status.unsaved).toEqual([]);
    expect(asText(unzipped(workspace.pack()))).toEqual({ 'main.json': EDITED });
  });

  test('a zip keeps every entry, and ships without the clutter', async () => {
    const entries = { 'app/main.json': MODULE, 'app/a.png': 'picture', 'app/.DS_Store': 'finder' };
    const disk = scratch({ 'app.zip': zipOf(entries) });
    const workspace = await openWorkspace(disk.at('app.zip'));
    replaceIn(workspace, 'root', 'mine');
    await workspace.save();
    expect(asText(unzipped(disk.bytes('app.zip')))).toEqual({ ...entries, 'app/main.json': EDITED });
    expect(asText(unzipped(workspace.pack()))).toEqual({ 'main.json': EDITED, 'a.png': 'picture' });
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
    const workspace = await openWorkspace(disk.at('app'));
    replaceIn(workspace, 'root', 'mine');
    await workspace.save();
    expect(disk.read('app/main.json')).toBe(EDITED);
    expect(statSync(disk.at('app/b.json')).ino).toBe(untouched);
    expect([...unzipped(workspace.pack()).keys()]).toEqual(['main.json', 'b.json']);
  });

  test('a new project gets its extension, and asks before replacing', async () => {
    const disk = scratch({ 'taken.json': 'theirs' });
    const workspace = await openWorkspace();
    await workspace.create('blank');
    expect(await workspace.save({ path: disk.at('taken') })).toBe('exists');
    expect(disk.read('taken.json')).toBe('theirs');

    await workspace.save({ path: disk.at('fresh') });
    replaceIn(workspace, 'New screen', 'Second');
    await workspace.save();
    expect(disk.read('fresh.json')).toContain('Second');
    expect(workspace.status).toMatchObject({ name: 'fresh', entryName: 'fresh.json', unsaved: [] });
  });

  test('a save that fails names the cause and keeps the edits', async () => {
    const disk = scratch({ 'a.json': MODULE });
    const workspace = await openWorkspace(disk.at('a.json'));
    replaceIn(workspace, 'root', 'mine');
    await expect(workspace.save({ path: disk.at('a.json/b.json') })).rejects.toThrow(
      /^Cannot write .*: a file is in the way/,
    );
    expect(workspace.status).toMatchObject({ path: disk.at('a.json'), unsaved: ['a.json'] });
  });
});

describe('when another program changes the project', () => {
  test('a clean file follows, even when it is replaced by a rename', async () => {
    const disk = scratch({ 'a.json': MODULE });
    const workspace = await openWorkspace(disk.at('a.json'));
    for (const name of ['second', 'third']) {
      disk.write('a.tmp', MODULE.replace('root', name));
      renameSync(disk.at('a.tmp'), disk.at('a.json'));
      await expect.poll(() => textOf(workspace)).toContain(name);
    }
    expect(workspace.status.unsaved).toEqual([]);
  });

  test('files come and go, and unsaved text stays', async () => {
    const disk = scratch({ 'main.json': MODULE, 'gone.json': '[]' });
    const workspace = await openWorkspace(disk.root);
    replaceIn(workspace, 'root', 'mine');
    rmSync(disk.at('gone.json'));
    disk.write('new.json', '{}');
    await expect.poll(() => [...workspace.copy.project.sources.keys()]).toEqual(['main.json', 'new.json']);
    expect(textOf(workspace)).toBe(EDITED);
  });

  test('neither side’s edits are overwritten in silence', async () => {
    const disk = scratch({ 'a.json': MODULE });
    const workspace = await openWorkspace(disk.at('a.json'));
    replaceIn(workspace, 'root', 'mine');
    disk.write('a.json', MODULE.replace('root', 'theirs'));

    expect(await workspace.save()).toBe('changed-on-disk');
    expect([textOf(workspace), disk.read('a.json')]).toEqual([EDITED, MODULE.replace('root', 'theirs')]);
    await workspace.save({ replace: true });
    expect(disk.read('a.json')).toBe(EDITED);
  });

  test('a deleted project counts as unsaved, and Save brings it back', async () => {
    const disk = scratch({ 'a.json': MODULE });
    const workspace = await openWorkspace(disk.at('a.json'));
    rmSync(disk.at('a.json'));
    await expect.poll(() => workspace.status.unsaved).toEqual(['a.json']);
    await workspace.save();
    expect(existsSync(disk.at('a.json'))).toBe(true);
  });
});

test('a failed open leaves the open project as it was', async () => {
  const disk = scratch({ 'a.json': MODULE, 'b.zip': zipOf({ 'screen.json': MODULE }) });
  const workspace = await openWorkspace(disk.at('a.json'));
  await expect(workspace.open(disk.at('b.zip'))).rejects.toThrow('This zip has no main.json');
  expect(workspace.status.name).toBe('a');
});

test('an edit to another version is refused', async () => {
  const workspace = await openWorkspace(scratch({ 'a.json': MODULE }).at('a.json'));
  const stale = workspace.copy.editTowards('a.json', '{}');
  replaceIn(workspace, 'root', 'mine');
  expect(workspace.edit(stale)).toBe(false);
  expect(textOf(workspace)).toBe(EDITED);
});

describe('files that come and go', () => {
  const put = (workspace, path, content?) =>
    workspace.putFile({ projectId: workspace.copy.id, path, content, next: '' });
  const picture = (workspace) => ({ hash: workspace.copy.receive(Buffer.from('picture')) });

  test('reach a folder only when it is saved, and an outside change meanwhile does not undo them', async () => {
    const disk = scratch({ 'main.json': MODULE, 'old.json': '1', 'other.json': '1' });
    const workspace = await openWorkspace(disk.root);
    put(workspace, 'old.json');
    put(workspace, 'assets/a.png', picture(workspace));
    disk.write('other.json', '2');
    await expect.poll(() => textOf(workspace, 'other.json')).toBe('2');
    expect([workspace.status.unsaved.sort(), existsSync(disk.at('old.json'))]).toEqual([
      ['assets/a.png', 'old.json'],
      true,
    ]);

    expect(await workspace.save()).toBe('saved');
    expect([disk.read('assets/a.png'), existsSync(disk.at('old.json')), workspace.status.unsaved]).toEqual([
      'picture',
      false,
      [],
    ]);
  });

  test('a deleted asset can be put back after a save', async () => {
    const disk = scratch({ 'main.json': MODULE, 'a.png': 'picture' });
    const workspace = await openWorkspace(disk.root);
    const hash = workspace.copy.project.assets.get('a.png');
    for (const content of [undefined, { hash }]) {
      put(workspace, 'a.png', content);
      await workspace.save();
    }
    expect(disk.read('a.png')).toBe('picture');
  });

  test('deleting a file that has changed on disk meanwhile is asked about', async () => {
    const disk = scratch({ 'main.json': MODULE, 'a.json': '1' });
    const workspace = await openWorkspace(disk.root);
    put(workspace, 'a.json');
    disk.write('a.json', '2');
    expect([await workspace.save(), disk.read('a.json')]).toEqual(['changed-on-disk', '2']);
  });

  test('go inside a zip’s wrapping folder', async () => {
    const disk = scratch({ 'a.zip': zipOf({ 'app/main.json': MODULE, 'app/old.json': '1', 'app/.keep': '' }) });
    const workspace = await openWorkspace(disk.at('a.zip'));
    put(workspace, 'old.json');
    put(workspace, 'new.json', { text: '2' });
    await workspace.save();
    expect(asText(unzipped(disk.bytes('a.zip')))).toEqual({
      'app/main.json': MODULE,
      'app/new.json': '2',
      'app/.keep': '',
    });
  });

  test('turn a single file into a zip, and leave that file alone', async () => {
    const disk = scratch({ 'a.json': MODULE });
    const workspace = await openWorkspace(disk.at('a.json'));
    put(workspace, 'b.png', picture(workspace));
    expect([workspace.status.path, workspace.status.fileName]).toEqual([undefined, 'a.zip']);
    await workspace.save({ path: disk.at('a') });
    replaceIn(workspace, 'root', 'mine');
    await workspace.save();
    expect(asText(unzipped(disk.bytes('a.zip')))).toEqual({ 'main.json': EDITED, 'b.png': 'picture' });
    expect(disk.read('a.json')).toBe(MODULE);
  });

  test.each(['../a.json', '/a.json', 'a\\b.json', '.git/config', 'main.json'])('%s is refused', async (path) => {
    const workspace = await openWorkspace(scratch({ 'main.json': MODULE }).root);
    expect(() => put(workspace, path, { text: '' })).toThrow('cannot have the file');
  });
});
