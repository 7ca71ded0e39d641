import openInBrowser from 'open';
import { InputError } from '#shared/package/input-error';
import { Host } from '../host/host';
import { describeUrls, type LaunchOptions, pathFromArgument } from '../host/launch-options';
import { dataHome } from '../host/locations';
import { readProject } from '../host/storage/read-project';
import { isWorkspaceFolder } from '../host/workspace/spec-index';
import { type NoWindow, runDesktop } from './desktop-window';
import { obtainElectron } from './electron-binary';
import { CommandFailure, EXIT } from './exit';
import { pairingText } from './pairing-text';

export interface OpenOptions extends LaunchOptions {
  readonly browser?: boolean;
  readonly window: boolean;
}

/** Resolves when the window is closed or the process receives a stop signal. */
export async function open(location: string | undefined, options: OpenOptions): Promise<number> {
  const launch = { ...options, path: location === undefined ? undefined : pathFromArgument(location) };
  try {
    if (options.window && !options.browser) {
      const outcome = await tryDesktop(launch);
      if (typeof outcome === 'number') return outcome;
      console.error(`Opening in the browser, because ${outcome.reason}.`);
      if (outcome.help) console.error(`\n${outcome.help}\n`);
    }
    return await serve(launch);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new CommandFailure(error.describe(location ?? ''), EXIT.inputHasErrors);
  }
}

/** The window's exit code, or why there is no window. */
async function tryDesktop(launch: LaunchOptions): Promise<number | NoWindow> {
  // Read here first, so that a wrong path is reported in the terminal with the right exit code.
  if (launch.path !== undefined && !(await isWorkspaceFolder(launch.path))) await readProject(launch.path);
  const electron = await obtainElectron();
  return 'reason' in electron ? electron : runDesktop(electron.binary, launch);
}

async function serve(options: OpenOptions): Promise<number> {
  const host = await Host.start({ ...options, home: dataHome() });
  const stopped = untilStopped(host);
  console.log(describeUrls(host.urls, options));
  if (options.window) await showInBrowser(host.urls.editor);
  else if (!options.json) showPairing(host);
  await stopped;
  if (process.stdin.isTTY) process.stdin.pause();
  await host.close();
  return EXIT.success;
}

function showPairing({ devices }: Host): void {
  const isTerminal = process.stdout.isTTY && process.stdin.isTTY;
  const show = (): void => devices.state && console.log(pairingText(devices.state, isTerminal));
  show();
  devices.on('moved', show);
  if (!isTerminal || !devices.state) return;
  process.stdin.on('data', () => {
    devices.renewCode();
    show();
  });
}

async function showInBrowser(url: string): Promise<void> {
  const explain = (): void => console.error('No browser could be started. Open the editor’s address yourself.');
  try {
    (await openInBrowser(url)).on('error', explain);
  } catch {
    explain();
  }
}

/** At a terminal, the first Ctrl+C with unsaved edits only warns. */
function untilStopped(host: Host): Promise<void> {
  let warnedAt = 0;
  return new Promise((resolve) => {
    process.once('SIGTERM', resolve);
    process.on('SIGINT', () => {
      const unsaved = host.manager.status?.unsaved ?? [];
      const sinceWarning = Date.now() - warnedAt;
      // npm forwards the same Ctrl+C, so the signal arrives twice.
      if (sinceWarning < 300) return;
      if (unsaved.length === 0 || !process.stderr.isTTY || sinceWarning < 10_000) return resolve();
      warnedAt = Date.now();
      console.error(
        `\n${unsaved.join(', ')}: not saved. Save in the editor, or press Ctrl+C again to keep the edits for next time.`,
      );
    });
  });
}
