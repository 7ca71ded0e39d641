import { app, BrowserWindow, dialog, Menu } from 'electron';
import { startDesktop } from './desktop';

// Not awaited: Electron holds back its ready event until this module has finished loading.
void startDesktop<BrowserWindow, Menu>(
  { app, dialog, Menu, createWindow: (options) => new BrowserWindow(options) },
  process,
);
