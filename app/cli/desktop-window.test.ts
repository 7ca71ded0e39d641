import { chmodSync } from 'node:fs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { scratch } from '../testing/scratch';
import { runDesktop } from './desktop-window';
import { obtainElectron } from './electron-binary';

const DISPLAY = { DISPLAY: ':0' };

// The folders here stand in for Electron's package, so its own installer never runs.
describe('obtaining Electron', () => {
  beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => undefined));

  test('its installer runs once', () => {
    const installer = "require('node:fs').writeFileSync(__dirname + '/path.txt', 'electron')";
    const { root, at, write } = scratch({ 'install.js': installer, 'dist/electron': '' });
    expect(obtainElectron(DISPLAY, root)).toEqual({ binary: at('dist/electron') });
    write('install.js', "require('node:fs').rmSync(__dirname + '/path.txt')");
    expect(obtainElectron(DISPLAY, root)).toEqual({ binary: at('dist/electron') });
  });

  test('where it cannot be had, there is a reason', () => {
    const { root } = scratch({ 'install.js': 'process.exit(1)' });
    expect(obtainElectron(DISPLAY, root)).toEqual({ reason: 'Electron could not be downloaded' });
    expect(obtainElectron({ ...DISPLAY, ELECTRON_SKIP_BINARY_DOWNLOAD: '1' }, root).reason).toContain('is set');
  });
});

describe.skipIf(process.platform === 'win32')('running the shell', () => {
  function binaryThat(script) {
    const binary = scratch({ electron: `#!/bin/sh\n${script}\n` }).at('electron');
    chmodSync(binary, 0o755);
    return binary;
  }

  test('its options go in, and its output and exit code come back', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
    const binary = binaryThat('echo tendril-desktop-started; echo "$TENDRIL_LAUNCH"; exit 2');
    expect(await runDesktop(binary, { port: 7 })).toBe(2);
    expect(log.mock.calls).toEqual([['{"port":7}']]);
  });

  test('one that dies before it has a window is told apart', async () => {
    expect(await runDesktop(binaryThat('exit 127'), {})).toBeUndefined();
  });
});
