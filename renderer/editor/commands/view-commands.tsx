import type { Preferences } from '#shared/protocol/editor';
import { CANVAS } from '../connection/devices';
import { AboutDialog } from '../dialogs/about-dialog';
import { always, type Command, withProject } from './command';

function theme(name: Preferences['theme'], title: string): Command {
  return {
    id: `theme-${name}`,
    title,
    prepare: (workbench) => {
      const isChosen = workbench.hostState?.preferences.theme === name;
      return isChosen ? undefined : () => workbench.prefer(() => ({ theme: name }));
    },
  };
}

export const VIEW_COMMANDS: readonly (readonly Command[])[] = [
  [
    {
      id: 'toggle-mode',
      title: 'Switch Design and Play',
      shortcuts: ['Mod+P'],
      prepare: withProject(({ devices }) => {
        devices.setCanvas({ mode: devices.canvas.mode === 'play' ? 'design' : 'play' });
      }),
    },
    {
      id: 'toggle-dark-preview',
      title: 'Switch Light and Dark Preview',
      prepare: withProject(({ devices }) => {
        devices.setCanvas({ colorScheme: devices.canvas.colorScheme === 'dark' ? 'light' : 'dark' });
      }),
    },
    {
      id: 'rotate',
      title: 'Rotate Preview',
      prepare: withProject(({ devices }) => devices.setCanvas({ isLandscape: !devices.canvas.isLandscape })),
    },
    {
      id: 'restart',
      title: 'Restart Preview',
      prepare: withProject(({ devices }) => devices.tell(CANVAS, { type: 'restart' })),
    },
    {
      id: 'toggle-inspector',
      title: 'Show or Hide Inspector',
      shortcuts: ['Mod+Shift+J'],
      prepare: withProject(({ panels }) =>
        panels.setState(({ isInspectorOpen }) => ({ isInspectorOpen: !isInspectorOpen })),
      ),
    },
  ],
  [theme('system', 'System Theme'), theme('light', 'Light Theme'), theme('dark', 'Dark Theme')],
];

export const ABOUT_COMMAND: Command = {
  id: 'about',
  title: 'About Tendril',
  prepare: always(({ overlays }) => overlays.ask((close) => <AboutDialog close={close} />)),
};
