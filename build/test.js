// `npm test` runs every test. `npm test -- PATTERN…` runs the files whose path contains a pattern.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { build, install, ROOT, runTool } from './steps.js';
import { installTestTools } from './test-tools.js';

process.env.ELECTRON_SKIP_BINARY_DOWNLOAD = '1';

const args = process.argv.slice(2);
const isUnitOnly = args.includes('--unit');
const patterns = args.filter((argument) => argument !== '--unit');

const files = ['app', 'renderer', 'shared', 'e2e', 'build']
  .flatMap((folder) => readdirSync(path.join(ROOT, folder), { recursive: true }).map((name) => `${folder}/${name}`))
  .map((file) => file.replaceAll(path.sep, '/'))
  .filter((file) => patterns.length === 0 || patterns.some((pattern) => file.includes(pattern)));
const unitTests = files.filter((file) => file.endsWith('.test.ts') && !(isUnitOnly && file.startsWith('e2e/')));
const browserTests = isUnitOnly ? [] : files.filter((file) => file.endsWith('.spec.ts'));

if (unitTests.length + browserTests.length === 0) {
  console.error(`No test file has ${patterns.join(' or ')} in its path.`);
  process.exit(2);
}

install();
// A test in e2e/apps runs the app of the same name, which has packages of its own.
for (const file of [...unitTests, ...browserTests].filter((test) => test.startsWith('e2e/apps/')))
  install(`apps/${path.basename(file).split('.')[0]}`);
if (browserTests.length > 0) installTestTools();
if (!isUnitOnly) build();
// A list of every file would be too long for a command line on Windows.
const unitArgs = isUnitOnly ? ['--exclude', 'e2e/**', ...patterns] : patterns;
if (unitTests.length > 0) runTool('vitest/vitest.mjs', ['run', ...unitArgs]);
if (browserTests.length > 0) runTool('@playwright/test/cli.js', ['test', ...(patterns.length > 0 ? browserTests : [])]);
