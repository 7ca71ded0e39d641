import { app, BrowserWindow, dialog, Menu, screen } from 'electron';
import { LAUNCH_VARIABLE } from '../host/launch-options';
import { startDesktop } from './desktop';
import { commandFromArguments } from './launch-arguments';
import { runCommand } from './run-command';

const command = app.isPackaged && !process.env[LAUNCH_VARIABLE] && commandFromArguments(process.argv.slice(1));

if (command) {
  // Before the single-instance lock, so that commands run while a window is open.
  app.exit(runCommand(command));
} else {
  // Not awaited: Electron holds back its ready event until this module has finished loading.
  void startDesktop<BrowserWindow, Menu>(
    { app, dialog, Menu, screen, createWindow: (options) => new BrowserWindow(options) },
    process,
  );
}
