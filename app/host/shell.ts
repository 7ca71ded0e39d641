import type { Menu, PathRequest, ProjectStatus } from '#shared/protocol/editor';

/** What a desktop window lends the host. In a browser there is none, and the editor draws its own menus and dialogs. */
export interface Shell {
  /** Undefined if the user cancels. */
  choosePath(request: PathRequest): Promise<string | undefined>;
  setMenus(menus: readonly Menu[], run: (commandId: string) => void): void;
  showStatus(status: ProjectStatus | undefined): void;
}
