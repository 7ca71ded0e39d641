import path from 'node:path';
import { readMessage } from '#shared/protocol/common';
import { Host } from '../host/host';
import { describeUrls, DESKTOP_STARTED, LAUNCH_VARIABLE, launchOptions } from '../host/launch-options';
import { dataHome } from '../host/locations';
import { describeError } from '../host/system-error';
import type { ElectronApi, MenuApi, WindowApi } from './electron-api';
import { launchFromArguments } from './launch-arguments';
import { confirmMissingSandbox } from './missing-sandbox';
import { nativeShell } from './native-shell';
import { confirmUnsavedWork } from './unsaved-work';
import { createEditorWindow, disableSpellChecker } from './window';

type Process = Pick<NodeJS.Process, 'argv' | 'env' | 'platform'>;

/** Starts the host and shows its editor in a window. Undefined if Tendril is already running, or cannot start. */
export async function startDesktop<Window extends WindowApi, BuiltMenu extends MenuApi>(
  electron: ElectronApi<Window, BuiltMenu>,
  { argv, env, platform }: Process,
): Promise<Host | undefined> {
  const { app, dialog } = electron;
  const launch = readMessage(launchOptions, env[LAUNCH_VARIABLE]) ?? launchFromArguments(argv, app.isPackaged);
  const home = dataHome(env);
  const report = (error: unknown): void => dialog.showErrorBox('Tendril', describeError(error));

  app.setName('Tendril');
  app.setPath('userData', path.join(home, 'window'));
  if (!app.requestSingleInstanceLock(launch)) {
    console.error('Tendril is already running, and was brought to the front.');
    app.exit(0);
    return undefined;
  }

  // macOS sends the file that was double-clicked before the app is ready.
  let requested = launch.path;
  let show = (file: string | undefined): void => void (requested = file ?? requested);
  app.on('open-file', (event, file) => {
    event.preventDefault();
    show(file);
  });
  let useApp = (url: string): void => void (launch.app = url);
  app.on('second-instance', (_event, _argv, _cwd, data) => {
    const other = readMessage(launchOptions, data);
    if (other?.app !== undefined) useApp(other.app);
    show(other?.path);
  });

  app.on('session-created', disableSpellChecker);

  await app.whenReady();
  const window = createEditorWindow(electron, home);
  const shell = nativeShell(electron, window, platform);
  console.log(DESKTOP_STARTED);
  const mayStart = await confirmMissingSandbox(dialog, window, { argv, env });
  const host = mayStart && (await Host.start({ ...launch, path: undefined, home, shell }).catch(report));
  if (!host) {
    app.exit(2);
    return undefined;
  }

  let isAsking = false;
  const leaveProject = async (then: () => Promise<void>): Promise<void> => {
    if (isAsking) return;
    isAsking = true;
    try {
      if (await confirmUnsavedWork(dialog, window, host)) await then();
    } catch (error) {
      report(error);
    }
    isAsking = false;
  };

  useApp = (url) => void host.canvasApp.override(url);
  show = (file) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    if (file !== undefined && file !== host.manager.status?.path) void leaveProject(() => host.workspaces.open(file));
  };
  // Quitting closes the window first, so this covers both.
  window.on('close', (event) => {
    event.preventDefault();
    void leaveProject(async () => {
      // Close the project before the host, so that edits the user chose not to save are not restored on the next
      // start.
      await host.manager.close();
      await host.close();
      app.exit(0);
    });
  });

  if (requested !== undefined)
    await host.workspaces.open(requested, { trust: launch.trust && requested === launch.path }).catch(report);
  await window.loadURL(host.urls.editor);
  console.log(describeUrls(host.urls, launch));
  return host;
}
