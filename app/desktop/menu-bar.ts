import type { MenuItemConstructorOptions as MenuItem } from 'electron';
import type { Menu, MenuCommand } from '#shared/protocol/editor';

const SEPARATOR: MenuItem = { type: 'separator' };

/** Text fields get their clipboard shortcuts from these roles on macOS. */
const CLIPBOARD: MenuItem[] = [SEPARATOR, { role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }];

const MAC_FILE_ITEMS: MenuItem[] = [
  SEPARATOR,
  { role: 'recentDocuments', submenu: [{ role: 'clearRecentDocuments' }] },
  // The Window menu's role has no Close on macOS, so ⌘W comes from here.
  { role: 'close' },
];

/** The editor's menus, plus each platform's standard items. */
export function menuBar(
  menus: readonly Menu[],
  run: (command: MenuCommand) => void,
  platform: NodeJS.Platform,
  tools: MenuItem[],
): MenuItem[] {
  const isMac = platform === 'darwin';
  const extras = new Map<string, MenuItem[]>([
    ['File', isMac ? [...tools, ...MAC_FILE_ITEMS] : [...tools, SEPARATOR, { role: 'quit' }]],
    ['Edit', CLIPBOARD],
    ['View', [SEPARATOR, { role: 'togglefullscreen' }]],
  ]);
  const editorMenus = menus.map(({ title, groups }) => {
    const items = groups.flatMap((group) => [SEPARATOR, ...group.map((command) => menuItem(command, run))]);
    return { label: title, submenu: [...items.slice(1), ...(extras.get(title) ?? [])] };
  });
  return isMac ? [{ role: 'appMenu' }, ...editorMenus, { role: 'windowMenu' }] : editorMenus;
}

function menuItem(
  { id, title, shortcut }: Menu['groups'][number][number],
  run: (command: MenuCommand) => void,
): MenuItem {
  return {
    label: title,
    // The page handles shortcuts, so the menu only displays them. macOS still sends the menu every key that the page
    // does not handle, so plain keys and clipboard shortcuts get no accelerator.
    accelerator: shortcut && /^Mod\+(?![XCV]$)/.test(shortcut) ? shortcut.replace('Mod', 'CmdOrCtrl') : undefined,
    registerAccelerator: false,
    click: (_item, _window, event) => run({ id, isClicked: event?.triggeredByAccelerator === false }),
  };
}
