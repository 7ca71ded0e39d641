import { spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../app/testing/scratch';
import { isInstalled } from './installed.js';

const TOOL = { version: '1.0.0', integrity: 'sha512-a', dev: true };
const WANTED = { '': {}, 'node_modules/tool': TOOL, 'node_modules/for-aix': { version: '1.0.0', optional: true } };

const checkoutWith = (installed) =>
  scratch({
    'package-lock.json': JSON.stringify({ packages: WANTED }),
    'node_modules/.package-lock.json': JSON.stringify({ packages: installed }),
    'node_modules/tool/package.json': '{}',
  });

test('what npm has installed is not installed again', () => {
  const { root, at, write } = checkoutWith({ 'node_modules/tool': TOOL });
  write('package.json', '{ "type": "module" }');
  cpSync(import.meta.dirname, at('build'), { recursive: true });
  // With no npm on the path, an install fails.
  const options = { cwd: root, env: { SystemRoot: process.env.SystemRoot, PATH: root }, encoding: 'utf8' };
  const { status, stderr } = spawnSync(process.execPath, [path.join('build', 'install.js')], options);
  expect([status, stderr]).toEqual([0, '']);
});

test.each([
  ['without the development packages', {}],
  ['of another version', { 'node_modules/tool': { ...TOOL, version: '0.9.0' } }],
  ['of other content', { 'node_modules/tool': { ...TOOL, integrity: 'sha512-b' } }],
])('an install %s does not count', (_, installed) => {
  expect(isInstalled(checkoutWith(installed).root)).toBe(false);
});

test.each(['node_modules/tool', 'node_modules/.package-lock.json'])(
  'an install that lacks %s does not count',
  (name) => {
    const { root, at } = checkoutWith({ 'node_modules/tool': TOOL });
    rmSync(at(name), { recursive: true });
    expect(isInstalled(root)).toBe(false);
  },
);
