import { spawn } from 'node:child_process';
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { installedApp } from '../host/installed-app';
import { DESKTOP_STARTED, LAUNCH_VARIABLE, type LaunchOptions } from '../host/launch-options';
import { DESKTOP_ENTRY } from '../host/locations';
import { appArmorCommands } from '../host/sandbox-help';
import { shellQuote } from '../host/shell-quote';
import { describeError } from '../host/system-error';
import { EXIT } from './exit';

export interface NoWindow {
  /** Ends the sentence “Opening in the browser, because”. */
  readonly reason: string;
  /** How to get the window next time. */
  readonly help?: string;
}

/** The fatal log line that Chromium prints when it cannot set up its sandbox. Several of its source files log one. */
const SANDBOX_FAILURE = /FATAL:.*(sandbox|zygote_host|credentials\.cc)/i;

/** Runs the desktop shell until it exits. Resolves to its exit code, or to the reason that Electron did not start. */
export function runDesktop(binary: string, options: LaunchOptions): Promise<number | NoWindow> {
  const env = { ...process.env, [LAUNCH_VARIABLE]: JSON.stringify(options) };
  const child = spawn(binary, installedApp() ? [] : [DESKTOP_ENTRY], { env, stdio: ['ignore', 'pipe', 'pipe'] });
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  process.once('SIGINT', forward).once('SIGTERM', forward);

  let hasStarted = false;
  createInterface({ input: child.stdout }).on('line', (line) => {
    if (line === DESKTOP_STARTED) hasStarted = true;
    else if (line !== '') console.log(line);
  });

  // The failure and the stack trace after it are replaced by an explanation.
  let sandboxFailure: string | undefined;
  createInterface({ input: child.stderr }).on('line', (line) => {
    if (!hasStarted && SANDBOX_FAILURE.test(line)) sandboxFailure ??= line;
    if (hasStarted || sandboxFailure === undefined) console.error(line);
  });

  return new Promise<number | NoWindow>((resolve) => {
    child.on('error', (error) => resolve({ reason: `Electron did not start: ${describeError(error)}` }));
    child.on('close', (code, signal) => {
      if (child.killed || code === 0) return resolve(code ?? EXIT.success);
      if (hasStarted && code === null) console.error(`The window was ended by ${signal}.`);
      if (hasStarted) return resolve(code ?? EXIT.wrongUsage);
      if (sandboxFailure !== undefined) return resolve(explainSandbox(sandboxFailure, binary));
      resolve({ reason: `Electron did not start (${signal ?? `exit code ${code}`})` });
    });
  }).finally(() => process.off('SIGINT', forward).off('SIGTERM', forward));
}

function explainSandbox(failure: string, binary: string): NoWindow {
  if (failure.includes('as root')) return { reason: 'Electron’s sandbox does not run as root' };

  // AppArmor matches the path with its links resolved.
  const appImage = installedApp()?.appImage;
  const executable = realpathSync(appImage ?? binary);
  const helper = shellQuote(path.join(path.dirname(executable), 'chrome-sandbox'));
  const forAppArmor = [
    'On Ubuntu 23.10 and later, AppArmor is the cause. To allow the sandbox for this one program, run:',
    appArmorCommands(executable).join('\n  '),
  ];
  const forOthers = [
    'On a system without AppArmor, give the sandbox’s helper its rights instead:',
    `sudo chown root ${helper} && sudo chmod 4755 ${helper}`,
  ];
  // An AppImage is mounted read-only, so its helper cannot be changed.
  const solutions = appImage ? [forAppArmor] : [forAppArmor, forOthers];
  return {
    reason: 'this system does not let Electron start its sandbox',
    help: solutions.map((paragraphs) => paragraphs.join('\n\n  ')).join('\n\n'),
  };
}
