import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import type * as Electron from 'electron';
import type { ElectronApi } from './electron-api';
import { FakeMenu } from './fake-menu';
import { FakeSession, FakeWindow } from './fake-window';

class FakeApp extends EventEmitter {
  isPackaged = true;
  isFirstInstance = true;
  isReady = false;
  name = '';
  exitCode: number | undefined;
  readonly paths = new Map<string, string>();
  readonly recentDocuments: string[] = [];

  whenReady = (): Promise<void> => Promise.resolve(void (this.isReady = true));
  requestSingleInstanceLock = (): boolean => this.isFirstInstance;
  setName = (name: string): void => void (this.name = name);
  setPath = (name: string, folder: string): void => void this.paths.set(name, folder);
  addRecentDocument = (file: string): void => void this.recentDocuments.push(file);
  exit = (code?: number): void => void (this.exitCode = code);
}

/** A fake Electron for tests. It is type-checked against the same interface as the real one. */
export class FakeElectron implements ElectronApi<FakeWindow, FakeMenu> {
  readonly app = new FakeApp();
  readonly windows: FakeWindow[] = [];
  /** Every menu that was built, and the one that is the menu bar. */
  readonly menus: FakeMenu[] = [];
  menuBar: FakeMenu | undefined;
  workAreas: [Electron.Rectangle, ...Electron.Rectangle[]] = [{ x: 0, y: 0, width: 1920, height: 1080 }];
  /**
   * The user's answers to the next dialogs: a button label, or a typed name or path. When it is empty, dialogs are
   * cancelled.
   */
  readonly answers: string[] = [];
  readonly questions: string[] = [];
  /** The folder that each file dialog started in. Electron defaults to Downloads. */
  readonly startFolders: string[] = [];
  readonly errors: string[] = [];

  constructor(private readonly platform: NodeJS.Platform = 'darwin') {}

  readonly dialog: ElectronApi<FakeWindow>['dialog'] = {
    showOpenDialog: (_window, { defaultPath = 'Downloads' }) => {
      this.startFolders.push(defaultPath);
      const filePaths = this.answers.splice(0, 1).map((name) => path.resolve(defaultPath, name));
      return Promise.resolve({ canceled: filePaths.length === 0, filePaths });
    },
    showSaveDialog: (_window, options) => {
      const filePath = this.#chooseToSave(options);
      return Promise.resolve({ canceled: filePath === '', filePath });
    },
    showMessageBox: (_window, { message, buttons = [] }) => {
      this.questions.push(message);
      return Promise.resolve({ response: buttons.indexOf(this.answers.shift() ?? 'Cancel'), checkboxChecked: false });
    },
    showErrorBox: (_title, content) => void this.errors.push(content),
  };

  readonly Menu = {
    buildFromTemplate: (template: Electron.MenuItemConstructorOptions[]): FakeMenu => {
      const menu = new FakeMenu(template, this.platform);
      this.menus.push(menu);
      return menu;
    },
    setApplicationMenu: (menu: FakeMenu): void => void (this.menuBar = menu),
  };

  readonly screen: ElectronApi['screen'] = {
    getPrimaryDisplay: () => ({ workArea: this.#readyWorkAreas()[0] }),
    getAllDisplays: () => this.#readyWorkAreas().map((workArea) => ({ workArea })),
  };

  readonly createWindow = (options: Electron.BrowserWindowConstructorOptions): FakeWindow => {
    const session = new FakeSession();
    this.app.emit('session-created', session);
    const window = new FakeWindow(options, session);
    this.windows.push(window);
    return window;
  };

  #readyWorkAreas(): FakeElectron['workAreas'] {
    if (!this.app.isReady) throw new Error('The screen module cannot be used before the app is ready.');
    return this.workAreas;
  }

  /**
   * macOS and Windows add the filter's extension, and Linux does not. Each confirms overwriting only for the name that
   * it returns.
   */
  #chooseToSave({ defaultPath = '', filters = [] }: Electron.SaveDialogOptions): string {
    const folder = path.isAbsolute(defaultPath) ? path.dirname(defaultPath) : 'Downloads';
    this.startFolders.push(folder);
    const extension = this.platform === 'linux' ? undefined : filters[0]?.extensions[0];
    for (let typed = this.answers.shift(); typed !== undefined; typed = this.answers.shift()) {
      const file = path.resolve(folder, extension && path.extname(typed) === '' ? `${typed}.${extension}` : typed);
      if (!existsSync(file)) return file;
      this.questions.push(`The system asks about ${path.basename(file)}`);
      if (this.answers.shift() === 'Replace') return file;
    }
    return '';
  }
}
