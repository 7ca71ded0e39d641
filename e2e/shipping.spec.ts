import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { FileMatcher } from 'app-builder-lib/out/fileMatcher.js';
import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { parse } from 'yaml';
import { ROOT } from './support/cli';
import { Editor } from './support/editor';
import { expect, node, read, test } from './support/test';

const builder = parse(read(path.join(ROOT, 'electron-builder.yml')));
const manifest = JSON.parse(read(path.join(ROOT, 'package.json')));

test('the packed package runs the main job, far from the checkout', async ({ tendril, page }) => {
  const packing = ['pack', '--ignore-scripts', '--json', '--pack-destination', tendril.at('.')];
  const [{ filename }] = JSON.parse(execFileSync('npm', packing, { cwd: ROOT, encoding: 'utf8', stdio: 'pipe' }));
  execFileSync('tar', ['xzf', filename], { cwd: tendril.at('.') });
  const cli = tendril.at(`package/${manifest.bin.tendril}`);
  const run = (...args) => spawnSync(process.execPath, [cli, ...args], { cwd: tendril.at('.') }).status;

  expect(run('pack', 'package/examples/plant-care', '-o', 'module.zip')).toBe(0);
  expect(run('export', 'package/examples/price-quote', '--to', 'pdf', '-o', 'quote.pdf')).toBe(0);
  const { urls } = await tendril.start(['module.zip', '--no-window', '--share'], {}, cli);
  await page.goto(urls.editor);
  const [editor, phone] = [new Editor(page), await tendril.phone(urls.companion)];
  await editor.row('summary_caption').click();
  await editor.field('Text').fill('Shipped');
  await expect(node(phone, 'summary_caption')).toHaveText('Shipped');

  expect(existsSync(tendril.at('package/examples/plant-care/.tendril/flows.json'))).toBe(true);
  const notices = tendril.read('package/dist/THIRD-PARTY-NOTICES.txt');
  for (const name of ['monaco-editor', 'zod', 'framework7-icons', '@fontsource-variable/inter', '@resvg/resvg-wasm'])
    expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
});

test('electron-builder takes its configuration, and the files that it selects start the host', async ({ tendril }) => {
  const quiet = { isEnabled: false };
  await validateConfiguration(builder, quiet);
  await expect(validateConfiguration({ ...builder, mac: { entitlement: '' } }, quiet)).rejects.toThrow(
    'configuration.mac',
  );
  expect([builder.mac.icon, builder.mac.entitlements].filter((file) => !existsSync(path.join(ROOT, file)))).toEqual([]);

  const isSelected = new FileMatcher(ROOT, tendril.at('app'), (pattern) => pattern, builder.files).createFilter();
  const filter = (file) => isSelected(file, statSync(file));
  for (const name of readdirSync(ROOT).filter((name) => name !== 'node_modules'))
    cpSync(path.join(ROOT, name), tendril.at(`app/${name}`), { recursive: true, filter });
  const { urls } = await tendril.start(
    ['app/examples/plant-care', '--no-window', '--share'],
    {},
    tendril.at('app/dist/app/cli.js'),
  );

  expect(existsSync(tendril.at(`app/${manifest.main}`))).toBe(true);
  for (const url of Object.values(urls)) expect((await fetch(url)).status).toBe(200);
});
