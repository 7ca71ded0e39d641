import { existsSync } from 'node:fs';
import path from 'node:path';

/** The headless shell comes first, since a full browser takes seconds longer to start. */
const COMMANDS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** A browser that is already on this computer. Undefined leaves the choice to Playwright. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const commands = COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command)));
  return process.env.TENDRIL_CHROMIUM ?? [...commands, ...APPLICATIONS].find(existsSync);
}
