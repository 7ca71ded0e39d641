import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../../testing/scratch';
import { listFiles, walkFiles } from './list-files';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

test('follows nested ignore files, where the nearest one wins', async () => {
  const disk = scratch({
    '.gitignore': '\uFEFFbuild/\r\n*.log\r\n/top.json\r\n',
    'app/[id]/.gitignore': '!build/\n!keep.log\nlocal.json\n',
    ...empty('top.json', 'a.log', 'build/a.json', 'app/top.json', 'app/local.json', 'app/[id]/local.json'),
    ...empty('app/[id]/keep.log', 'app/[id]/build/a.json', 'app/[id]/build/b.log'),
  });
  expect(await listFiles(disk.root)).toEqual([
    'app/[id]/build/a.json',
    'app/[id]/keep.log',
    'app/local.json',
    'app/top.json',
  ]);
});

test('inherits rules up to the repository’s root, and none from above it', async () => {
  const disk = scratch({
    '.gitignore': 'a.json\n',
    'repo/.git/info/exclude': 'b.json\n',
    'repo/.gitignore': '/apps/web/c.json\nout/\n',
    ...empty(...['a', 'b', 'c', 'out/d'].map((name) => `repo/apps/web/${name}.json`)),
  });
  expect(await listFiles(disk.at('repo/apps/web'))).toEqual(['a.json']);
  expect(await listFiles(disk.root)).toEqual(['repo/apps/web/a.json']);
  expect(await listFiles(disk.at('repo/apps/web/out'))).toEqual(['d.json']);
});

test('a worktree uses the exclude file of its repository', async () => {
  const disk = scratch({
    'repo/.git/info/exclude': 'b.json\n',
    'repo/.git/worktrees/tree/commondir': '../..\n',
    'tree/.git': 'gitdir: ../repo/.git/worktrees/tree\n',
    ...empty('tree/a.json', 'tree/b.json'),
  });
  expect(await listFiles(disk.at('tree'))).toEqual(['a.json']);
});

test('skips links, hidden names and node_modules', async () => {
  const disk = scratch(empty('a/b.json', 'a/node_modules/c.json', '.tendril/data.json'));
  symlinkSync(disk.root, disk.at('a/loop'), 'junction');
  symlinkSync(disk.at('a/b.json'), disk.at('link.json'));
  expect(await listFiles(disk.root)).toEqual(['a/b.json']);
});

test('at its limit, leaves out the deepest folders and says so', async () => {
  const disk = scratch(empty('a.json', 'b/c.json', 'b/d/e.json'));
  expect(await walkFiles(disk.root, { maxEntries: 3 })).toMatchObject({
    files: ['a.json', 'b/c.json'],
    isTruncated: true,
  });
});
