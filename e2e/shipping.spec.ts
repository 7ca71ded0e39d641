import { execSync, spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { FileMatcher } from 'app-builder-lib/out/fileMatcher.js';
import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { parse } from 'yaml';
import { electronRelease, entryWithMode, mirrorVariables } from '../app/testing/electron-mirror';
import { ROOT } from './support/cli';
import { Editor } from './support/editor';
import { expect, node, read, test } from './support/test';

const PACKAGE = 'node_modules/tendril';
const builder = parse(read(path.join(ROOT, 'electron-builder.yml')));
const manifest = JSON.parse(read(path.join(ROOT, 'package.json')));

/** Packs Tendril and installs it in the test's folder. Its two dependencies are linked, so no registry is asked. */
function installPackage(tendril) {
  // On Windows, only a shell can run npm.
  const npm = (cwd, ...args) =>
    execSync(`npm ${args.map((word) => `"${word}"`).join(' ')} --ignore-scripts --offline`, { cwd, stdio: 'pipe' });
  npm(ROOT, 'pack', '--pack-destination', tendril.at('.'));
  tendril.write('package.json', { private: true });
  const dependencies = Object.keys(manifest.dependencies).map((name) => path.join(ROOT, 'node_modules', name));
  npm(tendril.at('.'), 'install', `./tendril-${manifest.version}.tgz`, ...dependencies);
  return tendril.at(`${PACKAGE}/${manifest.bin.tendril}`);
}

test('the packed package runs the main job, far from the checkout', async ({ tendril, page }) => {
  const cli = installPackage(tendril);
  const run = (...args) => spawnSync(process.execPath, [cli, ...args], { cwd: tendril.at('.') }).status;

  expect(run('pack', `${PACKAGE}/examples/plant-care`, '-o', 'module.zip')).toBe(0);
  expect(run('export', `${PACKAGE}/examples/price-quote`, '--to', 'pdf', '-o', 'quote.pdf')).toBe(0);
  const { urls } = await tendril.start(['module.zip', '--no-window', '--share'], {}, cli);
  await page.goto(urls.editor);
  const [editor, phone] = [new Editor(page), await tendril.phone(urls.companion)];
  await editor.row('summary_caption').click();
  await editor.field('Text').fill('Shipped');
  await expect(node(phone, 'summary_caption')).toHaveText('Shipped');

  expect(existsSync(tendril.at(`${PACKAGE}/examples/plant-care/.tendril/flows.json`))).toBe(true);
  const notices = tendril.read(`${PACKAGE}/dist/THIRD-PARTY-NOTICES.txt`);
  for (const name of ['monaco-editor', 'zod', 'framework7-icons', '@fontsource-variable/inter', '@resvg/resvg-wasm'])
    expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
});

test('an installed package downloads Electron and opens its window, or says why it cannot', async ({ tendril }) => {
  test.skip(process.platform !== 'linux', 'The stand-ins for Electron and the browser are Linux commands');
  const cli = installPackage(tendril);
  const { version } = JSON.parse(read(path.join(ROOT, 'node_modules', 'electron', 'package.json')));
  const electron = `#!/bin/sh
    if [ -n "$IS_UBUNTU" ]; then echo '[1:FATAL:setuid_sandbox_host.cc(163)] The SUID sandbox helper…' >&2; exit 133; fi
    echo tendril-desktop-started
    echo "{ \\"windowOf\\": \\"$*\\" }"`;
  const release = electronRelease(version, { electron: entryWithMode(electron, 0o100755) });
  const mirror = await tendril.serve(release.answer);
  chmodSync(tendril.write('bin/xdg-open', '#!/bin/sh\n'), 0o755);
  const env = {
    ...mirrorVariables(mirror.url),
    ...{ PATH: tendril.at('bin'), DISPLAY: ':0', electron_config_cache: tendril.at('zips') },
    ...{ ELECTRON_SKIP_BINARY_DOWNLOAD: '', ELECTRON_OVERRIDE_DIST_PATH: '' },
  };

  const skipped = await tendril.start([], { ...env, ELECTRON_SKIP_BINARY_DOWNLOAD: '1' }, cli);
  await expect.poll(skipped.errors).toContain('because ELECTRON_SKIP_BINARY_DOWNLOAD is set');
  expect(mirror.requests).toEqual([]);

  // The mirror's zip is not the real one, whose checksum the package holds.
  const refused = await tendril.start([], env, cli);
  await expect.poll(refused.errors).toMatch(/in the browser, because Electron could not be downloaded: .*checksum/);

  const first = await tendril.start([], { ...env, electron_use_remote_checksums: '1' }, cli);
  expect(first.urls).toEqual({ windowOf: tendril.at(`${PACKAGE}/${manifest.main}`) });
  await expect.poll(first.errors).toMatch(/^Downloading Electron.*\n100% of 1 MB\n$/);

  const requests = mirror.requests.length;
  const blocked = await tendril.start([], { ...env, IS_UBUNTU: '1' }, cli);
  await expect.poll(blocked.errors).toMatch(/^Opening in the browser, because .*sandbox[^]*apparmor_parser/);
  expect(blocked.errors()).not.toContain('FATAL');
  expect([(await fetch(blocked.urls.editor)).status, mirror.requests.length]).toEqual([200, requests]);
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
