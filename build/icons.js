// Draws the PNG icons from the logo. Run it after the logo changes.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { findChromium } from './chromium.js';
import { ROOT } from './steps.js';

const LOGO = readFileSync(path.join(ROOT, 'renderer/common/logo.svg'), 'utf8');

/** A phone rounds the corners itself, so its icon fills the square. */
const ICONS = [{ file: 'renderer/companion/public/icon.png', size: 512, margin: 48, background: '#12805c' }];

const browser = await chromium.launch({ executablePath: findChromium() });
try {
  for (const { file, size, margin, background } of ICONS) {
    const page = await browser.newPage({ viewport: { width: size, height: size } });
    await page.setContent(
      `<body style="margin: ${margin}px; overflow: hidden; background: ${background}">${LOGO}</body>`,
    );
    await page.screenshot({ path: path.join(ROOT, file), omitBackground: true });
    console.log(file);
  }
} finally {
  await browser.close();
}
