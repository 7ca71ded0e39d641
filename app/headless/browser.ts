import type { Browser } from 'playwright-core';
import { findChromium } from './find-chromium';

/** A preview loads everything through Tendril, so the browser is blocked from every other host. */
const LOOPBACK_ONLY = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--no-proxy-server'];

export async function launchBrowser(): Promise<Browser> {
  const { chromium } = await import('playwright-core');
  const executablePath = findChromium();
  return chromium.launch({ executablePath, args: ['--disable-gpu', ...LOOPBACK_ONLY] }).catch((error: Error) => {
    const cause = executablePath
      ? `${executablePath} did not start: ${error.message.split('\n')[0]}`
      : 'None was found';
    throw new Error(`This needs Chrome, Edge or Chromium. ${cause}. Install one, or name it in TENDRIL_CHROMIUM.`);
  });
}
