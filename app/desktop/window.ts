import type { ElectronApi, WindowApi } from './electron-api';

/** A window that can show the editor and nothing else. It has no preload script: the editor talks only to the host. */
export function createEditorWindow<Window extends WindowApi>(
  createWindow: ElectronApi<Window>['createWindow'],
): Window {
  const window = createWindow({
    title: 'Tendril',
    width: 1440,
    height: 900,
    minWidth: 1000,
    minHeight: 640,
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, webviewTag: false },
  });
  window.on('page-title-updated', (event) => event.preventDefault());
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  const { session } = window.webContents;
  session.setPermissionRequestHandler((_contents, permission, answer) => answer(isGranted(permission)));
  session.setPermissionCheckHandler((_contents, permission) => isGranted(permission));
  // The host holds the text, so a page that has crashed comes back with nothing lost.
  window.webContents.on('render-process-gone', () => window.webContents.reload());
  return window;
}

function isGranted(permission: string): boolean {
  return permission === 'clipboard-sanitized-write';
}
