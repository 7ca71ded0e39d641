import type { MenuCommand } from '#shared/protocol/editor';
import { findShortcut, runFieldHistory } from '../../common/shortcuts';
import { pasteLayers } from '../state/document/layer-edits';
import type { Workbench } from '../state/workbench';
import type { Command } from './command';
import { commandById, COMMANDS, MENUS, runCommand } from './registry';

const SHORTCUTS = COMMANDS.flatMap(({ shortcuts = [] }) => shortcuts);
const TEXT_FIELDS = 'input, textarea';

/** The shortcuts that a focused canvas frame forwards to the editor. Unmodified keys go to the module. */
export const CANVAS_SHORTCUTS = SHORTCUTS.filter((keys) => keys.startsWith('Mod+'));

export function runShortcut(workbench: Workbench, shortcut: string): void {
  if (shortcut === 'Escape') workbench.open?.devices.setPicking(false);
  const command = commandFor(shortcut);
  if (command) runCommand(workbench, command.id);
}

/** Listens ahead of Monaco, so that its own undo stack never sees the keys. */
export function listenForShortcuts(workbench: Workbench): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') workbench.open?.devices.setPicking(false);
    const command = commandFor(findShortcut(event, SHORTCUTS));
    if (!command || workbench.overlays.hasDialog || !appliesTo(command, event.target)) return;
    // The paste event that follows brings the clipboard's text along, with no permission to ask for.
    if (command.id === 'paste') return;
    event.preventDefault();
    event.stopPropagation();
    runCommand(workbench, command.id);
  };
  const onPaste = ({ target, clipboardData }: ClipboardEvent): void => {
    const { open, overlays } = workbench;
    const text = clipboardData?.getData('text/plain') ?? '';
    if (open && !overlays.hasDialog && appliesTo({ keys: 'layers' }, target))
      overlays.attempt(() => pasteLayers(open.document, text));
  };
  // These events come from the Edit menu. The keyboard shortcuts are intercepted before they cause one.
  const onCopyOrCut = ({ type, target }: ClipboardEvent): void => {
    const hasNoText = document.getSelection()?.isCollapsed !== false;
    if (hasNoText && !workbench.overlays.hasDialog && appliesTo({ keys: 'layers' }, document.activeElement ?? target))
      runCommand(workbench, type);
  };
  window.addEventListener('copy', onCopyOrCut);
  window.addEventListener('cut', onCopyOrCut);
  window.addEventListener('paste', onPaste);
  window.addEventListener('keydown', onKeyDown, { capture: true });
}

/** On a Mac, a shortcut that the page ignores comes back as a menu command, so the same focus rules apply here. */
export function runMenuCommand(workbench: Workbench, { id, isClicked }: MenuCommand): void {
  const [command, focused] = [commandById(id), document.activeElement];
  if (!command) return;
  // Native menus stay usable while a dialog of the page is open, and must not act behind it.
  const { hasDialog } = workbench.overlays;
  const isTyping = hasDialog || !appliesTo(command, focused);
  if ((id === 'undo' || id === 'redo') && isTyping && focused?.matches(TEXT_FIELDS)) return runFieldHistory(id);
  // The canvas frame forwards the editor's shortcuts itself.
  const isHandledByFocus = isTyping || (command.keys !== undefined && focused instanceof HTMLIFrameElement);
  if (!hasDialog && (isClicked || !isHandledByFocus)) runCommand(workbench, id);
}

export function publishMenus({ host }: Workbench): void {
  const describe = ({ id, title, shortcuts }: Command): { id: string; title: string; shortcut?: string } => ({
    id,
    title,
    shortcut: shortcuts?.[0],
  });
  host.notify(
    'setMenus',
    MENUS.map(({ title, groups }) => ({ title, groups: groups.map((group) => group.map(describe)) })),
  );
}

function commandFor(shortcut: string | undefined): Command | undefined {
  return shortcut === undefined ? undefined : COMMANDS.find(({ shortcuts }) => shortcuts?.includes(shortcut));
}

function appliesTo({ keys }: Pick<Command, 'keys'>, target: EventTarget | null): boolean {
  if (keys === undefined || !(target instanceof Element)) return true;
  const handlesKeys = target.closest(`${TEXT_FIELDS}, select, .monaco-editor, [role=menu]`) !== null;
  if (keys === 'layers') return !handlesKeys && !target.closest('[data-shares-history], .inspector-content, .files');
  return !handlesKeys || (target.closest('[data-shares-history]') !== null && !target.closest('.find-widget'));
}
