import { chmodSync, linkSync, lstatSync, readdirSync, renameSync, statSync, symlinkSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scratch } from '../../testing/scratch';
import { refuseUnusableName } from '../file-system';
import { finishSaves, replaceFiles } from './replace-files';
import { writeFileAtomically } from './write-project';

afterEach(() => vi.restoreAllMocks());

const OLD = { 'a.json': 'old a', 'b.json': 'old b', 'gone.json': 'old' };
const NEW = new Map(
  Object.entries({ 'a.json': 'new a', 'added.json': 'new', 'b.json': 'new b' }).map(([name, text]) => [
    name,
    Buffer.from(text),
  ]),
).set('gone.json', undefined);
const ALL_TRIES = 9;
const contentsOf = (disk) => Object.fromEntries(readdirSync(disk.root).map((name) => [name, disk.read(name)]));

/** The calls from `failingCall` on fail, `times` in a row. */
function failAt(method, failingCall, code, times = 1) {
  const real = fs[method];
  let calls = 0;
  vi.spyOn(fs, method).mockImplementation((...args) =>
    ++calls >= failingCall && calls < failingCall + times
      ? Promise.reject(Object.assign(new Error(code), { code }))
      : real(...args),
  );
}

test('files are replaced, added and removed together, and keep their permissions', async () => {
  const disk = scratch(OLD);
  chmodSync(disk.at('b.json'), 0o640);
  await replaceFiles(disk.root, NEW);
  expect(contentsOf(disk)).toEqual({ 'a.json': 'new a', 'added.json': 'new', 'b.json': 'new b' });
  expect(statSync(disk.at('b.json')).mode & 0o777).toBe(process.platform === 'win32' ? 0o666 : 0o640);
});

test.each([
  ['writeFile', 3, 'ENOSPC', 'the disk is full'],
  ['access', 4, 'EACCES', 'it is read-only'],
  ['rename', 3, 'EBUSY', 'another program is using it', ALL_TRIES],
])('when %s fails at the last file, every file stays as it was', async (method, call, code, cause, times?) => {
  const disk = scratch(OLD);
  failAt(method, call, code, times);
  await expect(replaceFiles(disk.root, NEW)).rejects.toThrow(`Cannot write ${disk.at('b.json')}: ${cause}.`);
  expect(contentsOf(disk)).toEqual(OLD);
});

describe('on Windows', () => {
  const SAVED = { 'a.json': 'new a', 'added.json': 'new', 'b.json': 'new b' };

  test.each([
    ['rename', 'EPERM'],
    ['rename', 'EBUSY'],
    ['rm', 'EACCES'],
  ])('a %s that fails with %s while a scanner holds the file is tried again', async (method, code) => {
    const disk = scratch(OLD);
    failAt(method, 1, code, 3);
    await replaceFiles(disk.root, NEW);
    expect(contentsOf(disk)).toEqual(SAVED);
  });

  test('a save succeeds even if its cleanup fails, and is not repeated later', async () => {
    const disk = scratch(OLD);
    failAt('rm', 2, 'EBUSY', ALL_TRIES);
    await replaceFiles(disk.root, NEW);
    const stage = readdirSync(disk.root).find((name) => name.startsWith('.'));
    renameSync(disk.at(stage), disk.at('.tendril-save-4194303-dead'));
    disk.write('gone.json', OLD['gone.json']);
    await finishSaves(disk.root);
    expect(contentsOf(disk)).toEqual({ ...SAVED, 'gone.json': OLD['gone.json'] });
  });

  test('a failed save says whether anything has changed', async () => {
    failAt('rename', 2, 'EIO');
    await expect(replaceFiles(scratch(OLD).root, NEW)).rejects.toThrow('Nothing on disk has changed.');
    vi.restoreAllMocks();
    failAt('rename', 2, 'EIO', 2);
    await expect(replaceFiles(scratch(OLD).root, NEW)).rejects.toThrow('Some files could not be put back');
  });

  test('a file is written to a folder that mkdir refuses, as it does the root of a drive', async () => {
    const disk = scratch();
    failAt('mkdir', 1, 'EPERM', Infinity);
    await writeFileAtomically(disk.at('module.zip'), Buffer.from('zip'));
    expect(contentsOf(disk)).toEqual({ 'module.zip': 'zip' });
  });

  test.each([
    ['C:\\work\\aux.json', 'reserves the name “aux.json”'],
    ['E:\\NUL', 'reserves the name “NUL”'],
    ['\\\\server\\share\\com1.backup.zip', 'reserves the name'],
    ['C:\\work\\con\\main.json', 'reserves the name “con”'],
    ['C:\\work\\menu:v2.json', 'allows no :'],
    ['C:\\work\\menu.', 'ends in a dot'],
  ])('%s is refused', (file, reason) => {
    expect(() => refuseUnusableName(file, path.win32)).toThrow(reason);
    expect(() => refuseUnusableName(file, path.posix)).not.toThrow();
  });

  test.each([
    'E:\\module.zip',
    'C:\\auxiliary\\com10.json',
    '\\\\?\\C:\\work\\a.json',
    'C:\\work\\..\\.tendril\\mocks.json',
  ])('%s is allowed', (file) => {
    expect(() => refuseUnusableName(file, path.win32)).not.toThrow();
  });
});

