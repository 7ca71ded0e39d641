import { type Choice, choose } from '../ui/dialogs/chooser';
import { ShortcutsDialog } from '../dialogs/shortcuts-dialog';
import { Keys } from '../ui/keys';
import type { Workbench } from '../state/workbench';
import { ASSET_COMMANDS } from './asset-commands';
import { CATALOG_COMMANDS } from './catalog-commands';
import { always, type Command } from './command';
import { FILE_COMMANDS } from './file-commands';
import { FLOW_COMMANDS } from './flow-commands';
import { INSPECTOR_COMMANDS } from './inspector-commands';
import { LAYER_COMMANDS } from './layer-commands';
import { MODULE_COMMANDS } from './module-commands';
import { UNDO_COMMANDS } from './undo-commands';
import { ABOUT_COMMAND, VIEW_COMMANDS } from './view-commands';
import { specChoices } from './workspace-commands';

export interface CommandMenu {
  readonly title: string;
  readonly groups: readonly (readonly Command[])[];
}

/** Browsers do not let a page override these. */
const RESERVED_BY_BROWSERS = ['Mod+N'];

const PALETTE: Command = { id: 'palette', title: 'Commands…', shortcuts: ['Mod+K'], prepare: always(showPalette) };

const SHORTCUTS: Command = {
  id: 'shortcuts',
  title: 'Keyboard Shortcuts',
  shortcuts: ['Mod+/'],
  prepare: always(showShortcuts),
};

/** The single source for the native menus, the page's menus, the shortcuts and the command palette. */
export const MENUS: readonly CommandMenu[] = [
  { title: 'File', groups: FILE_COMMANDS },
  { title: 'Edit', groups: [UNDO_COMMANDS] },
  { title: 'Layer', groups: LAYER_COMMANDS },
  { title: 'Module', groups: [ASSET_COMMANDS, CATALOG_COMMANDS, ...MODULE_COMMANDS] },
  { title: 'View', groups: [[PALETTE], ...VIEW_COMMANDS] },
  { title: 'Inspect', groups: [...INSPECTOR_COMMANDS, FLOW_COMMANDS] },
  { title: 'Help', groups: [[SHORTCUTS, ABOUT_COMMAND]] },
];

export const COMMANDS: readonly Command[] = MENUS.flatMap(({ groups }) => groups.flat());

export function commandById(id: string): Command | undefined {
  return COMMANDS.find((command) => command.id === id);
}

export function runCommand(workbench: Workbench, id: string): void {
  const run = commandById(id)?.prepare(workbench);
  if (run) workbench.overlays.attempt(run);
}

export function displayedShortcut(workbench: Workbench, command: Command | undefined): string | undefined {
  return command?.shortcuts?.find(
    (shortcut) => workbench.hostState?.isDesktop || !RESERVED_BY_BROWSERS.includes(shortcut),
  );
}

async function showPalette(workbench: Workbench): Promise<void> {
  const commands = COMMANDS.filter((command) => command !== PALETTE && command.prepare(workbench)).map((command) => ({
    value: (): void => runCommand(workbench, command.id),
    title: command.title,
    trailing: <Keys shortcut={displayedShortcut(workbench, command)} />,
  }));
  const choices: Choice<() => unknown>[] = [...commands, ...specChoices(workbench)];
  const run = await choose(workbench.overlays, { title: 'Commands', placeholder: 'Type a command…', choices });
  await run?.();
}

async function showShortcuts(workbench: Workbench): Promise<void> {
  const groups = MENUS.map(({ title, groups: commands }) => ({
    title,
    rows: commands.flat().flatMap((command) => {
      const shortcut = displayedShortcut(workbench, command);
      return shortcut === undefined ? [] : { title: command.title, shortcut };
    }),
  })).filter(({ rows }) => rows.length > 0);
  await workbench.overlays.openDialog((close) => <ShortcutsDialog groups={groups} close={close} />);
}
