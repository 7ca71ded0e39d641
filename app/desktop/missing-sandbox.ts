import { appArmorCommands } from '../host/sandbox-help';
import type { ElectronApi, WindowApi } from './electron-api';

const BUTTONS = ['Quit', 'Open Without the Sandbox'];

/**
 * An AppImage's start script adds `--no-sandbox` by itself where the system blocks the sandbox. This asks the user
 * first, and is true if the editor may load.
 */
export async function confirmMissingSandbox<Window extends WindowApi>(
  dialog: ElectronApi<Window>['dialog'],
  window: Window,
  { argv, env }: Pick<NodeJS.Process, 'argv' | 'env'>,
): Promise<boolean> {
  if (!env.APPIMAGE || !argv.includes('--no-sandbox')) return true;
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'This system does not let Tendril start its sandbox.',
    detail: [
      'The sandbox keeps a harmful project or web page away from your files. On Ubuntu 23.10 and later, AppArmor blocks it. Install Tendril’s .deb, or run these commands and start Tendril again:',
      ...appArmorCommands(env.APPIMAGE),
    ].join('\n\n'),
    buttons: BUTTONS,
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1;
}
