import { existsSync } from 'node:fs';
import path from 'node:path';

type System = Pick<NodeJS.Process, 'env' | 'platform'>;

/** The headless shell comes first, since a full browser takes seconds longer to start. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'microsoft-edge-stable',
];
const LINUX_APPS = ['/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((name) => `${name}.app/Contents/MacOS/${name}`);
const WINDOWS_APPS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/** Finds an installed browser. If it returns undefined, Playwright uses its default. */
export function findChromium(
  system: System = process,
  exists: (file: string) => boolean = existsSync,
): string | undefined {
  return system.env.TENDRIL_CHROMIUM || candidates(system).find((file) => exists(file));
}

function candidates({ env, platform }: System): string[] {
  const paths = platform === 'win32' ? path.win32 : path.posix;
  const inFolders = (names: readonly string[], folders: readonly (string | undefined)[]): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? [paths.join(folder, name)] : [])));

  if (platform === 'win32') {
    // MCP clients start their servers with few environment variables, so these need defaults.
    const programs = [env.ProgramFiles ?? 'C:\\Program Files', env['ProgramFiles(x86)'] ?? 'C:\\Program Files (x86)'];
    return inFolders(WINDOWS_APPS, [...programs, env.LOCALAPPDATA]);
  }
  const commands = inFolders(COMMANDS, (env.PATH ?? '').split(paths.delimiter));
  if (platform !== 'darwin') return [...commands, ...LINUX_APPS];
  return [...commands, ...inFolders(MAC_APPS, ['/Applications', env.HOME && `${env.HOME}/Applications`])];
}
