interface KeyPress {
  readonly key: string;
  readonly code: string;
  readonly metaKey: boolean;
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly shiftKey: boolean;
}

/** Names a key press as commands do: `Mod+Shift+Z`, `Alt+ArrowUp`, `Delete`. Mod is Command or Control. */
export function shortcutOf(press: KeyPress): string {
  // With a layout in another script, the key's place is all that says it is "Z".
  const isOtherScript = /^\p{L}$/u.test(press.key) && !/^[a-z]$/i.test(press.key) && press.code.startsWith('Key');
  const key = isOtherScript ? press.code.slice(3) : press.key;
  const modifiers = [(press.metaKey || press.ctrlKey) && 'Mod', press.altKey && 'Alt', press.shiftKey && 'Shift'];
  return [...modifiers.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join('+');
}
