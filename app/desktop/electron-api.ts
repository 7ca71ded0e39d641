import type * as Electron from 'electron';

interface Preventable {
  preventDefault(): void;
}

/**
 * The part of Electron that the shell uses. The compiler checks the real modules against it in `main.ts`, and the fake
 * in the same way, so the two cannot drift apart.
 */
export interface ElectronApi<Window extends WindowApi = WindowApi, BuiltMenu extends MenuApi = MenuApi> {
  readonly app: Pick<Electron.App, AppMember> & {
    on(event: 'session-created', listener: (session: SessionApi) => void): unknown;
    setName(name: string): void;
    on(event: 'open-file', listener: (event: Preventable, path: string) => void): unknown;
    on(
      event: 'second-instance',
      listener: (event: unknown, argv: string[], cwd: string, data: unknown) => void,
    ): unknown;
  };
  readonly dialog: {
    showOpenDialog(window: Window, options: Electron.OpenDialogOptions): Promise<Electron.OpenDialogReturnValue>;
    showSaveDialog(window: Window, options: Electron.SaveDialogOptions): Promise<Electron.SaveDialogReturnValue>;
    showMessageBox(window: Window, options: Electron.MessageBoxOptions): Promise<Electron.MessageBoxReturnValue>;
    showErrorBox(title: string, content: string): void;
  };
  readonly Menu: {
    readonly buildFromTemplate: (template: Electron.MenuItemConstructorOptions[]) => BuiltMenu;
    readonly setApplicationMenu: (menu: BuiltMenu) => void;
  };
  readonly screen: {
    getPrimaryDisplay(): Pick<Electron.Display, 'workArea'>;
    getAllDisplays(): Pick<Electron.Display, 'workArea'>[];
  };
  readonly createWindow: (options: Electron.BrowserWindowConstructorOptions) => Window;
}

type AppMember = 'whenReady' | 'requestSingleInstanceLock' | 'setPath' | 'isPackaged' | 'exit' | 'addRecentDocument';

export interface MenuApi {
  popup(): void;
}

type WindowMember =
  | 'loadURL'
  | 'setTitle'
  | 'setDocumentEdited'
  | 'setRepresentedFilename'
  | 'restore'
  | 'focus'
  | 'maximize'
  | 'isMinimized'
  | 'isMaximized'
  | 'getNormalBounds';

export interface WindowApi extends Pick<Electron.BrowserWindow, WindowMember> {
  on(event: 'close' | 'page-title-updated', listener: (event: Preventable) => void): unknown;
  readonly webContents: Pick<Electron.WebContents, 'setWindowOpenHandler' | 'reload'> & {
    on(event: 'render-process-gone', listener: () => void): unknown;
    on(event: 'will-navigate', listener: (event: Preventable & { url: string }) => void): unknown;
    on(event: 'context-menu', listener: (event: unknown, request: ContextMenuRequest) => void): unknown;
    readonly session: SessionApi;
  };
}

export type ContextMenuRequest = Pick<Electron.ContextMenuParams, 'isEditable' | 'selectionText' | 'editFlags'>;
export type PermissionDetails = Pick<Electron.PermissionRequest, 'isMainFrame'>;

export interface SessionApi extends Pick<Electron.Session, 'setSpellCheckerEnabled' | 'setSpellCheckerLanguages'> {
  setPermissionCheckHandler(
    handler: (contents: unknown, permission: string, origin: string, details: PermissionDetails) => boolean,
  ): void;
  setPermissionRequestHandler(
    handler: (
      contents: unknown,
      permission: string,
      answer: (isGranted: boolean) => void,
      details: PermissionDetails,
    ) => void,
  ): void;
}
