import { cpus } from 'node:os';
import { percentile } from './timing';

export const SIZES = [100, 1000, 10_000];

const timings = new Map();
const amounts = new Map();

export function noteTimes(what, size, times) {
  timings.set(what, new Map(timings.get(what)).set(size, times));
}

export function noteAmount(what, amount) {
  amounts.set(what, amount);
}

const rounded = (ms) => (ms < 100 ? ms.toFixed(1) : Math.round(ms).toLocaleString('en'));
const medianOf = (what, size = 1000) => percentile(timings.get(what)?.get(size) ?? [], 0.5);
export const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function ratios() {
  const against = (peer, pattern) =>
    [...timings.keys()]
      .filter((what) => pattern.test(what))
      .map((what) => [`${what}: times faster than ${peer.split(':')[0]}`, medianOf(peer) / medianOf(what)]);
  const growth = ['form edit', 'keystroke', 'move', 'undo'].map((act) => [
    `StemJSON: ${act}: 10,000 nodes over 1,000`,
    medianOf(`StemJSON: ${act}`, 10_000) / medianOf(`StemJSON: ${act}`),
  ]);
  return [
    ...against('Puck: form edit', /^(StemJSON|json-render): (form edit|keystroke)/),
    ...against('Fast Refresh: save to a page', /: edit to a phone/),
    ...against('Puck: open', /^(StemJSON|json-render): open/),
    ...growth,
    ['Slowest of 50 clients over one', medianOf('Slowest of 50 clients') / medianOf('One protocol client')],
  ].filter(([, ratio]) => Number.isFinite(ratio));
}

/** Markdown, as docs/performance.md has it. */
export function report(browserVersion) {
  const cell = (times) => (times ? `${rounded(percentile(times, 0.5))} / ${rounded(percentile(times, 0.95))}` : '');
  const rows = Array.from(timings, ([what, bySize]) => [what, ...SIZES.map((size) => cell(bySize.get(size)))]);
  return [
    `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, Chromium ${browserVersion}`,
    table(['Median / 95th percentile, ms', ...SIZES.map((size) => `${size.toLocaleString('en')} nodes`)], rows),
    table(
      ['Ratio of medians', ''],
      ratios().map(([what, ratio]) => [what, ratio.toFixed(1)]),
    ),
    table(['Amount', ''], [...amounts]),
  ].join('\n\n');
}
