/** Makes the layer keys work: the focus goes to the tree or, where that is not on show, leaves whatever has it. */
export function focusLayers(): void {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  document.querySelector<HTMLElement>('[role=tree]')?.focus();
}
