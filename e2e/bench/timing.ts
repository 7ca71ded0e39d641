import { setTimeout as sleep } from 'node:timers/promises';

const SAMPLES = 30;
export const OPENINGS = 5;
const WARM_UPS = 5;
/** A quick typist's pace. */
const PAUSE_MS = 120;

/** Every process of one machine agrees on this clock. */
export const now = () => performance.timeOrigin + performance.now();

/** Runs in every frame, before its own scripts. */
export function installProbe() {
  const now = () => performance.timeOrigin + performance.now();
  const probe = (window.probe = { keyAt: 0, changedAt: undefined });
  addEventListener('keydown', (event) => (probe.keyAt = performance.timeOrigin + event.timeStamp), true);

  /** The next change under an element. */
  probe.watch = (selector) => {
    probe.changedAt = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        resolve(now());
        observer.disconnect();
      });
      observer.observe(document.querySelector(selector), { subtree: true, childList: true, characterData: true });
    });
  };
}

/** Runs in every frame too, and notes when each selector first matches. A frame may be filled by its parent. */
function installOpeningProbe(selectors) {
  const waiting = new Set(selectors);
  const timer = setInterval(() => {
    for (const selector of waiting) {
      if (!document.querySelector(selector)) continue;
      console.debug(`shown ${performance.timeOrigin + performance.now()} ${selector}`);
      waiting.delete(selector);
    }
    if (waiting.size === 0) clearInterval(timer);
  }, 10);
}

/** From the start of a navigation, with an empty cache, until each selector matches in some frame. */
export async function timeOpening(browser, url, selectors) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const shown = new Map();
  const all = new Promise((resolve) =>
    page.on('console', (message) => {
      const [, time, selector] = /^shown (\S+) (.*)/.exec(message.text()) ?? [];
      if (selector) shown.set(selector, Number(time));
      if (shown.size === selectors.length) resolve(undefined);
    }),
  );
  await page.addInitScript(installOpeningProbe, selectors);
  await page.goto(url, { waitUntil: 'commit' });
  await all;
  const startedAt = await page.evaluate(() => performance.timeOrigin);
  await page.close();
  return Math.max(...shown.values()) - startedAt;
}

export async function sample(measure, count = SAMPLES, warmUps = WARM_UPS) {
  const times = [];
  for (let round = 0; round < warmUps + count; round++) {
    await sleep(PAUSE_MS);
    times.push(await measure(round));
  }
  return times.slice(warmUps);
}

/** From a key's own time stamp to the first change under `selector`, which may be in another frame or page. */
export async function timeKey(page, key, frame, selector) {
  await frame.evaluate((watched) => window.probe.watch(watched), selector);
  const changed = frame.evaluate(() => window.probe.changedAt);
  await sleep(10);
  await page.keyboard.press(key);
  return (await changed) - (await page.evaluate(() => window.probe.keyAt));
}

/** Types and deletes in turn, so that the text keeps its length. */
export const keyFor = (round) => (round % 2 === 0 ? 'x' : 'Backspace');

export function percentile(times, share) {
  const sorted = times.toSorted((first, second) => first - second);
  return sorted[Math.ceil(share * sorted.length) - 1];
}
