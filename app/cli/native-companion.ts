import { spawn, type SpawnOptions, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { cp, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { installedApp } from '../host/installed-app';
import { dataHome, PACKAGE_ROOT } from '../host/locations';
import { describeError } from '../host/system-error';
import { CommandFailure, EXIT } from './exit';

export interface NativeCompanionOptions {
  readonly port?: number;
  readonly localhost?: boolean;
}

const APP_ARCHIVE = path.join(PACKAGE_ROOT, 'dist', 'app', 'native-companion.zip');
const CLIENT = path.join(PACKAGE_ROOT, 'dist', 'client');
const EXPO = path.join('node_modules', 'expo', 'bin', 'cli');
/** A copy of the lock file, written after an install has succeeded. */
const INSTALLED_LOCK = path.join('node_modules', '.tendril-lock.json');
const INSTALL = 'npm ci --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error';

export async function nativeCompanion({ port, localhost }: NativeCompanionOptions): Promise<number> {
  const folder = path.join(dataHome(), 'native-companion');
  await copyApp(folder).catch((error: unknown) => {
    throw new CommandFailure(`Cannot write the app to ${folder}: ${describeError(error)}`, EXIT.wrongUsage);
  });
  await installPackages(folder);

  console.error('Install Expo Go on the phone, and open the QR code that Expo shows next.');
  console.error('Then, in the app, scan the code under Connect device in Tendril.\n');
  // A development bundle is slower, and covers the screen with a stack trace when a component fails.
  const args = [EXPO, 'start', '--go', '--no-dev'];
  if (port !== undefined) args.push('--port', String(port));
  if (localhost) args.push('--localhost');
  // Expo would otherwise install TypeScript, which it does not need to run the app.
  const env = { ...process.env, EXPO_NO_TELEMETRY: '1', EXPO_NO_TYPESCRIPT_SETUP: '1' };
  // An installed app's executable is Electron.
  const status = await run(installedApp() ? 'node' : process.execPath, args, { cwd: folder, env });
  if (status !== 0) throw new CommandFailure(`Expo stopped with exit code ${status}.`, EXIT.wrongUsage);
  return EXIT.success;
}

/** Expo writes beside the app, and Tendril's own folder may be read-only. */
async function copyApp(folder: string): Promise<void> {
  const files = unzipSync(await readFile(APP_ARCHIVE));
  for (const stale of ['src', 'client']) await rm(path.join(folder, stale), { recursive: true, force: true });
  for (const [name, bytes] of Object.entries(files)) {
    await mkdir(path.dirname(path.join(folder, name)), { recursive: true });
    await writeFile(path.join(folder, name), bytes);
  }
  await cp(CLIENT, path.join(folder, 'client'), { recursive: true });
}

async function installPackages(folder: string): Promise<void> {
  const lock = await readFile(path.join(folder, 'package-lock.json'), 'utf8');
  const installedLock = await readFile(path.join(folder, INSTALLED_LOCK), 'utf8').catch(() => undefined);
  if (lock === installedLock && existsSync(path.join(folder, EXPO))) return;

  // On Windows, only a shell can run npm.
  if (spawnSync('npm --version', { shell: true, cwd: folder }).status !== 0) {
    throw new CommandFailure(
      'The native companion needs npm, which was not found. Install Node.js 20.19 or newer, and run this again.',
      EXIT.wrongUsage,
    );
  }
  console.error(`Installing Expo in ${folder}. This takes a few minutes, the first time only…`);
  const status = await run(INSTALL, [], { cwd: folder, shell: true });
  if (status !== 0 || !existsSync(path.join(folder, EXPO))) {
    throw new CommandFailure('npm could not install Expo. Check the connection, and run this again.', EXIT.wrongUsage);
  }
  await writeFile(path.join(folder, INSTALLED_LOCK), lock);
}

/** Runs a program in this terminal, and stops it when Tendril is stopped. Resolves to its exit code. */
async function run(command: string, args: readonly string[], options: SpawnOptions): Promise<number> {
  const child = spawn(command, args, { ...options, stdio: 'inherit' });
  const stop = (): void => void child.kill();
  process.on('SIGTERM', stop);
  try {
    await once(child, 'exit');
  } catch (error) {
    throw new CommandFailure(`Cannot run ${command}: ${describeError(error)}`, EXIT.wrongUsage);
  } finally {
    process.off('SIGTERM', stop);
  }
  return child.exitCode ?? (child.killed ? 0 : 1);
}