test('a file that was opened through a link is saved to the link’s target', async () => {
  const disk = scratch({ 'real.json': 'old' });
  symlinkSync(disk.at('real.json'), disk.at('link.json'));
  await writeFileAtomically(disk.at('link.json'), Buffer.from('new'));
  expect([disk.read('real.json'), lstatSync(disk.at('link.json')).isSymbolicLink()]).toEqual(['new', true]);
});

describe('a file with another hard link', () => {
  function withLink() {
    const [disk, elsewhere] = [scratch(OLD), scratch()];
    linkSync(disk.at('a.json'), elsewhere.at('twin.json'));
    return { disk, twin: () => elsewhere.read('twin.json') };
  }

  /** The disk fills up after three bytes of each of the first `times` overwrites. */
  function failOverwrites(times) {
    const { open } = fs;
    let calls = 0;
    vi.spyOn(fs, 'open').mockImplementation(async (...args) => {
      const handle = await open(...args);
      if (++calls > times) return handle;
      handle.writeFile = async () => {
        await handle.write('new');
        throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
      };
      return handle;
    });
  }

  test.each(['a', 'a text that is longer'])('keeps it, and both names read “%s”', async (text) => {
    const { disk, twin } = withLink();
    await writeFileAtomically(disk.at('a.json'), Buffer.from(text));
    expect([contentsOf(disk), twin()]).toEqual([{ ...OLD, 'a.json': text }, text]);
  });

  test.each([
    ['its own writing', () => failOverwrites(1)],
    ['a later file', () => failAt('rename', 2, 'ENOSPC')],
  ])('is put back, still linked, when %s fails', async (_, fail) => {
    const { disk, twin } = withLink();
    fail();
    await expect(replaceFiles(disk.root, NEW)).rejects.toThrow('the disk is full');
    expect([contentsOf(disk), twin(), statSync(disk.at('a.json')).nlink]).toEqual([OLD, 'old a', 2]);
  });

  test.each([
    ['is completed by the next Tendril if it was left half written', undefined, 'new and longer'],
    ['is left alone if something else has changed it since', 'theirs', 'theirs'],
  ])('%s', async (_, theirs, expected) => {
    const { disk, twin } = withLink();
    failOverwrites(2);
    await expect(writeFileAtomically(disk.at('a.json'), Buffer.from('new and longer'))).rejects.toThrow(
      'the disk is full',
    );
    expect(twin()).toBe('new a');
    const stage = readdirSync(disk.root).find((name) => name.startsWith('.'));
    renameSync(disk.at(stage), disk.at('.tendril-save-4194303-a'));
    if (theirs) disk.write('a.json', theirs);

    await finishSaves(disk.root);
    expect([contentsOf(disk), twin()]).toEqual([{ ...OLD, 'a.json': expected }, expected]);
  });

  test('in the same save is refused if the two are given different edits', async () => {
    const disk = scratch({ 'a.json': 'old' });
    linkSync(disk.at('a.json'), disk.at('b.json'));
    await expect(replaceFiles(disk.root, NEW)).rejects.toThrow('a.json and b.json are hard links to one file');
    expect(contentsOf(disk)).toEqual({ 'a.json': 'old', 'b.json': 'old' });
  });
});
