import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { scratch } from '../../app/testing/scratch';
import { ROOT } from '../support/cli';
import { runNativeCompanion, standInNpm } from '../support/stand-in-expo';

const APP = path.join(ROOT, 'apps/native-companion');
const MINUTES = 60_000;

function runTool(script, args, cwd, env = {}) {
  const offline = { EXPO_OFFLINE: '1', EXPO_NO_TELEMETRY: '1', CI: '1' };
  const options = { cwd, timeout: 9 * MINUTES, env: { ...process.env, ...offline, ...env } };
  return promisify(execFile)(process.execPath, [path.join(APP, 'node_modules', script), ...args], options);
}

test('the Expo app passes its tests against a real host', { timeout: 10 * MINUTES }, async () => {
  const { stdout } = await runTool('jest/bin/jest.js', ['--runInBand', '--forceExit', '--json'], APP);
  const { numPassedTests, numTotalTests } = JSON.parse(stdout);
  expect(numTotalTests).toBeGreaterThan(0);
  expect(numPassedTests).toBe(numTotalTests);
});

test('the copy that the command makes builds for iOS and Android', { timeout: 10 * MINUTES }, async () => {
  const disk = scratch();
  standInNpm(disk, { installs: false });
  runNativeCompanion(disk);
  const copy = disk.at('.home/native-companion');
  symlinkSync(path.join(APP, 'node_modules'), path.join(copy, 'node_modules'), 'junction');

  const env = { NODE_ENV: 'production', __UNSAFE_EXPO_HOME_DIRECTORY: disk.at('expo') };
  await runTool('expo/bin/cli', ['export', '--output-dir', 'out'], copy, env);
  const { fileMetadata } = JSON.parse(readFileSync(path.join(copy, 'out/metadata.json'), 'utf8'));
  for (const platform of ['ios', 'android']) {
    const { bundle } = fileMetadata[platform];
    expect(bundle).toMatch(/\.hbc$/);
    const bytecode = readFileSync(path.join(copy, 'out', bundle), 'latin1');
    // One text each of the app, the client and json-render.
    for (const text of ['Scan the QR code', 'is not a companion address', 'No renderer for component type'])
      expect(bytecode.includes(text) || bytecode.includes([...text].join('\0')), text).toBe(true);
  }
});
