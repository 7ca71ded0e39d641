const MODIFIERS = ['Shift', 'Meta', 'Alt', 'Control'];

export const IS_MAC = typeof navigator === 'object' && /Mac|iPhone|iPad/.test(navigator.platform + navigator.userAgent);

/**
 * Returns the shortcut that a key event matches. Shortcuts are written as in commands: `Mod+Shift+Z`, `Alt+ArrowUp`,
 * `Delete`. Mod is Command on a Mac, where Control is used for text editing, and Control elsewhere.
 */
export function findShortcut(event: KeyboardEvent, shortcuts: readonly string[], isMac = IS_MAC): string | undefined {
  return shortcuts.find((shortcut) => {
    const modifiers = shortcut.replace('Mod', isMac ? 'Meta' : 'Control').split(/\b\+/);
    const key = modifiers.pop() ?? '';
    const isLetter = /^[a-z]$/i.test(key);
    // On a non-Latin layout, only the physical key identifies the letter.
    const isOtherScript = isLetter && /^[\p{L}\p{M}]$/u.test(event.key) && !/[a-z]/i.test(event.key);
    const isTyped = isOtherScript
      ? event.code === `Key${key.toUpperCase()}`
      : event.key?.toUpperCase() === key.toUpperCase();
    if (isTyped || event.code === key || event.code === `Digit${key}`) {
      if (holdsOnly(event, modifiers)) return true;
    }
    // A German layout needs Shift for / and =, and a French one for its digits.
    return isTyped && key.length === 1 && !isLetter && holdsOnly(event, [...modifiers, 'Shift']);
  });
}

function holdsOnly(event: KeyboardEvent, modifiers: readonly string[]): boolean {
  // AltGr counts as Alt on a Mac, and as Control and Alt on Windows.
  const altGraph = IS_MAC ? ['Alt'] : ['Control', 'Alt'];
  const isHeld = (name: string): boolean =>
    event.getModifierState(name) || (altGraph.includes(name) && event.getModifierState('AltGraph'));
  return MODIFIERS.every((name) => isHeld(name) === modifiers.includes(name));
}

/**
 * Undoes or redoes in the focused text field. On a Mac the menu normally does that, but the desktop menu's Undo acts on
 * the document. `execCommand` is the only way to reach a field's undo history.
 */
export function runFieldHistory(direction: 'undo' | 'redo'): void {
  document.execCommand(direction);
}
