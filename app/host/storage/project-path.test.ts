import fs, { readdirSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { MODULE, replaceIn, scratch } from '../../testing/scratch';
import { Host } from '../host';
import { editorsWith } from '../open-hosts';
import { realPathOf } from './project-path';
import { hashOf } from './stored-project';

afterEach(() => vi.restoreAllMocks());

const textOf = ({ manager: { copy } }) => copy.project.sources.get(copy.project.entry).text;

function linked() {
  const disk = scratch({ 'real/app/main.json': MODULE, 'other/app/main.json': MODULE });
  const link = (name, target) => {
    rmSync(disk.at(name), { force: true });
    symlinkSync(disk.at(target), disk.at(name));
  };
  link('link', 'real');
  async function open(spelling) {
    const host = await Host.start({ home: disk.at('home'), path: `${disk.root}/${spelling}` });
    onTestFinished(() => host.close());
    return host;
  }
  return { ...disk, link, open };
}

async function expectSameProject(disk, first, second) {
  const host = await disk.open(first);
  replaceIn(host.manager, '1.0', '2.0');
  await host.manager.save();
  replaceIn(host.manager, 'root', 'mine');
  await host.close();

  const again = await disk.open(second);
  expect(textOf(again)).toContain('mine');
  expect((await again.recovery.versions()).map(({ label }) => label)).toEqual(['Saved', 'Before a save']);
  expect(JSON.parse(disk.read('home/settings.json')).recent).toHaveLength(1);
  expect(editorsWith(disk.at('home'), `${disk.root}/${first}`)).toEqual([again.urls.editor]);
}

describe('unsaved work and history are found', () => {
  test.each([
    ['link/app', 'real/app'],
    ['real/app', 'link/app/'],
    ['link/app/main.json', 'other/../real/app/main.json'],
    ['file.json', 'real/app/main.json'],
  ])('from %s to %s', async (first, second) => {
    const disk = linked();
    disk.link('file.json', 'real/app/main.json');
    await expectSameProject(disk, first, second);
  });

  test('in another letter case, on a disk that ignores it', async () => {
    const disk = linked();
    const { native } = fs.realpathSync;
    vi.spyOn(fs.realpathSync, 'native').mockImplementation((file) => native(file.replace('REAL/App', 'real/app')));
    await expectSameProject(disk, 'REAL/App', 'real/app');
  });
});

test('a missing path, or the target of a broken link, is kept as written, and a link loop terminates', () => {
  const disk = linked();
  disk.link('broken.json', 'link/app/gone.json');
  disk.link('loop', 'loop');
  expect(['link/app/gone.json', 'broken.json', 'loop'].map((name) => realPathOf(disk.at(name)))).toEqual(
    ['real/app/gone.json', 'real/app/gone.json', 'loop'].map(disk.at),
  );
});

describe('data that an earlier release stored under an unresolved path', () => {
  function storeUnder(disk, spelling) {
    const project = disk.at(spelling);
    const [key, bytes] = [hashOf(Buffer.from(project)), Buffer.from(MODULE.replace('root', 'mine'))];
    const [hash, base] = [hashOf(bytes), hashOf(Buffer.from(MODULE))];
    const write = (name, data) => disk.write(`home/${name}`, JSON.stringify({ version: 1, project, ...data }));
    const [entry, path] = ['main.json', 'main.json'];
    write(`projects/${key}.json`, { allowedHosts: ['example.com'], storage: [['key', '1']], isTrusted: true });
    write(`history/${key}/5.json`, { time: 5, label: 'Saved', entry, files: [{ path, hash, size: bytes.length }] });
    write('unsaved/one/journal.json', {
      pid: 4194303,
      time: 5,
      name: 'app',
      form: 'folder',
      entry,
      files: [{ path, hash, base }],
    });
    for (const folder of [`history/${key}`, 'unsaved/one']) disk.write(`home/${folder}/files/${hash}`, bytes);
    return disk.at(`home/projects/${key}.json`);
  }

  test.each(['link/app', 'real/app'])('gives its work and history to %s', async (spelling) => {
    const disk = linked();
    storeUnder(disk, 'link/app');
    const host = await disk.open(spelling);
    expect(textOf(host)).toContain('mine');
    await host.manager.save();
    const versions = await host.recovery.versions();
    expect(versions.map(({ label }) => label)).toEqual(['Saved', 'Before a save', 'Saved']);
    expect((await host.recovery.contentsOf(versions[2].id)).sources[0].text).toContain('mine');
  });

  test('moves its trust, hosts and storage to the real path', async () => {
    const disk = linked();
    storeUnder(disk, 'link/app');
    for (const spelling of ['link/app', 'real/app']) {
      const { access } = await disk.open(spelling);
      expect([access.isTrusted, access.resources.allowedHosts, access.read('key')]).toEqual([
        true,
        ['example.com'],
        '1',
      ]);
    }
    expect(readdirSync(disk.at('home/projects'))).toHaveLength(1);
  });

  test('is not trusted through a link that was made later', async () => {
    const disk = linked();
    utimesSync(storeUnder(disk, 'link/app'), 1000, 1000);
    const { access } = await disk.open('link/app');
    expect([access.isTrusted, access.read('key')]).toEqual([false, '1']);
  });
});

describe('trust', () => {
  test('stays with the folder when a link to it is pointed elsewhere, even while it is open', async () => {
    const disk = linked();
    const { access } = await disk.open('link/app');
    disk.link('link', 'other');
    access.trust(true);
    expect(access.location).toBe(disk.at('real/app'));
    expect((await disk.open('link/app')).access.isTrusted).toBe(false);
    expect((await disk.open('real/app')).access.isTrusted).toBe(true);
  });

  test('does not pass to the code beside a link to a trusted file', async () => {
    const disk = linked();
    (await disk.open('real/app/main.json')).access.trust(true);
    disk.link('other/spec.json', 'real/app/main.json');
    expect((await disk.open('other/spec.json')).access.isTrusted).toBe(false);
  });
});
