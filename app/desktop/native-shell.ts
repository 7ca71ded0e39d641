import path from 'node:path';
import type { FileFilter, OpenDialogOptions } from 'electron';
import { type ProjectStatus, windowTitle } from '#shared/protocol/editor';
import type { OpenDialog, SaveDialog, Shell } from '../host/shell';
import { commandLineMenu } from './command-line-menu';
import type { ElectronApi, MenuApi, WindowApi } from './electron-api';
import { menuBar } from './menu-bar';
import { fileOf } from '../host/storage/spec-location';

export function nativeShell<Window extends WindowApi, BuiltMenu extends MenuApi>(
  { app, dialog, Menu }: ElectronApi<Window, BuiltMenu>,
  window: Window,
  platform: NodeJS.Platform,
): Shell {
  let lastPath: string | undefined;

  async function chooseToOpen({ folder, extensions }: OpenDialog): Promise<string | undefined> {
    // Only macOS can offer files and folders in one dialog.
    const files: OpenDialogOptions['properties'] = platform === 'darwin' ? ['openFile', 'openDirectory'] : ['openFile'];
    const { filePaths } = await dialog.showOpenDialog(window, {
      defaultPath: folder,
      filters: filtersOf('Modules', extensions),
      properties: extensions.length > 0 ? files : ['openDirectory'],
    });
    return filePaths[0];
  }

  async function chooseToSave({ suggested, extensions }: SaveDialog): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: suggested,
      filters: filtersOf(`${extensions[0]?.toUpperCase()} file`, extensions),
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    return canceled ? undefined : filePath;
  }

  async function confirmReplace(file: string): Promise<boolean> {
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: `“${path.basename(file)}” already exists. Replace it?`,
      detail: `It is in ${path.dirname(file)}. Replacing it overwrites its contents.`,
      buttons: ['Cancel', 'Replace'],
      defaultId: 0,
      cancelId: 0,
    });
    return response === 1;
  }

  function showStatus(status: ProjectStatus | undefined): void {
    window.setTitle(windowTitle(status));
    // Electron has no list of recent documents on Linux.
    if (status?.path !== undefined && status.path !== lastPath && platform !== 'linux')
      app.addRecentDocument(fileOf(status.path));
    lastPath = status?.path;
    if (platform !== 'darwin') return;
    window.setDocumentEdited((status?.unsaved.length ?? 0) > 0);
    window.setRepresentedFilename(fileOf(status?.path ?? ''));
  }

  return {
    chooseToOpen,
    chooseToSave,
    confirmReplace,
    showStatus,
    setMenus: (menus, run) =>
      Menu.setApplicationMenu(Menu.buildFromTemplate(menuBar(menus, run, platform, commandLineMenu(dialog, window)))),
  };
}

function filtersOf(name: string, extensions: readonly string[]): FileFilter[] {
  return extensions.length > 0 ? [{ name, extensions: [...extensions] }] : [];
}
