import { execFile } from 'node:child_process';
import fs from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import type { InstalledApp } from '../host/installed-app';
import { shellQuote } from '../host/shell-quote';
import { errorCode } from '../host/system-error';
import { CLI_FLAG } from './launch-arguments';

/** A script on the PATH that starts an installed app's command line. */
export interface CommandLineTool {
  readonly file: string;
  readonly script: string;
}

export interface System extends Pick<NodeJS.Process, 'platform' | 'env'> {
  readonly home: string;
}

/** Distinguishes Tendril's script from another program of the same name. */
const MARKER = 'Installed by Tendril.';

/** Throws a user-facing error if a script cannot refer to the app's location. */
export function commandLineTool({ launcher, appImage }: InstalledApp, system: System): CommandLineTool {
  if (system.platform === 'win32') return windowsTool(launcher, system);
  if (/\/AppTranslocation\/|^\/Volumes\/Tendril[^/]*\/Tendril\.app\//.test(launcher))
    throw new Error('Move Tendril to the Applications folder, open it from there, and try again.');

  const command = appImage ? `${shellQuote(appImage)} ${CLI_FLAG}` : shellQuote(launcher);
  return {
    file: system.platform === 'darwin' ? '/usr/local/bin/tendril' : path.posix.join(system.home, '.local/bin/tendril'),
    script: `#!/bin/sh\n# ${MARKER}\nexec ${command} "$@"\n`,
  };
}

/** The WindowsApps folder is on every user's PATH, so PATH needs no change. */
function windowsTool(launcher: string, { env, home }: System): CommandLineTool {
  const local = env.LOCALAPPDATA ?? path.win32.join(home, 'AppData', 'Local');
  // cmd reads a script in the console's code page, so a user's name must come from a variable.
  const isLocal = launcher.toLowerCase().startsWith(`${local.toLowerCase()}\\`);
  const [variable, rest] = isLocal ? ['%LOCALAPPDATA%', launcher.slice(local.length)] : ['', launcher];
  if (/[^ -~]|%/.test(rest))
    throw new Error(
      `The path of Tendril’s folder has characters that a .cmd script cannot contain. Add ${path.win32.dirname(launcher)} to your PATH instead.`,
    );
  return {
    file: path.win32.join(local, 'Microsoft', 'WindowsApps', 'tendril.cmd'),
    script: `@rem ${MARKER}\r\n@"${variable}${rest}" %*\r\n`,
  };
}

/** Whether installing would replace something that Tendril did not write, such as npm's link. */
export async function isTakenByAnother({ file }: CommandLineTool): Promise<boolean> {
  const found = await fs.lstat(file).catch(() => undefined);
  if (!found) return false;
  return !found.isFile() || !(await fs.readFile(file, 'utf8').catch(() => '')).includes(MARKER);
}

/** False if the user declined to give macOS their password. */
export async function installTool(tool: CommandLineTool, platform: NodeJS.Platform): Promise<boolean> {
  try {
    await fs.mkdir(path.dirname(tool.file), { recursive: true });
    // Remove it first, because writing through a link would overwrite the link's target.
    await fs.rm(tool.file, { force: true });
    await fs.writeFile(tool.file, tool.script, { mode: 0o755 });
    return true;
  } catch (error) {
    if (platform !== 'darwin' || !['EACCES', 'EPERM'].includes(errorCode(error) ?? '')) throw error;
    return installAsAdministrator(tool);
  }
}

async function installAsAdministrator({ file, script }: CommandLineTool): Promise<boolean> {
  const command = [
    `mkdir -p ${shellQuote(path.dirname(file))}`,
    `rm -f ${shellQuote(file)}`,
    `printf %s ${shellQuote(script)} > ${shellQuote(file)}`,
    `chmod 755 ${shellQuote(file)}`,
  ].join(' && ');
  // As an argument, the command needs no quoting for AppleScript.
  const appleScript = ['on run argv', 'do shell script (item 1 of argv) with administrator privileges', 'end run'];
  try {
    await promisify(execFile)('osascript', [...appleScript.flatMap((line) => ['-e', line]), command]);
    return true;
  } catch (error) {
    const stderr = error instanceof Error && 'stderr' in error ? String(error.stderr).trim() : '';
    // AppleScript's number for “User canceled”.
    if (stderr.endsWith('(-128)')) return false;
    throw stderr ? new Error(stderr, { cause: error }) : error;
  }
}
