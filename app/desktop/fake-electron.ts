import { EventEmitter } from 'node:events';
import type * as Electron from 'electron';
import type { ElectronApi, WindowApi } from './electron-api';

type MenuTemplate = Electron.MenuItemConstructorOptions[];
type PermissionHandler = Parameters<WindowApi['webContents']['session']['setPermissionRequestHandler']>[0];
type CheckHandler = Parameters<WindowApi['webContents']['session']['setPermissionCheckHandler']>[0];
type OpenHandler = Parameters<WindowApi['webContents']['setWindowOpenHandler']>[0];

class FakeContents extends EventEmitter {
  onOpen: OpenHandler | undefined;
  onPermission: PermissionHandler | undefined;
  onCheck: CheckHandler | undefined;
  reloads = 0;
  reload = (): void => void (this.reloads += 1);
  readonly session = {
    setPermissionCheckHandler: (handler: CheckHandler): void => void (this.onCheck = handler),
    setPermissionRequestHandler: (handler: PermissionHandler): void => void (this.onPermission = handler),
  };

  setWindowOpenHandler(handler: OpenHandler): void {
    this.onOpen = handler;
  }
}

class FakeWindow extends EventEmitter implements WindowApi {
  readonly webContents = new FakeContents();
  readonly seen = { url: '', title: '', file: '', isEdited: false, isMinimized: false, isFocused: false };

  constructor(readonly options: Electron.BrowserWindowConstructorOptions) {
    super();
  }

  loadURL = (url: string): Promise<void> => Promise.resolve(void (this.seen.url = url));
  setTitle = (title: string): void => void (this.seen.title = title);
  setDocumentEdited = (isEdited: boolean): void => void (this.seen.isEdited = isEdited);
  setRepresentedFilename = (file: string): void => void (this.seen.file = file);
  isMinimized = (): boolean => this.seen.isMinimized;
  restore = (): void => void (this.seen.isMinimized = false);
  focus = (): void => void (this.seen.isFocused = true);
}

class FakeApp extends EventEmitter {
  isPackaged = true;
  isFirstInstance = true;
  name = '';
  exitCode: number | undefined;
  readonly paths = new Map<string, string>();

  whenReady = (): Promise<void> => Promise.resolve();
  requestSingleInstanceLock = (): boolean => this.isFirstInstance;
  setName = (name: string): void => void (this.name = name);
  setPath = (name: string, path: string): void => void this.paths.set(name, path);
  exit = (code?: number): void => void (this.exitCode = code);
}

/** Stands in for Electron in tests. It is type-checked with the source, against the same interface as the real one. */
export class FakeElectron implements ElectronApi<FakeWindow, MenuTemplate> {
  readonly app = new FakeApp();
  readonly windows: FakeWindow[] = [];
  menu: MenuTemplate = [];
  /** What the user does in the next dialogs: a button's label, or a path. With none left, they cancel. */
  readonly answers: string[] = [];
  readonly questions: string[] = [];
  readonly errors: string[] = [];

  readonly dialog: ElectronApi<FakeWindow>['dialog'] = {
    showOpenDialog: () => {
      const filePaths = this.answers.splice(0, 1);
      return Promise.resolve({ canceled: filePaths.length === 0, filePaths });
    },
    showSaveDialog: () => {
      const filePath = this.answers.shift() ?? '';
      return Promise.resolve({ canceled: filePath === '', filePath });
    },
    showMessageBox: (_window, { message, buttons = [] }) => {
      this.questions.push(message);
      return Promise.resolve({ response: buttons.indexOf(this.answers.shift() ?? 'Cancel'), checkboxChecked: false });
    },
    showErrorBox: (_title, content) => void this.errors.push(content),
  };

  readonly Menu = {
    buildFromTemplate: (template: MenuTemplate): MenuTemplate => template,
    setApplicationMenu: (menu: MenuTemplate): void => void (this.menu = menu),
  };

  readonly createWindow = (options: Electron.BrowserWindowConstructorOptions): FakeWindow => {
    const window = new FakeWindow(options);
    this.windows.push(window);
    return window;
  };
}
