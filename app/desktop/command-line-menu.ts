import { homedir } from 'node:os';
import path from 'node:path';
import type { MenuItemConstructorOptions as MenuItem } from 'electron';
import { installedApp, type InstalledApp } from '../host/installed-app';
import { describeError, OperationError } from '../host/system-error';
import { commandLineTool, installTool, isTakenByAnother, type System } from './command-line-tool';
import type { ElectronApi, WindowApi } from './electron-api';

/** Where the deb puts the app. It installs the command too. */
const DEB_FOLDER = '/opt/Tendril/';

/** “Install Command Line Tool”, or nothing where npm or the deb provides the command. */
export function commandLineMenu<Window extends WindowApi>(
  dialog: ElectronApi<Window>['dialog'],
  window: Window,
  app: InstalledApp | undefined = installedApp(),
  system: System = { platform: process.platform, env: process.env, home: homedir() },
): MenuItem[] {
  if (!app || app.executable.startsWith(DEB_FOLDER)) return [];

  const install = async (): Promise<void> => {
    const tool = commandLineTool(app, system);
    if (await isTakenByAnother(tool)) {
      const { response } = await dialog.showMessageBox(window, {
        type: 'warning',
        message: `Replace ${tool.file}?`,
        detail: 'It was not installed by this app.',
        buttons: ['Cancel', 'Replace'],
        cancelId: 0,
      });
      if (response !== 1) return;
    }
    const isInstalled = await installTool(tool, system.platform).catch((error: unknown) => {
      throw new OperationError(`write ${tool.file}`, error);
    });
    if (!isInstalled) return;
    const message = 'The “tendril” command is installed.';
    await dialog.showMessageBox(window, { type: 'info', message, detail: nextStep(tool.file, system) });
  };
  const click = (): void =>
    void install().catch((error: unknown) => dialog.showErrorBox('Tendril', describeError(error)));
  return [{ type: 'separator' }, { label: 'Install Command Line Tool…', click }];
}

function nextStep(file: string, { platform, env }: System): string {
  const folder = path.dirname(file);
  const folders = (env.PATH ?? '').split(path.delimiter);
  // A Mac app does not inherit the terminal's PATH, which includes /usr/local/bin by default.
  const isOnPath = platform === 'darwin' || folders.some((other) => other && path.relative(other, folder) === '');
  const step = isOnPath ? 'Run' : `Add ${folder} to your PATH, and run`;
  return `It is at ${file}. ${step} “tendril --help” in a new terminal.`;
}
