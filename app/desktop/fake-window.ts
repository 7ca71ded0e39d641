import { EventEmitter } from 'node:events';
import type * as Electron from 'electron';
import type { SessionApi, WindowApi } from './electron-api';

type PermissionHandler = Parameters<SessionApi['setPermissionRequestHandler']>[0];
type CheckHandler = Parameters<SessionApi['setPermissionCheckHandler']>[0];
type OpenHandler = Parameters<WindowApi['webContents']['setWindowOpenHandler']>[0];

export class FakeSession implements SessionApi {
  isSpellCheckerEnabled = true;
  /** Electron downloads a dictionary for each of these, whether or not the checker is enabled. */
  spellCheckerLanguages = ['en-US'];
  #onRequest: PermissionHandler | undefined;
  #onCheck: CheckHandler | undefined;

  setSpellCheckerEnabled = (isEnabled: boolean): void => void (this.isSpellCheckerEnabled = isEnabled);
  setSpellCheckerLanguages = (languages: string[]): void => void (this.spellCheckerLanguages = languages);
  setPermissionCheckHandler = (handler: CheckHandler): void => void (this.#onCheck = handler);
  setPermissionRequestHandler = (handler: PermissionHandler): void => void (this.#onRequest = handler);

  /** A frame has a permission if the check or else the request grants it. With no handler, Electron grants all. */
  grants(permission: string, isMainFrame: boolean): boolean {
    if (this.#onCheck?.(undefined, permission, '', { isMainFrame }) ?? true) return true;
    let isGranted = true;
    this.#onRequest?.(undefined, permission, (answer) => (isGranted = answer), { isMainFrame });
    return isGranted;
  }
}

class FakeContents extends EventEmitter {
  onOpen: OpenHandler | undefined;
  reloads = 0;

  constructor(readonly session: FakeSession) {
    super();
  }

  reload = (): void => void (this.reloads += 1);
  setWindowOpenHandler = (handler: OpenHandler): void => void (this.onOpen = handler);
}

export class FakeWindow extends EventEmitter implements WindowApi {
  readonly webContents: FakeContents;
  readonly seen = {
    url: '',
    title: '',
    file: '',
    isEdited: false,
    isMinimized: false,
    isMaximized: false,
    isFocused: false,
  };
  bounds: Electron.Rectangle;

  constructor(
    readonly options: Electron.BrowserWindowConstructorOptions,
    session: FakeSession,
  ) {
    super();
    const { x = 0, y = 0, width = 800, height = 600 } = options;
    this.bounds = { x, y, width, height };
    this.webContents = new FakeContents(session);
  }

  /** The page's title replaces the window's, unless the event is prevented. */
  loadURL = (url: string): Promise<void> => {
    let isPrevented = false;
    this.emit('page-title-updated', { preventDefault: () => (isPrevented = true) });
    Object.assign(this.seen, { url }, isPrevented ? {} : { title: 'The page’s title' });
    return Promise.resolve();
  };
  setTitle = (title: string): void => void (this.seen.title = title);
  setDocumentEdited = (isEdited: boolean): void => void (this.seen.isEdited = isEdited);
  setRepresentedFilename = (file: string): void => void (this.seen.file = file);
  isMinimized = (): boolean => this.seen.isMinimized;
  isMaximized = (): boolean => this.seen.isMaximized;
  getNormalBounds = (): Electron.Rectangle => this.bounds;
  maximize = (): void => void (this.seen.isMaximized = true);
  restore = (): void => void (this.seen.isMinimized = false);
  focus = (): void => void (this.seen.isFocused = true);
}
