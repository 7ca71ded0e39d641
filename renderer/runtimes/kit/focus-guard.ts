/**
 * A dialog takes the focus as it opens. If a selection in the editor opened it, the next keys are meant for the editor,
 * so `focus()` is ignored while `isGuarded` holds and this page does not have the focus. Returns a function that ends this.
 */
export function guardFocus(isGuarded: () => boolean): () => void {
  const { prototype } = HTMLElement;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with its element below.
  const { focus } = prototype;
  prototype.focus = function (options) {
    if (document.hasFocus() || !isGuarded()) focus.call(this, options);
  };
  return () => (prototype.focus = focus);
}
