import type { Host } from '../host/host';
import type { ElectronApi, WindowApi } from './electron-api';

/** Asks what to do with unsaved edits. Returns true if the project can be closed. */
export async function confirmUnsavedWork<Window extends WindowApi>(
  dialog: ElectronApi<Window>['dialog'],
  window: Window,
  { manager, dialogs }: Pick<Host, 'manager' | 'dialogs'>,
): Promise<boolean> {
  const ask = async (message: string, detail: string, buttons: string[]): Promise<string | undefined> => {
    const options = { type: 'warning' as const, message, detail, buttons, cancelId: buttons.indexOf('Cancel') };
    return buttons[(await dialog.showMessageBox(window, options)).response];
  };

  const { status } = manager;
  if (!status || status.unsaved.length === 0) return true;
  const detail = 'They are lost if you don’t.';
  const answer = await ask(`Save your changes to ${status.name}?`, detail, ['Save', 'Don’t Save', 'Cancel']);
  if (answer !== 'Save') return answer === 'Don’t Save';

  if (status.path === undefined) {
    const path = await dialogs.choose({ purpose: 'save', fileName: status.fileName });
    return path !== undefined && (await manager.save({ path, replace: true })) === 'saved';
  }
  if ((await manager.save()) === 'saved') return true;
  const choice = await ask(`${status.name} changed on disk.`, 'Saving replaces those changes.', ['Cancel', 'Replace']);
  return choice === 'Replace' && (await manager.save({ replace: true })) === 'saved';
}
