import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { run, runTool } from './steps.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/**
 * A browser that is already on this computer. Undefined leaves the choice to Playwright.
 * @returns {string | undefined}
 */
export function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command)));
  return process.env.TENDRIL_CHROMIUM ?? [...onPath, ...APPLICATIONS].find((file) => existsSync(file));
}

/**
 * Installs what the browser tests need and this computer lacks: from the system's packages where that needs no
 * password, and otherwise Playwright's own Chromium.
 * @returns {void}
 */
export function installTestTools() {
  const missing = [...(findChromium() ? [] : ['chromium']), ...(hasCommand('unzip') ? [] : ['unzip'])];
  if (missing.length > 0 && process.getuid?.() === 0 && hasCommand('apt-get')) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    run('apt-get', ['update', '-qq'], { env });
    run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing], { env });
  }
  if (!findChromium()) runTool('@playwright/test/cli.js', ['install', 'chromium']);
}

/**
 * @param {string} command
 * @returns {boolean}
 */
function hasCommand(command) {
  return spawnSync(command, ['-v'], { stdio: 'ignore' }).error === undefined;
}
