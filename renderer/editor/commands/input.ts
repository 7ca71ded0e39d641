import { shortcutOf } from '#shared/protocol/shortcut';
import { pasteLayers } from '../document/layer-edits';
import type { Workbench } from '../workbench';
import type { Command } from './command';
import { COMMANDS, MENUS, runCommand } from './registry';

/** What the canvas frame hands back while it has the focus. Plain keys stay with the module. */
export const CANVAS_SHORTCUTS = COMMANDS.flatMap(({ shortcuts = [] }) => shortcuts).filter((keys) =>
  keys.startsWith('Mod+'),
);

export function runShortcut(workbench: Workbench, shortcut: string): void {
  if (shortcut === 'Escape') workbench.open?.devices.setPicking(false);
  const command = commandFor(shortcut);
  if (command) runCommand(workbench, command.id);
}

/** Listens ahead of Monaco, so that its own undo stack never sees the keys. */
export function listenForShortcuts(workbench: Workbench): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') workbench.open?.devices.setPicking(false);
    const command = commandFor(shortcutOf(event));
    if (!command || workbench.overlays.hasDialog || !reaches(command, event.target)) return;
    // The paste event that follows brings the clipboard's text along, with no permission to ask for.
    if (command.id === 'paste') return;
    event.preventDefault();
    event.stopPropagation();
    runCommand(workbench, command.id);
  };
  const onPaste = ({ target, clipboardData }: ClipboardEvent): void => {
    const { open, overlays } = workbench;
    const text = clipboardData?.getData('text/plain') ?? '';
    if (open && !overlays.hasDialog && reaches({ keys: 'layers' }, target))
      overlays.attempt(() => pasteLayers(open.document, text));
  };
  window.addEventListener('paste', onPaste);
  window.addEventListener('keydown', onKeyDown, { capture: true });
}

/** Native menus stay usable while a dialog of the page is open, and must not act behind it. */
export function runMenuCommand(workbench: Workbench, id: string): void {
  if (!workbench.overlays.hasDialog) runCommand(workbench, id);
}

export function publishMenus({ host }: Workbench): void {
  const describe = ({ id, title, shortcuts }: Command): { id: string; title: string; shortcut?: string } => ({
    id,
    title,
    shortcut: shortcuts?.[0],
  });
  host.tell(
    'setMenus',
    MENUS.map(({ title, groups }) => ({ title, groups: groups.map((group) => group.map(describe)) })),
  );
}

function commandFor(shortcut: string): Command | undefined {
  return COMMANDS.find(({ shortcuts }) => shortcuts?.includes(shortcut));
}

function reaches({ keys }: Pick<Command, 'keys'>, target: EventTarget | null): boolean {
  if (keys === undefined || !(target instanceof Element)) return true;
  const takesKeys = target.closest('input, textarea, select, .monaco-editor, [role=menu]') !== null;
  if (keys === 'layers') return !takesKeys && !target.closest('[data-shares-history], .inspector-content, .files');
  return !takesKeys || (target.closest('[data-shares-history]') !== null && !target.closest('.find-widget'));
}
