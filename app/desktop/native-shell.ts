import type { MenuItemConstructorOptions as MenuItem } from 'electron';
import { type Menu, type PathRequest, windowTitle } from '#shared/protocol/editor';
import type { Shell } from '../host/shell';
import { commandLineMenu } from './command-line-menu';
import type { ElectronApi, WindowApi } from './electron-api';

const SEPARATOR: MenuItem = { type: 'separator' };
const MODULE_FILES = [{ name: 'Modules', extensions: ['json', 'jsonl', 'yaml', 'yml', 'zip', 'stemzip'] }];

/** Text fields get their clipboard shortcuts from these roles on macOS. */
const CLIPBOARD: MenuItem[] = [SEPARATOR, { role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }];

export function nativeShell<Window extends WindowApi, BuiltMenu>(
  { dialog, Menu }: ElectronApi<Window, BuiltMenu>,
  window: Window,
  platform: NodeJS.Platform,
): Shell {
  async function choosePath({ purpose, fileName }: PathRequest): Promise<string | undefined> {
    if (purpose === 'save') {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: fileName,
        properties: ['showOverwriteConfirmation', 'createDirectory'],
      });
      return canceled ? undefined : filePath;
    }
    // Only macOS can offer files and folders in one dialog.
    const files = platform === 'darwin' ? (['openFile', 'openDirectory'] as const) : (['openFile'] as const);
    const options = purpose === 'open' ? { properties: [...files], filters: MODULE_FILES } : undefined;
    return (await dialog.showOpenDialog(window, options ?? { properties: ['openDirectory'] })).filePaths[0];
  }

  return {
    choosePath,
    setMenus: (menus, run) =>
      Menu.setApplicationMenu(Menu.buildFromTemplate(menuBar(menus, run, platform, commandLineMenu(dialog, window)))),
    showStatus: (status) => {
      window.setTitle(windowTitle(status));
      if (platform !== 'darwin') return;
      window.setDocumentEdited((status?.unsaved.length ?? 0) > 0);
      window.setRepresentedFilename(status?.path ?? '');
    },
  };
}

function menuBar(
  menus: readonly Menu[],
  run: (id: string) => void,
  platform: NodeJS.Platform,
  tools: MenuItem[],
): MenuItem[] {
  const isMac = platform === 'darwin';
  const extras = new Map<string, MenuItem[]>([
    ['File', isMac ? tools : [...tools, SEPARATOR, { role: 'quit' }]],
    ['Edit', CLIPBOARD],
    ['View', [SEPARATOR, { role: 'togglefullscreen' }]],
  ]);
  const own = menus.map(({ title, groups }) => {
    const items = groups.flatMap((group) => [SEPARATOR, ...group.map((command) => menuItem(command, run))]);
    return { label: title, submenu: [...items.slice(1), ...(extras.get(title) ?? [])] };
  });
  return isMac ? [{ role: 'appMenu' }, ...own, { role: 'windowMenu' }] : own;
}

function menuItem({ id, title, shortcut }: Menu['groups'][number][number], run: (id: string) => void): MenuItem {
  return {
    label: title,
    // The page handles the keys, so the menu only shows them. macOS registers them anyway, and must not get keys that
    // also mean something in a text field.
    accelerator: shortcut && /^Mod\+(?![XCV]$)/.test(shortcut) ? shortcut.replace('Mod', 'CmdOrCtrl') : undefined,
    registerAccelerator: false,
    click: () => run(id),
  };
}
