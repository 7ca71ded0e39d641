import type { MenuItemConstructorOptions as MenuItem } from 'electron';
import type {
  ContextMenuRequest,
  ElectronApi,
  MenuApi,
  PermissionDetails,
  SessionApi,
  WindowApi,
} from './electron-api';
import { readWindowState, writeWindowState } from './window-state';

/** A window that can show the editor and nothing else. It has no preload script: the editor talks only to the host. */
export function createEditorWindow<Window extends WindowApi, BuiltMenu extends MenuApi>(
  { createWindow, screen, Menu }: ElectronApi<Window, BuiltMenu>,
  home: string,
): Window {
  const displays = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()];
  const { bounds, isMaximized } = readWindowState(
    home,
    displays.map(({ workArea }) => workArea),
  );
  const window = createWindow({
    title: 'Tendril',
    ...bounds,
    minWidth: 1000,
    minHeight: 640,
    webPreferences: {
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  });
  if (isMaximized) window.maximize();
  window.on('close', () => writeWindowState(home, window));
  // The host sets the title, from the project's name and unsaved edits.
  window.on('page-title-updated', (event) => event.preventDefault());

  const { webContents } = window;
  webContents.on('will-navigate', (event) => event.preventDefault());
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.session.setPermissionRequestHandler((_contents, permission, answer, details) =>
    answer(isGranted(permission, details)),
  );
  webContents.session.setPermissionCheckHandler((_contents, permission, _origin, details) =>
    isGranted(permission, details),
  );
  // Electron has no default context menu. It fires this event only where the page has not shown its own.
  webContents.on('context-menu', (_event, request) => {
    const items = textMenu(request);
    if (items.length > 0) Menu.buildFromTemplate(items).popup();
  });
  // The host holds the text, so reloading a crashed page loses nothing.
  webContents.on('render-process-gone', () => webContents.reload());
  return window;
}

/** A session downloads a dictionary for each of its languages, even where no window checks spelling. */
export function disableSpellChecker(session: SessionApi): void {
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
}

/** The editor is the main frame. The canvas runs a project's code, which must not read the clipboard. */
function isGranted(permission: string, { isMainFrame }: PermissionDetails): boolean {
  return permission === 'clipboard-sanitized-write' || (permission === 'clipboard-read' && isMainFrame);
}

function textMenu({ isEditable, selectionText, editFlags }: ContextMenuRequest): MenuItem[] {
  if (!isEditable) return selectionText.trim() === '' ? [] : [{ role: 'copy' }];
  return [
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { type: 'separator' },
    { role: 'selectAll', enabled: editFlags.canSelectAll },
  ];
}
