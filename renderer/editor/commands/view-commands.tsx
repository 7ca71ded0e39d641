import { flushSync } from 'react-dom';
import type { Preferences } from '#shared/protocol/editor';
import { AboutDialog } from '../dialogs/about-dialog';
import type { SideTab } from '../state/workbench';
import { CANVAS_COMMANDS } from './canvas-commands';
import { always, type Command, withProject } from './command';

function theme(name: Preferences['theme'], title: string): Command {
  return {
    id: `theme-${name}`,
    title,
    prepare: (workbench) => {
      const isChosen = workbench.hostState?.preferences.theme === name;
      return isChosen ? undefined : () => workbench.updatePreferences(() => ({ theme: name }));
    },
  };
}

function sideTab(name: SideTab, title: string, shortcut: string): Command {
  const show = withProject(({ panels }) => {
    flushSync(() => panels.setState({ sideTab: name }));
    document.querySelector<HTMLElement>('.side-content :is(input, button)')?.focus();
  });
  return { id: `show-${name.toLowerCase()}`, title, shortcuts: [shortcut], prepare: show };
}

export const VIEW_COMMANDS: readonly (readonly Command[])[] = [
  ...CANVAS_COMMANDS,
  [
    sideTab('Layers', 'Find a Layer', 'Mod+Shift+F'),
    sideTab('Insert', 'Show Palette', 'Mod+I'),
    sideTab('Files', 'Show Files', 'Mod+Shift+E'),
    {
      id: 'toggle-code',
      title: 'Show or Hide Code',
      shortcuts: ['Mod+J'],
      prepare: withProject(({ panels }, workbench) => {
        const { isCodeOpen, isCodeAutoHidden = false } = panels.getState();
        panels.setState({ isCodeOpen: isCodeAutoHidden || !isCodeOpen });
        if (isCodeAutoHidden) workbench.updatePreferences(() => ({ dock: 'bottom' }));
      }),
    },
  ],
  [theme('system', 'System Theme'), theme('light', 'Light Theme'), theme('dark', 'Dark Theme')],
];

export const ABOUT_COMMAND: Command = {
  id: 'about',
  title: 'About Tendril',
  prepare: always(({ overlays }) => overlays.openDialog((close) => <AboutDialog close={close} />)),
};
