import fs, { rmSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { joinAsDevice } from '../app/testing/protocol-client';
import { unzipped } from '../app/testing/scratch';
import { renameFile } from '../renderer/editor/state/document/file-edits';
import { renameEverywhere } from '../renderer/editor/state/document/name-edits';
import { encodeText } from '../shared/package/encoding';
import { moduleOf, text } from '../shared/testing/projects';
import { openWindows, stateOf } from './support/windows';

const screen = (word) => JSON.stringify(moduleOf([text('a', '${key}'), text('b', word)], { state: { key: 1 } }));
const YAML = 'id: root\ntype: module\nchildren: []\n';
const TWO = { 'main.json': screen('first'), 'b.json': screen('second') };
const undoLabel = ({ store }) => store.state.getState().undoLabel;

test('undo passes back through a file’s removal on disk, a rename across files, and an edit', async () => {
  const { windows, changeOnDisk } = await openWindows(TWO);
  const [window] = windows;
  const states = [window.state()];
  window.type('main.json', 'first', 'edited');
  states.push(window.state());
  renameEverywhere(window.store, 'state', 'key', 'aMuchLongerKey');
  states.push(window.state());
  await window.call('save');
  await changeOnDisk({ 'b.json': undefined });

  for (const state of states.reverse()) {
    window.store.undo();
    expect(window.state()).toEqual(state);
  }
});

describe('a change on disk', () => {
  const FIRST = {
    'main.json': screen('first'),
    'b.json': encodeText(screen('wide'), { charset: 'utf-16le', marks: 1 }),
    'c.json': `\ufeff${screen('marked')}`,
    'fr.strings': Buffer.from('"a" = "déjà été créé";', 'latin1'),
    'assets/gone.png': 'gone',
    'assets/kept.png': 'old picture',
  };
  const SECOND = {
    'main.json': screen('other'),
    'b.json': undefined,
    'c.json': screen('plain'),
    'renamed.json': screen('wide'),
    'fr.strings': undefined,
    'assets/gone.png': undefined,
    'assets/kept.png': 'new picture',
  };

  test('is one step, and undone it saves byte for byte', async () => {
    const { windows, changeOnDisk, onDisk } = await openWindows(FIRST);
    const [window] = windows;
    const first = onDisk();
    await changeOnDisk(SECOND);
    const second = onDisk();
    expect(undoLabel(window)).toBe('Change on disk');

    window.store.undo();
    expect([undoLabel(window), await window.call('save'), onDisk()]).toEqual([undefined, 'saved', first]);
    window.store.redo();
    expect([await window.call('save'), onDisk()]).toEqual(['saved', second]);
  });

  test('leaves what it removed or replaced in local history', async () => {
    const { windows, changeOnDisk } = await openWindows(FIRST);
    const [window] = windows;
    const before = window.state();
    await changeOnDisk(SECOND);
    const [{ id, label }] = await window.call('versions');
    const { sources, assets } = await window.call('readVersion', { id });
    const files = [
      ...sources.map(({ path, text }) => [path, { text }]),
      ...assets.map(({ path, hash }) => [path, { hash }]),
    ];
    expect([label, Object.fromEntries(files)]).toEqual(['Before a change on disk', before.files]);
  });

  test('that deletes the project leaves its pictures in local history too', async () => {
    const { host, disk } = await openWindows(FIRST);
    rmSync(disk.at('app'), { recursive: true });
    await host.manager.refresh();
    const [{ id }] = await host.recovery.versions();
    expect((await host.recovery.contentsOf(id)).assets).toHaveLength(2);
  });

  test('that is undone still ships a legacy code page as UTF-8', async () => {
    const { host, windows, changeOnDisk, settle } = await openWindows(FIRST);
    await changeOnDisk({ 'fr.strings': undefined });
    windows[0].store.undo();
    await settle();
    expect(Buffer.from(unzipped(host.manager.pack()).get('fr.strings')).toString()).toContain('déjà');
  });

  test('reaches a phone in one message', async () => {
    const { host, changeOnDisk } = await openWindows(TWO, { share: true, shareHost: '127.0.0.1' });
    const phone = await joinAsDevice(host.urls.companion);
    await phone.settle();
    phone.messages.length = 0;
    await changeOnDisk({ 'main.json': screen('one'), 'b.json': screen('two') });
    await changeOnDisk({ 'main.json': undefined, 'main.yaml': YAML });
    await phone.settle();
    expect(phone.messages).toMatchObject([
      { type: 'patch', patch: { changed: { length: 2 } } },
      { type: 'project', contents: { entry: 'main.yaml' } },
      { type: 'pong' },
    ]);
  });

  test('waits for git to finish, though the entry is missing meanwhile', async () => {
    const { host, disk, windows, change, settle } = await openWindows(TWO);
    disk.write('.git/index.lock', '');
    const stat = vi.spyOn(fs, 'statSync');
    onTestFinished(() => stat.mockRestore());
    change({ 'main.json': undefined, 'b.json': undefined });
    const refreshing = host.manager.refresh();
    const looksAtLock = () => stat.mock.calls.filter(([file]) => file === disk.at('.git/index.lock')).length;
    await expect.poll(looksAtLock).toBeGreaterThan(3);
    expect(host.manager.status).toMatchObject({ unsaved: [] });
    change({ 'main.json': screen('other'), 'c.json': screen('third') });
    rmSync(disk.at('.git/index.lock'));
    await refreshing;
    await settle();

    expect(Object.keys(windows[0].state().files)).toEqual(['main.json', 'c.json']);
    windows[0].store.undo();
    expect([windows[0].text('b.json'), undoLabel(windows[0])]).toEqual([TWO['b.json'], undefined]);
  });

  test('leaves an unsaved file alone, and undo brings back the files that went with it', async () => {
    const { host, windows, changeOnDisk, onDisk } = await openWindows(TWO);
    const [window] = windows;
    window.type('main.json', 'first', 'mine');
    await window.call('flush');
    await changeOnDisk({ 'main.json': screen('theirs'), 'b.json': undefined, 'c.json': screen('third') });
    expect([window.text('main.json'), host.manager.status.conflicts]).toEqual([screen('mine'), ['main.json']]);

    window.store.undo();
    expect(await window.call('save')).toBe('changed-on-disk');
    await window.call('save', { replace: true });
    expect(onDisk()).toEqual({ 'main.json': Buffer.from(screen('mine')), 'b.json': Buffer.from(TWO['b.json']) });
  });

  test('can rename the entry', async () => {
    const { windows, changeOnDisk, onDisk } = await openWindows(TWO);
    const [window] = windows;
    const first = onDisk();
    await changeOnDisk({ 'main.json': undefined, 'main.yaml': YAML });
    expect(window.store.project.entry).toBe('main.yaml');
    expect(window.store.project.sources.get('main.yaml').problem).toBeUndefined();
    window.store.undo();
    await window.call('save');
    expect(onDisk()).toEqual(first);
  });

  test('that crosses an edit is a conflict', async () => {
    const { host, windows, change, settle } = await openWindows(TWO);
    const [window] = windows;
    window.disconnect();
    window.type('main.json', 'first', 'mine');
    change({ 'main.json': screen('theirs') });
    await host.manager.refresh();
    await window.connect();
    await settle();
    expect([window.text('main.json'), await window.call('save')]).toEqual([screen('mine'), 'changed-on-disk']);
  });

  test('that a window missed is one step when it reconnects', async () => {
    const { host, windows, change } = await openWindows(FIRST);
    const [window] = windows;
    const before = window.state();
    window.disconnect();
    change(SECOND);
    await host.manager.refresh();
    await window.connect();
    expect(window.state()).toEqual(stateOf(host.manager.copy.project));
    window.store.undo();
    expect(window.state()).toEqual(before);
  });
});

describe('a step over several files', () => {
  test('is one step for the host and for another window', async () => {
    const { host, windows, settle } = await openWindows(TWO);
    const before = windows[1].state();
    const edited = vi.fn();
    host.manager.on('edited', edited);
    renameEverywhere(windows[0].store, 'state', 'key', 'other');
    renameFile(windows[0].store, 'b.json', 'c.json');
    await settle();
    expect(edited).toHaveBeenCalledTimes(2);
    windows[1].store.undo();
    windows[1].store.undo();
    expect(windows[1].state()).toEqual(before);
  });

  test.each([0, 1])('that crosses an edit in one of them is kept or lost whole (window %i renames)', async (side) => {
    const { windows, settle } = await openWindows(TWO);
    renameEverywhere(windows[side].store, 'state', 'key', 'other');
    windows[1 - side].type('main.json', 'first', 'typed');
    await settle();
    expect(windows[0].text('main.json').includes('other')).toBe(windows[0].text('b.json').includes('other'));
    expect(windows.flatMap(({ warnings }) => warnings)).not.toEqual([]);
  });
});

describe('a conflict ends when the disk is back at what the edits were made to', () => {
  async function inConflict() {
    const scene = await openWindows(TWO);
    scene.windows[0].type('b.json', 'second', 'mine');
    await scene.settle();
    await scene.changeOnDisk({ 'b.json': screen('theirs') });
    expect(scene.host.manager.status.conflicts).toEqual(['b.json']);
    return scene;
  }

  async function expectEnd({ host, changeOnDisk, disk }) {
    await changeOnDisk({ 'b.json': TWO['b.json'] });
    expect([host.manager.status.conflicts, await host.manager.save()]).toEqual([[], 'saved']);
    expect(disk.read('app/b.json')).toBe(screen('mine'));
  }

  test('after several changes, a removal among them', async () => {
    const scene = await inConflict();
    await scene.changeOnDisk({ 'b.json': undefined });
    await expectEnd(scene);
  });

  test('after the user has kept their own', async () => {
    const scene = await inConflict();
    scene.host.manager.keepMine();
    await expectEnd(scene);
  });

  test('after the change on disk was undone', async () => {
    const scene = await openWindows(TWO);
    await scene.changeOnDisk({ 'b.json': screen('theirs') });
    scene.windows[0].store.undo();
    scene.windows[0].type('b.json', 'second', 'mine');
    await scene.settle();
    await expectEnd(scene);
  });

  test('and not when the edits were made to the version in between', async () => {
    const { host, windows, changeOnDisk, settle } = await openWindows(TWO);
    await changeOnDisk({ 'b.json': screen('theirs') });
    windows[0].type('b.json', 'theirs', 'mine');
    await settle();
    await changeOnDisk({ 'b.json': TWO['b.json'] });
    expect(host.manager.status.conflicts).toEqual(['b.json']);
  });
});
