import { type KeyBindingPress, matchKeyBindingPress, parseKeybinding } from 'tinykeys';

export const IS_MAC = /Mac|iPhone|iPad/.test(navigator.platform + navigator.userAgent);

/**
 * Which of these shortcuts a key press is. They are written as in commands: `Mod+Shift+Z`, `Alt+ArrowUp`, `Delete`.
 * Mod is Command on a Mac, where Control belongs to text editing, and Control elsewhere.
 */
export function findShortcut(event: KeyboardEvent, shortcuts: readonly string[], isMac = IS_MAC): string | undefined {
  return shortcuts.find((shortcut) => {
    const presses = parseKeybinding(shortcut.replace('Mod', isMac ? 'Meta' : 'Control'));
    return presses.flatMap((press) => waysToType(press, event)).some((press) => matchKeyBindingPress(event, press));
  });
}

function waysToType([modifiers, key]: KeyBindingPress, event: KeyboardEvent): KeyBindingPress[] {
  if (typeof key !== 'string' || key.length > 1) return [[modifiers, key]];
  if (/[a-z]/i.test(key)) {
    // With a layout in another script, only the key's place says that it is Z.
    const isOtherScript = /^[\p{L}\p{M}]$/u.test(event.key) && !/[a-z]/i.test(event.key);
    return [[modifiers, isOtherScript ? `Key${key}` : key]];
  }
  // A German layout needs Shift for / and =, and a French one for its digits.
  const byPlace: KeyBindingPress[] = /\d/.test(key) ? [[modifiers, `Digit${key}`]] : [];
  return [[modifiers, key], [[...modifiers, 'Shift'], key], ...byPlace];
}

/**
 * Undoes or redoes in the focused text field. On a Mac that is the menu's job, and the desktop menu's Undo is the
 * design's. There is no other way to a field's own history than `execCommand`.
 */
export function runFieldHistory(direction: 'undo' | 'redo'): void {
  document.execCommand(direction);
}
