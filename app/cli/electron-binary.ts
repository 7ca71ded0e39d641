import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import path from 'node:path';
import { z } from 'zod';
import { installedApp } from '../host/installed-app';
import { ELECTRON_RELEASE } from '../host/locations';
import { describeError } from '../host/system-error';
import type { ElectronRelease } from './electron-download';

const electronRelease = z.object({ version: z.string(), checksums: z.record(z.string(), z.string()) });

/** Where the executable is in an Electron download. */
const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
};
const EXECUTABLE = EXECUTABLES[process.platform] ?? 'electron';

/**
 * The path of an installed Electron binary. Importing `electron` from Node would start a download, so this checks
 * paths.
 */
export function installedElectron(env: NodeJS.ProcessEnv = process.env): string | undefined {
  if (!existsSync(ELECTRON_RELEASE)) return undefined;
  const release = lockedRelease();
  const folders = [env.ELECTRON_OVERRIDE_DIST_PATH, packageFolder(release), downloadFolder(release, env)];
  return folders.flatMap((folder) => (folder ? [path.resolve(folder, EXECUTABLE)] : [])).find(existsSync);
}

/** Returns the binary's path, downloading it on first use, or the reason that no desktop window can open. */
export async function obtainElectron(
  env: NodeJS.ProcessEnv = process.env,
): Promise<{ binary: string } | { reason: string }> {
  if (process.platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) return { reason: 'there is no display' };
  const binary = installedApp()?.executable ?? installedElectron(env);
  if (binary) return { binary };
  if (env.ELECTRON_SKIP_BINARY_DOWNLOAD) return { reason: 'ELECTRON_SKIP_BINARY_DOWNLOAD is set' };

  const release = lockedRelease();
  const folder = downloadFolder(release, env);
  console.error(`Downloading Electron ${release.version}, once. To skip this, use --browser.`);
  try {
    const { downloadElectron } = await import('./electron-download');
    await downloadElectron(release, folder, { env });
    return { binary: path.join(folder, EXECUTABLE) };
  } catch (error) {
    return { reason: `Electron could not be downloaded: ${describeError(error)}` };
  }
}

function lockedRelease(): ElectronRelease {
  return electronRelease.parse(JSON.parse(readFileSync(ELECTRON_RELEASE, 'utf8')));
}

/**
 * The folder that Electron's own installer uses. Undefined if a project that depends on Tendril has another major
 * version.
 */
function packageFolder({ version }: ElectronRelease): string | undefined {
  const require = createRequire(import.meta.url);
  try {
    const manifest = require.resolve('electron/package.json');
    const found = z.object({ version: z.string() }).parse(require(manifest)).version;
    return parseInt(found) === parseInt(version) ? path.join(path.dirname(manifest), 'dist') : undefined;
  } catch {
    return undefined;
  }
}

/** Downloads go outside the package, which may be read-only and is replaced by each install. */
function downloadFolder({ version }: ElectronRelease, env: NodeJS.ProcessEnv): string {
  return path.join(cacheHome(env), `electron-${version}-${process.arch}`);
}

function cacheHome(env: NodeJS.ProcessEnv): string {
  if (env.TENDRIL_HOME) return path.resolve(env.TENDRIL_HOME);
  if (process.platform === 'darwin') return path.join(homedir(), 'Library', 'Caches', 'Tendril');
  if (process.platform === 'win32') return path.join(env.LOCALAPPDATA ?? homedir(), 'Tendril');
  return path.join(env.XDG_CACHE_HOME || path.join(homedir(), '.cache'), 'tendril');
}
