import { spawnSync } from 'node:child_process';
import { LARGE_SPECS } from '../../shared/testing/large-specs';
import { CLI, optionsFor } from '../support/cli';
import { expect, test } from '../support/test';
import { table } from './report';
import { percentile } from './timing';

const LAYERS = [1000, 10_000, 100_000];
/** A long run varies little, and repeating it would take minutes. */
const runsFor = (layers) => (layers < 100_000 ? 3 : 1);
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit", () => console.error(String(process.resourceUsage().maxRSS)))';

const rows = [];

test.afterAll(() => {
  const head = ['Time and peak memory', ...LAYERS.map((count) => `${count.toLocaleString('en')} layers`)];
  console.log(`\n${table(head, rows)}\n`);
});

function measure(tendril, command, file, text) {
  tendril.write(file, text);
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, CLI, command, file], {
    ...optionsFor(tendril.at('.')),
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  expect(status).toBe(command === 'fix' ? 0 : 1);
  expect(stderr).toMatch(/^\d+\n$/);
  return { seconds: (performance.now() - started) / 1000, megabytes: Number(stderr) / 1024 };
}

for (const { name, file, textOf } of LARGE_SPECS) {
  test(`validate and fix on ${name}`, ({ tendril }) => {
    const texts = LAYERS.map(textOf);
    for (const command of ['validate', 'fix']) {
      const cells = texts.map((text, index) => {
        const runs = Array.from({ length: runsFor(LAYERS[index]) }, () => measure(tendril, command, file, text));
        const median = (key) =>
          percentile(
            runs.map((run) => run[key]),
            0.5,
          );
        return `${median('seconds').toFixed(1)} s, ${Math.round(median('megabytes')).toLocaleString('en')} MB`;
      });
      rows.push([`${name}: \`${command}\``, ...cells]);
    }
  });
}
