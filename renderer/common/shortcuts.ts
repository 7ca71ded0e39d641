import { type KeyBindingPress, matchKeyBindingPress, parseKeybinding } from 'tinykeys';

export const IS_MAC = /Mac|iPhone|iPad/.test(navigator.platform + navigator.userAgent);

/**
 * Returns the shortcut that a key event matches. Shortcuts are written as in commands: `Mod+Shift+Z`, `Alt+ArrowUp`,
 * `Delete`. Mod is Command on a Mac, where Control is used for text editing, and Control elsewhere.
 */
export function findShortcut(event: KeyboardEvent, shortcuts: readonly string[], isMac = IS_MAC): string | undefined {
  return shortcuts.find((shortcut) => {
    const presses = parseKeybinding(shortcut.replace('Mod', isMac ? 'Meta' : 'Control'));
    return presses
      .flatMap((press) => equivalentPresses(press, event))
      .some((press) => matchKeyBindingPress(event, press));
  });
}

function equivalentPresses([modifiers, key]: KeyBindingPress, event: KeyboardEvent): KeyBindingPress[] {
  if (typeof key !== 'string' || key.length > 1) return [[modifiers, key]];
  if (/[a-z]/i.test(key)) {
    // On a non-Latin layout, only the physical key identifies the letter.
    const isOtherScript = /^[\p{L}\p{M}]$/u.test(event.key) && !/[a-z]/i.test(event.key);
    return [[modifiers, isOtherScript ? `Key${key}` : key]];
  }
  // A German layout needs Shift for / and =, and a French one for its digits.
  const byPhysicalKey: KeyBindingPress[] = /\d/.test(key) ? [[modifiers, `Digit${key}`]] : [];
  return [[modifiers, key], [[...modifiers, 'Shift'], key], ...byPhysicalKey];
}

/**
 * Undoes or redoes in the focused text field. On a Mac the menu normally does that, but the desktop menu's Undo acts on
 * the document. `execCommand` is the only way to reach a field's undo history.
 */
export function runFieldHistory(direction: 'undo' | 'redo'): void {
  document.execCommand(direction);
}
