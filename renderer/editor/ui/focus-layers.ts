/** Enables the layer shortcuts by focusing the tree or, if it is hidden, blurring the focused element. */
export function focusLayers(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  document.querySelector<HTMLElement>('[role=tree]')?.focus();
}
