/** The `keyCode` of a key that an input method has taken. */
const IME_KEY_CODE = 229;

/** Safari ends the composition before it reports the key that ended it, so only the key code tells there. */
function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === IME_KEY_CODE;
}

/**
 * Keeps the keys that belong to an input method from every handler on the page, those of libraries included, so that
 * none has to check. It must be called before anything else listens to the window.
 */
export function withholdComposingKeys(): void {
  const withhold = (event: KeyboardEvent): void => {
    if (!isComposing(event)) return;
    event.stopImmediatePropagation();
    // An Enter that the input method lets through would otherwise submit a form or break the line.
    if (event.type === 'keypress' && event.key === 'Enter') event.preventDefault();
  };
  for (const type of ['keydown', 'keypress', 'keyup'] as const) {
    window.addEventListener(type, withhold, { capture: true });
  }
}
