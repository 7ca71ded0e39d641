import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../app/testing/scratch';
import { ROOT } from './support/cli';
import { runNativeCompanion, standInNpm } from './support/stand-in-expo';

const COPY = '.home/native-companion';

test('copies the app and the client, installs once for each lock file, and starts Expo', () => {
  const disk = scratch({ [`${COPY}/src/removed.ts`]: '' });
  standInNpm(disk, { installs: true });
  const installs = () => disk.read('installs.log').trim().split('\n');

  const first = runNativeCompanion(disk);
  expect(first.status).toBe(0);
  expect(JSON.parse(first.stdout)).toEqual({
    args: ['start', '--go', '--no-dev'],
    cwd: disk.at(COPY),
    isTelemetryOff: '1',
  });
  expect(disk.read(`${COPY}/client/client.js`)).toBe(readFileSync(path.join(ROOT, 'dist/client/client.js'), 'utf8'));
  expect(existsSync(disk.at(`${COPY}/src/removed.ts`))).toBe(false);
  expect(disk.read(`${COPY}/package-lock.json`)).not.toContain('"resolved"');

  const second = runNativeCompanion(disk, ['--localhost', '--port', '8099']);
  expect(JSON.parse(second.stdout).args.slice(3)).toEqual(['--port', '8099', '--localhost']);
  expect(installs()).toEqual([expect.stringMatching(/^ci --omit=dev --ignore-scripts/)]);

  disk.write(`${COPY}/node_modules/.tendril-lock.json`, 'the lock file of an older Tendril');
  const third = runNativeCompanion(disk, [], { EXPO_EXIT_CODE: '7' });
  expect(installs()).toHaveLength(2);
  expect(third).toMatchObject({ status: 2, stderr: expect.stringContaining('Expo stopped with exit code 7.') });
});

test('says when npm is missing or fails, and installs on the next run', () => {
  const disk = scratch();
  const failure = (text) => ({ status: 2, stdout: '', stderr: expect.stringContaining(text) });
  expect(runNativeCompanion(disk)).toMatchObject(failure('needs npm, which was not found. Install Node.js'));
  standInNpm(disk, { installs: false });
  expect(runNativeCompanion(disk)).toMatchObject(failure('npm could not install Expo.'));
  standInNpm(disk, { installs: true });
  expect(runNativeCompanion(disk).status).toBe(0);
});
