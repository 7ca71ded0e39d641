import type { Menu, MenuCommand, ProjectStatus } from '#shared/protocol/editor';

export interface OpenDialog {
  readonly folder: string;
  /** With none, only folders can be chosen. */
  readonly extensions: readonly string[];
}

export interface SaveDialog {
  readonly suggested: string;
  /** With none, the name is that of a folder. */
  readonly extensions: readonly string[];
}

/** What a desktop window lends the host. In a browser there is none, and the editor draws its own menus and dialogs. */
export interface Shell {
  /** Undefined if the user cancels. */
  chooseToOpen(dialog: OpenDialog): Promise<string | undefined>;
  /** The same. The user has agreed to replace a file of exactly this name, which may lack its extension. */
  chooseToSave(dialog: SaveDialog): Promise<string | undefined>;
  confirmReplace(file: string): Promise<boolean>;
  setMenus(menus: readonly Menu[], run: (command: MenuCommand) => void): void;
  showStatus(status: ProjectStatus | undefined): void;
}
