import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const DOWNLOAD_LIMIT_MS = 5 * 60_000;

/** Importing `electron` from Node starts its download, so the binary is looked for by path. */
export function installedElectron(folder = electronPackage()): string | undefined {
  if (!folder || !existsSync(path.join(folder, 'path.txt'))) return undefined;
  const binary = path.join(folder, 'dist', readFileSync(path.join(folder, 'path.txt'), 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

/** The binary, downloaded on first use, or why there can be no desktop window. */
export function obtainElectron(
  env: NodeJS.ProcessEnv = process.env,
  folder = electronPackage(),
): { binary: string } | { reason: string } {
  if (process.platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) return { reason: 'there is no display' };
  if (!folder) return { reason: 'Electron is not installed' };

  if (!installedElectron(folder)) {
    if (env.ELECTRON_SKIP_BINARY_DOWNLOAD) return { reason: 'ELECTRON_SKIP_BINARY_DOWNLOAD is set' };
    console.error('Downloading Electron, once. To skip this, use --browser.');
    spawnSync(process.execPath, [path.join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_LIMIT_MS });
  }
  const binary = installedElectron(folder);
  return binary ? { binary } : { reason: 'Electron could not be downloaded' };
}

function electronPackage(): string | undefined {
  try {
    return path.dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}
