import { defineConfig } from '@playwright/test';
import { findChromium } from './app/headless/find-chromium';

/** `phone.test` is this computer under a name that browsers do not trust, as a phone sees it. No other name resolves. */
const HOST_RULES = 'MAP phone.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';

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
    launchOptions: { executablePath: findChromium(), args: ['--disable-gpu', `--host-resolver-rules=${HOST_RULES}`] },
  },
});
