import { chromium, defineConfig } from '@playwright/test';
import { installedElectron } from './app/cli/electron-binary';
import { findChromium } from './app/headless/find-chromium';

/** `phone.test` is this computer under a name that browsers do not trust, as a phone sees it. No other name resolves. */
const HOST_RULES = 'MAP phone.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';

// Commands under test get a home folder of their own, where they would not find Playwright's browser.
process.env.TENDRIL_CHROMIUM = findChromium() ?? chromium.executablePath();

// The tests of the real window skip themselves where it cannot open. In the workflow, that would hide a fault.
if (process.env.TENDRIL_REQUIRE_WINDOW) {
  if (!installedElectron()) throw new Error('TENDRIL_REQUIRE_WINDOW is set, and Electron’s binary is not installed.');
  if (process.platform === 'linux' && !process.env.DISPLAY)
    throw new Error('TENDRIL_REQUIRE_WINDOW is set, and there is no display.');
}

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    locale: 'en-US',
    launchOptions: {
      executablePath: process.env.TENDRIL_CHROMIUM,
      args: ['--disable-gpu', `--host-resolver-rules=${HOST_RULES}`],
    },
  },
});
