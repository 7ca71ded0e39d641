import { execFile } from 'node:child_process';
import { appendFileSync, copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { mirrorVariables } from '../../app/testing/electron-mirror';
import { mockServer } from '../../app/testing/mock-server';
import { ROOT } from './cli';

/** Electron's fuses are the bytes after this text: a version, a count, and a 0 or 1 for each. */
const FUSE_SENTINEL = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';
const DEFAULT_FUSES = '10110001';

/** Makes Node look like Electron. Where Electron would open a window, it prints what it was started with. */
const PRELOAD = `
  Object.defineProperty(process.versions, 'electron', { value: '45.0.0' });
  const { ELECTRON_RUN_AS_NODE, TENDRIL_LAUNCH } = process.env;
  if (TENDRIL_LAUNCH && !ELECTRON_RUN_AS_NODE) {
    console.log(JSON.stringify({ window: JSON.parse(TENDRIL_LAUNCH).path, args: process.argv.slice(1) }));
    process.exit(0);
  }`;

/** Has electron-builder make the Linux app in `folder`, with a copy of Node in place of Electron's binary. */
export async function buildStandInApp(folder) {
  const electron = path.join(folder, 'electron', 'electron');
  mkdirSync(path.join(folder, 'electron', 'resources'), { recursive: true });
  copyFileSync(process.execPath, electron);
  appendFileSync(electron, `${FUSE_SENTINEL}\x01\x08${DEFAULT_FUSES}`);
  writeFileSync(path.join(folder, 'preload.cjs'), PRELOAD);

  // Nothing needs downloading, and anything that tried would get this empty mirror.
  const mirror = await mockServer(() => ({ status: 404 }));
  const env = { ...process.env, ...mirrorVariables(mirror.url), ELECTRON_BUILDER_BINARIES_MIRROR: `${mirror.url}/` };
  const args = [
    path.join(ROOT, 'node_modules', 'electron-builder', 'cli.js'),
    ...['--linux', 'dir', '--x64', '--publish', 'never'],
    `--config.electronDist=${path.dirname(electron)}`,
    `--config.directories.output=${folder}`,
  ];
  await promisify(execFile)(process.execPath, args, {
    cwd: ROOT,
    env: { ...env, NO_UPDATE_NOTIFIER: '1' },
  }).finally(mirror.close);

  const executable = path.join(folder, 'linux-unpacked', 'tendril-desktop');
  const [runAsNode, cookieEncryption] = readFileSync(executable).subarray(-DEFAULT_FUSES.length).toString();
  return {
    executable,
    resources: path.join(folder, 'linux-unpacked', 'resources'),
    fuses: { runAsNode, cookieEncryption },
    env: { NODE_OPTIONS: `--require "${path.join(folder, 'preload.cjs')}"` },
  };
}
