import type { Menu, MenuCommand, ProjectStatus } from '#shared/protocol/editor';

export interface OpenDialog {
  readonly folder: string;
  /** If empty, only folders can be chosen. */
  readonly extensions: readonly string[];
}

export interface SaveDialog {
  readonly suggested: string;
  /** If empty, the dialog names a folder. */
  readonly extensions: readonly string[];
}

/** The native dialogs and menus of a desktop window. In a browser there is no shell, and the editor draws its own. */
export interface Shell {
  /** Undefined if the user cancels. */
  chooseToOpen(dialog: OpenDialog): Promise<string | undefined>;
  /** Undefined if the user cancels. They have confirmed overwriting exactly this name, which may lack its extension. */
  chooseToSave(dialog: SaveDialog): Promise<string | undefined>;
  confirmReplace(file: string): Promise<boolean>;
  setMenus(menus: readonly Menu[], run: (command: MenuCommand) => void): void;
  showStatus(status: ProjectStatus | undefined): void;
}
