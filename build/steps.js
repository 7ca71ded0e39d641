// These scripts run before anything is installed, so they are plain JavaScript and use only Node itself.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { writeNotices } from './notices.js';

export const ROOT = path.resolve(import.meta.dirname, '..');

const PARTS = ['app', 'companion', 'editor'];
const BUILD_INPUTS = ['app', 'renderer', 'shared', 'build', 'vite.config.ts', 'package.json', 'package-lock.json'];

/**
 * Runs a command in the project's folder, and exits with its code if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {void}
 */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * @param {string} script A path under node_modules.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {void}
 */
export function runTool(script, args, options) {
  run(process.execPath, [path.join(ROOT, 'node_modules', script), ...args], options);
}

/** Progress goes to standard error, which leaves standard output to `tendril open --json`. */
const TO_STDERR = /** @type {import('node:child_process').StdioOptions} */ (['ignore', 2, 2]);

/** @returns {void} */
export function install() {
  whenChanged('node_modules/.tendril-stamp', ['package-lock.json'], () => {
    console.error('Installing…');
    // No package needs its install script, and this one's would build before the stamp is written.
    const args = ['ci', '--include=dev', '--ignore-scripts', '--loglevel=error'];
    run('npm', args, { stdio: TO_STDERR, shell: process.platform === 'win32' });
  });
}

/**
 * @param {{ always?: boolean }} [options]
 * @returns {void}
 */
export function build({ always = false } = {}) {
  const buildParts = () => {
    console.error('Building…');
    const env = { ...process.env, NODE_ENV: 'production' };
    for (const mode of PARTS) {
      runTool('vite/bin/vite.js', ['build', '--mode', mode, '--logLevel', 'warn'], { stdio: TO_STDERR, env });
    }
    writeNotices(ROOT, PARTS);
    chmodSync(path.join(ROOT, 'dist/app/cli.js'), 0o755);
  };
  whenChanged('dist/.stamp', BUILD_INPUTS, buildParts, always);
}

/**
 * @param {string} stamp The file that remembers the inputs of the last run.
 * @param {string[]} inputs
 * @param {() => void} step
 * @param {boolean} [always]
 * @returns {void}
 */
function whenChanged(stamp, inputs, step, always = false) {
  const file = path.join(ROOT, stamp);
  const hash = createHash('sha256');
  for (const input of inputs.flatMap(filesAt)) hash.update(input).update(readFileSync(path.join(ROOT, input)));
  const digest = hash.digest('hex');

  if (!always && existsSync(file) && readFileSync(file, 'utf8') === digest) return;
  step();
  writeFileSync(file, digest);
}

/**
 * @param {string} input
 * @returns {string[]}
 */
function filesAt(input) {
  if (!statSync(path.join(ROOT, input)).isDirectory()) return [input];
  return readdirSync(path.join(ROOT, input)).flatMap((name) => filesAt(path.join(input, name)));
}
