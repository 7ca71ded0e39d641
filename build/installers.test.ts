import { readFileSync } from 'node:fs';
import path from 'node:path';
// The package's index must load first, since its files import each other.
import 'app-builder-lib';
import appImage from 'app-builder-lib/out/targets/appimage/AppImageTarget.js';
import { LinuxTargetHelper } from 'app-builder-lib/out/targets/LinuxTargetHelper.js';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const read = (name) => readFileSync(path.resolve(import.meta.dirname, '..', name), 'utf8');
const config = parse(read('electron-builder.yml'));
const metadata = JSON.parse(read('package.json'));

const associationsOn = (system) => [...(config.fileAssociations ?? []), ...(config[system].fileAssociations ?? [])];

test('the AppImage needs no FUSE 2, keeps its sandbox, and is matched with its window', async () => {
  const packager = {
    config,
    platformSpecificBuildOptions: config.linux,
    executableName: config.linux.executableName,
    fileAssociations: associationsOn('linux'),
    info: { metadata },
    appInfo: metadata,
  };
  const helper = new LinuxTargetHelper(packager);
  const AppImageTarget = appImage.default ?? appImage;
  const entry = await new AppImageTarget('', packager, helper, '').desktopEntry.value;

  expect(config.toolsets?.appimage).toMatch(/^[1-9]/);
  expect(entry).toMatch(/^Exec=AppRun %U$/m);
  expect(entry).toMatch(/^MimeType=.*application\/json;/m);
  expect(entry).toContain(`StartupWMClass=${config.appId}\n`);
  expect(`${helper.getDesktopFileName()}.desktop`).toBe(metadata.desktopName);
});

test('the deb’s tendril is the command line', () => {
  expect(config.linux.executableName).toBe('tendril-desktop');
  const [script, target] = config.deb.fpm.at(-1).split('=');
  expect(target).toBe('/usr/bin/tendril');
  expect(read(script)).toContain(`/opt/${config.productName}/resources/${config.extraResources[0].to}/tendril`);
});

test('the Windows installer offers “Open with”, and takes no file type over', () => {
  expect([associationsOn('win'), config.nsis.perMachine]).toEqual([[], undefined]);
  const keys = read(config.nsis.include).match(/Software\\Classes\\\.[^"]*/g);
  expect(new Set(keys)).toEqual(new Set(['Software\\Classes\\.${EXTENSION}\\OpenWithProgids']));
});
