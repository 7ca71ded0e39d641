// These scripts run before anything is installed, so they are plain JavaScript and use only Node itself.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isInstalled } from './installed.js';
import { writeNotices } from './notices.js';

export const ROOT = path.resolve(import.meta.dirname, '..');

/** What ships of the Expo app. */
export const NATIVE_COMPANION_FILES = ['package.json', 'package-lock.json', 'app.json', 'icon.png', 'index.ts', 'src'];

const PARTS = ['app', 'companion', 'editor'];
const BUILD_INPUTS = [
  'app',
  'renderer',
  'shared',
  'build',
  'apps/templates',
  'vite.config.ts',
  'package.json',
  'package-lock.json',
  ...NATIVE_COMPANION_FILES.map((name) => `apps/native-companion/${name}`),
];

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

/**
 * Installs the packages of Tendril or of one of its apps, unless they are there already.
 * @param {string} [app] The app's folder, such as `apps/test-next`.
 * @returns {void}
 */
export function install(app) {
  const cwd = path.join(ROOT, app ?? '.');
  if (isInstalled(cwd)) return;
  console.error(app ? `Installing ${app}…` : 'Installing…');
  // No package needs its install script, and this one's would start a build. On Windows, only a shell can run npm.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  run(command, [], { cwd, stdio: TO_STDERR, shell: true });
}

/**
 * @param {{ always?: boolean }} [options]
 * @returns {void}
 */
export function build({ always = false } = {}) {
  const stamp = path.join(ROOT, 'dist/.stamp');
  const digest = digestOf(BUILD_INPUTS);
  if (!always && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;

  console.error('Building…');
  const env = { ...process.env, NODE_ENV: 'production' };
  for (const mode of PARTS) {
    runTool('vite/bin/vite.js', ['build', '--mode', mode, '--logLevel', 'warn'], { stdio: TO_STDERR, env });
  }
  run(process.execPath, ['build/client.js'], { stdio: TO_STDERR });
  writeNotices(ROOT, PARTS);
  chmodSync(path.join(ROOT, 'dist/app/cli.js'), 0o755);
  writeFileSync(stamp, digest);
}

/**
 * @param {string[]} inputs
 * @returns {string}
 */
function digestOf(inputs) {
  const hash = createHash('sha256');
  for (const input of inputs.flatMap(filesAt)) hash.update(input).update(readFileSync(path.join(ROOT, input)));
  return hash.digest('hex');
}

/**
 * @param {string} input
 * @returns {string[]}
 */
export function filesAt(input) {
  if (!statSync(path.join(ROOT, input)).isDirectory()) return [input];
  return readdirSync(path.join(ROOT, input)).flatMap((name) => filesAt(path.join(input, name)));
}
