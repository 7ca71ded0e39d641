import { APP_URL_ADVICE, parseAppUrl } from '#shared/protocol/canvas-app';
import type { Workbench } from '../state/workbench';
import { askName } from '../ui/dialogs/name-dialog';
import { type Command, withProject } from './command';

async function chooseApp({ host, overlays, state }: Workbench): Promise<void> {
  const url = await askName(overlays, {
    title: 'Use your app as the canvas',
    detail: 'Run “tendril connect” in your app’s folder, start the app, and enter the address of its preview page.',
    label: 'Address',
    submitLabel: 'Use this page',
    text: state.getState().access.app?.url ?? 'http://localhost:3000/tendril',
    validate: (text) => (parseAppUrl(text) ? undefined : APP_URL_ADVICE),
  });
  if (url !== undefined) await host.call('chooseApp', { url });
}

export const APP_COMMANDS: readonly Command[] = [
  { id: 'use-app', title: 'Use Your App as the Canvas…', prepare: withProject((_, workbench) => chooseApp(workbench)) },
  {
    id: 'use-built-in',
    title: 'Use Built-in Preview',
    prepare: ({ open, host, state }) =>
      open && state.getState().access.app && (() => host.call('chooseApp', { url: '' })),
  },
];
