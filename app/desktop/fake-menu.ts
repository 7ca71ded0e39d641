import type * as Electron from 'electron';
import type { MenuApi } from './electron-api';

type Item = Electron.MenuItemConstructorOptions;

/** The default accelerators of roles on macOS, where the `windowMenu` role has no Close. */
const ROLE_ACCELERATORS: Partial<Record<NonNullable<Item['role']>, string>> = {
  close: 'CmdOrCtrl+W',
  cut: 'CmdOrCtrl+X',
  copy: 'CmdOrCtrl+C',
  paste: 'CmdOrCtrl+V',
  selectAll: 'CmdOrCtrl+A',
};

export class FakeMenu implements MenuApi {
  isPoppedUp = false;

  constructor(
    readonly template: Item[],
    private readonly platform: NodeJS.Platform,
  ) {}

  get items(): Item[] {
    const withSubmenu = (item: Item): Item[] => [
      item,
      ...(Array.isArray(item.submenu) ? item.submenu.flatMap(withSubmenu) : []),
    ];
    return this.template.flatMap(withSubmenu);
  }

  popup = (): void => void (this.isPoppedUp = true);

  click(label: string): void {
    activate(
      this.items.find((item) => item.label === label),
      false,
    );
  }

  /**
   * Sends the menu a key that the page did not prevent, and returns the item that handled it. macOS ignores
   * `registerAccelerator`.
   */
  receiveSkippedKey(accelerator: string): Item | undefined {
    const handler = this.items.find(
      ({ role, accelerator: itemAccelerator = role && ROLE_ACCELERATORS[role], registerAccelerator }) =>
        itemAccelerator === accelerator && (this.platform === 'darwin' || registerAccelerator !== false),
    );
    activate(handler, true);
    return handler;
  }
}

function activate(item: Item | undefined, triggeredByAccelerator: boolean): void {
  item?.click?.(item as unknown as Electron.MenuItem, undefined, { triggeredByAccelerator });
}
