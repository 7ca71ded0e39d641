import { existsSync } from 'node:fs';
import path from 'node:path';
import { run, runTool } from './steps.js';

/** The full browser draws a window's toolbar for every test even when headless, which takes seconds. */
const SHELL = 'chromium-headless-shell';
const PACKAGES = { [SHELL]: SHELL, unzip: 'unzip', curl: 'curl', pdftotext: 'poppler-utils' };

/**
 * Installs what the browser tests need and this computer lacks: from the system's packages where that needs no
 * password, and otherwise Playwright's own Chromium.
 * @returns {void}
 */
export function installTestTools() {
  const missing = Object.entries(PACKAGES).flatMap(([command, name]) => (findCommand(command) ? [] : [name]));
  if (missing.length > 0 && process.getuid?.() === 0 && findCommand('apt-get')) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    run('apt-get', ['update', '-qq'], { env });
    run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing], { env });
  }
  if (!process.env.TENDRIL_CHROMIUM && !findCommand(SHELL) && !findCommand('chromium'))
    runTool('@playwright/test/cli.js', ['install', 'chromium']);

  for (const [command, name] of Object.entries(PACKAGES)) {
    if (command !== SHELL && !findCommand(command)) console.error(`Some tests will fail without ${command} (${name}).`);
  }
}

/**
 * @param {string} command
 * @returns {string | undefined}
 */
function findCommand(command) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const file = process.platform === 'win32' ? `${command}.exe` : command;
  return folders.map((folder) => path.join(folder, file)).find(existsSync);
}
