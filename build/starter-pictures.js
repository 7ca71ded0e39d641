// Takes the welcome screen's picture of each starter in examples/. Run it after a starter's first screen changes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import { findChromium } from './chromium.js';
import { build, ROOT } from './steps.js';

const CLI = path.join(ROOT, 'dist/app/cli.js');
const EXAMPLES = path.join(ROOT, 'examples');
const PICTURES = path.join(ROOT, 'renderer/editor/chrome/starters');
const SCREEN = { width: 393, height: 480 };
const JPEG_QUALITY = 80;
const LOOPBACK_ONLY = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';

build();
const browser = await chromium.launch({ executablePath: findChromium(), args: [LOOPBACK_ONLY] });
try {
  const starters = readdirSync(EXAMPLES, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  for (const { name } of starters.filter((entry) => !entry.name.startsWith('.'))) {
    const picture = path.join(PICTURES, `${name}.jpg`);
    await whileShared(path.join(EXAMPLES, name), (url) => photograph(url, picture));
    console.log(path.relative(ROOT, picture));
  }
} finally {
  await browser.close();
}

/**
 * @param {string} folder
 * @param {(companionUrl: string) => Promise<void>} visit
 * @returns {Promise<void>}
 */
async function whileShared(folder, visit) {
  // A home of its own keeps the starters out of the developer's recent files.
  const home = mkdtempSync(path.join(tmpdir(), 'tendril-'));
  const args = [CLI, 'open', folder, '--no-window', '--json', '--share', '--share-host', '127.0.0.1'];
  const env = { ...process.env, TENDRIL_HOME: home };
  const host = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(host, 'exit');
  try {
    const firstLine = await createInterface(host.stdout)[Symbol.asyncIterator]().next();
    if (firstLine.done) throw new Error(`Tendril did not open ${folder}.`);
    await visit(JSON.parse(firstLine.value).companion);
  } finally {
    host.kill();
    await exited;
    rmSync(home, { recursive: true, force: true });
  }
}

/**
 * @param {string} url
 * @param {string} file
 * @returns {Promise<void>}
 */
async function photograph(url, file) {
  const page = await browser.newPage({
    viewport: SCREEN,
    deviceScaleFactor: 0.75,
    colorScheme: 'light',
    locale: 'en-US',
  });
  await page.goto(url);
  await page.locator('[data-node-id]').last().waitFor({ state: 'attached' });
  await page.waitForFunction('[...document.images].every((image) => image.complete && image.naturalWidth > 0)');
  await page.waitForFunction('document.fonts.status === "loaded"');
  await page.screenshot({ path: file, quality: JPEG_QUALITY, animations: 'disabled' });
  await page.close();
}
