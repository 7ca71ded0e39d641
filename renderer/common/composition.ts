/** The `keyCode` of a key that an input method (IME) is handling. */
const IME_KEY_CODE = 229;

/** Safari ends the composition before it reports the key that ended it, so there only the key code shows it. */
function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === IME_KEY_CODE;
}

/**
 * Stops an input method's key events from reaching any handler on the page, including those of libraries, so that no
 * handler has to check. Call it before anything else listens to the window.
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
