import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import fs from 'node:fs/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { scratch } from '../../testing/scratch';
import { replaceFiles } from './replace-files';
import { writeWhole } from './write-project';

afterEach(() => vi.restoreAllMocks());

const OLD = { 'a.json': 'old a', 'b.json': 'old b', 'gone.json': 'old' };
const NEW = new Map(
  Object.entries({ 'a.json': 'new a', 'added.json': 'new', 'b.json': 'new b' }).map(([name, text]) => [
    name,
    Buffer.from(text),
  ]),
).set('gone.json', undefined);
const contentsOf = (disk) => Object.fromEntries(readdirSync(disk.root).map((name) => [name, disk.read(name)]));

function failAt(method, failingCall, code) {
  const real = fs[method];
  let calls = 0;
  vi.spyOn(fs, method).mockImplementation((...args) =>
    ++calls === failingCall ? Promise.reject(Object.assign(new Error(code), { code })) : real(...args),
  );
}

test('files are replaced, added and removed together, and keep their permissions', async () => {
  const disk = scratch(OLD);
  chmodSync(disk.at('b.json'), 0o640);
  await replaceFiles(disk.root, NEW);
  expect(contentsOf(disk)).toEqual({ 'a.json': 'new a', 'added.json': 'new', 'b.json': 'new b' });
  expect(statSync(disk.at('b.json')).mode & 0o777).toBe(0o640);
});

test.each([
  ['writeFile', 3, 'ENOSPC', 'the disk is full'],
  ['access', 4, 'EACCES', 'it is read-only'],
  ['rename', 3, 'EBUSY', 'another program is using it'],
])('when %s fails at the last file, every file stays as it was', async (method, call, code, cause) => {
  const disk = scratch(OLD);
  failAt(method, call, code);
  await expect(replaceFiles(disk.root, NEW)).rejects.toThrow(`Cannot write ${disk.at('b.json')}: ${cause}.`);
  expect(contentsOf(disk)).toEqual(OLD);
});

test('a file that was opened by way of a link is saved where the link leads', async () => {
  const disk = scratch({ 'real.json': 'old' });
  symlinkSync(disk.at('real.json'), disk.at('link.json'));
  await writeWhole(disk.at('link.json'), Buffer.from('new'));
  expect([disk.read('real.json'), lstatSync(disk.at('link.json')).isSymbolicLink()]).toEqual(['new', true]);
});
