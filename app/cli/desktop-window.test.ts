import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { scratch } from '../testing/scratch';
import { runDesktop } from './desktop-window';

const SANDBOX_FAILURES = [
  '[7:0908/150845.938417:FATAL:sandbox/linux/suid/client/setuid_sandbox_host.cc:166] The SUID sandbox helper binary was found, but is not configured correctly.',
  '[7:7:FATAL:content/browser/zygote_host/zygote_host_impl_linux.cc:129] No usable sandbox!',
  '[7:FATAL:zygote_host_impl_linux.cc(207)] Check failed: . : Invalid argument (22)',
];

describe.skipIf(process.platform === 'win32')('running the shell', () => {
  let errors;
  beforeEach(
    () =>
      void (errors = vi
        .spyOn(console, 'error')
        .mockImplementation(() => undefined)
        .mockClear()),
  );
  afterEach(() => void vi.restoreAllMocks());

  function binaryThat(script, name = 'electron') {
    const binary = scratch({ [name]: `#!/bin/sh\n${script}\n` }).at(name);
    chmodSync(binary, 0o755);
    return binary;
  }

  test('its options go in, and its output and exit code come back', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
    const binary = binaryThat('echo tendril-desktop-started; echo "$TENDRIL_LAUNCH"; echo warning >&2; exit 2');
    expect(await runDesktop(binary, { port: 7 })).toBe(2);
    expect([log.mock.calls, errors.mock.calls]).toEqual([[['{"port":7}']], [['warning']]]);
  });

  test('a shell that exits before opening a window is detected, and leaves Ctrl+C to the browser’s host', async () => {
    const listeners = process.listenerCount('SIGINT');
    const outcome = await runDesktop(binaryThat('echo libnss3.so is missing >&2; exit 127'), {});
    expect(outcome).toEqual({ reason: 'Electron did not start (exit code 127)' });
    expect([errors.mock.calls, process.listenerCount('SIGINT')]).toEqual([[['libnss3.so is missing']], listeners]);
  });

  test('a crash is not reported as success', async () => {
    expect(await runDesktop(binaryThat('echo tendril-desktop-started; kill -KILL $$'), {})).toBe(2);
    expect(errors.mock.calls).toEqual([['The window was ended by SIGKILL.']]);
  });

  test.each(SANDBOX_FAILURES)('a blocked sandbox is explained in place of %s', async (failure) => {
    const binary = binaryThat(`echo '${failure}' >&2; echo '#0 0x55d0' >&2; kill -KILL $$`);
    const { reason, help } = await runDesktop(binary, {});
    expect([reason, errors.mock.calls]).toEqual(['this system does not let Electron start its sandbox', []]);
    expect(help).toMatch(/AppArmor[^]*sudo apparmor_parser[^]*chmod 4755/);
    expect(help).not.toContain('no-sandbox');
  });

  test('the command for AppArmor can be pasted, whatever the path holds', async () => {
    const binary = binaryThat(`echo '${SANDBOX_FAILURES[0]}' >&2; exit 1`, "Ada's $HOME [1]/electron");
    const [printing] = /printf .*(?= \| sudo tee)/.exec((await runDesktop(binary, {})).help);
    expect(execFileSync('sh', ['-c', printing], { encoding: 'utf8' })).toBe(
      `abi <abi/4.0>, profile tendril-electron "${binary.replace('[1]', '\\[1\\]')}" flags=(unconfined) { userns, }\n`,
    );
  });

  test('as root, it explains that the sandbox cannot run', async () => {
    const failure = '[FATAL:electron_main_delegate.cc(224)] Running as root without --no-sandbox is not supported.';
    expect(await runDesktop(binaryThat(`echo '${failure}' >&2; exit 1`), {})).toEqual({
      reason: 'Electron’s sandbox does not run as root',
    });
  });
});
