import { expect, test } from 'vitest';
import { findChromium } from './find-chromium';

const LINUX = { platform: 'linux', env: { PATH: '/bin::/usr/bin' } };
const MAC = { platform: 'darwin', env: { HOME: '/Users/a' } };
const WINDOWS = { platform: 'win32', env: { ProgramFiles: 'D:\\Apps', LOCALAPPDATA: 'C:\\Users\\a\\AppData\\Local' } };

test.each([
  ['/usr/bin/microsoft-edge', LINUX],
  ['/usr/bin/microsoft-edge-stable', LINUX],
  ['/opt/microsoft/msedge/msedge', LINUX],
  ['/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge', MAC],
  ['/Users/a/Applications/Google Chrome.app/Contents/MacOS/Google Chrome', MAC],
  ['C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe', WINDOWS],
  ['C:\\Users\\a\\AppData\\Local\\Google\\Chrome\\Application\\chrome.exe', WINDOWS],
  ['D:\\Apps\\Google\\Chrome\\Application\\chrome.exe', WINDOWS],
])('finds %s', (browser, system) => {
  expect(findChromium(system, (file) => file === browser)).toBe(browser);
});

test('an empty entry of PATH does not mean the project’s folder', () => {
  expect(findChromium(LINUX, (file) => file === 'chromium')).toBeUndefined();
});

test('TENDRIL_CHROMIUM comes first', () => {
  expect(findChromium({ ...LINUX, env: { ...LINUX.env, TENDRIL_CHROMIUM: '/mine' } }, () => true)).toBe('/mine');
});
