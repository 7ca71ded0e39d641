import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';

/** This file sits two folders down both in the source and in the build. */
export const PACKAGE_ROOT = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '..', '..');

export const EDITOR_PAGES = path.join(PACKAGE_ROOT, 'dist', 'editor');
export const COMPANION_PAGES = path.join(PACKAGE_ROOT, 'dist', 'companion');
export const CLIENT_FILES = path.join(PACKAGE_ROOT, 'dist', 'client');
export const CLI_ENTRY = path.join(PACKAGE_ROOT, 'dist', 'app', 'cli.js');
export const ELECTRON_RELEASE = path.join(PACKAGE_ROOT, 'dist', 'app', 'electron-release.json');
export const DESKTOP_ENTRY = path.join(PACKAGE_ROOT, 'dist', 'app', 'desktop.js');
export const RENDER_WORKER_ENTRY = path.join(PACKAGE_ROOT, 'dist', 'app', 'render-worker.js');
export const RENDER_WORKER_FILES = path.join(PACKAGE_ROOT, 'dist', 'app', 'render-worker-files');
export const EXAMPLES = path.join(PACKAGE_ROOT, 'examples');

export const VERSION = z
  .object({ version: z.string() })
  .parse(JSON.parse(readFileSync(path.join(PACKAGE_ROOT, 'package.json'), 'utf8'))).version;

/** The folder for all of Tendril's own data. */
export function dataHome(env: NodeJS.ProcessEnv = process.env): string {
  if (env.TENDRIL_HOME) return path.resolve(env.TENDRIL_HOME);
  if (process.platform === 'darwin') return path.join(homedir(), 'Library', 'Application Support', 'Tendril');
  if (process.platform === 'win32') return path.join(env.APPDATA ?? homedir(), 'Tendril');
  return path.join(env.XDG_CONFIG_HOME ?? path.join(homedir(), '.config'), 'tendril');
}
