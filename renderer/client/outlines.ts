import type { DeviceState } from '../common/device/device-state';
import { boxOf, closestNode, firstWithBox, selectorFor } from '../common/page/nodes';

const LAYER_STYLE = 'all: initial; position: fixed; inset: 0; z-index: 2147483647; pointer-events: none;';
/** These take the pointer for themselves, or get no click. */
const INERT_RULES = `
  * { cursor: default !important; }
  iframe, video, select, :disabled { pointer-events: none !important; }
  [data-node-dragged], [data-node-dragged][style*="contents"] > * { opacity: 0.4; }`;

/**
 * Outlines the selected and the hovered nodes, and returns a function that updates them. They are drawn in a shadow
 * tree outside the body, which the app's CSS and its hydration do not reach, and only while there is something to draw.
 */
export function createOutlines(getState: () => DeviceState, signal: AbortSignal): () => void {
  const layer = document.createElement('tendril-outlines');
  const shadow = layer.attachShadow({ mode: 'open' });
  const inertStyle = document.createElement('style');
  layer.style.cssText = LAYER_STYLE.replaceAll(';', ' !important;');
  inertStyle.textContent = INERT_RULES;
  let hovered: HTMLElement | undefined;
  let revealed = '';
  let frame = 0;

  function outline(index: number, element: Element, thickness: number): void {
    const { x, y, width, height } = boxOf(element);
    const box = (shadow.children[index] ?? shadow.appendChild(document.createElement('div'))) as HTMLElement;
    box.style.cssText = `position: fixed; left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px;
      box-shadow: inset 0 0 0 ${thickness}px #16b981`;
  }

  function draw(): void {
    cancelAnimationFrame(frame);
    const { selected, alsoSelected, mode, isPicking } = getState();
    const isInert = mode === 'design' || isPicking;
    if (signal.aborted || !(selected || isInert)) return layer.remove();
    if (!layer.isConnected) document.documentElement.append(layer);
    if (!isInert) inertStyle.remove();
    else if (!inertStyle.isConnected) layer.append(inertStyle);

    const selector = selected ? [selected, ...alsoSelected].map(selectorFor).join() : '';
    const elements = selector ? [...document.querySelectorAll(selector)] : [];
    if (elements[0] && selector !== revealed) firstWithBox(elements[0]).scrollIntoView({ block: 'nearest' });
    revealed = elements[0] ? selector : '';
    const outlined = isInert && hovered?.isConnected ? [...elements, hovered] : elements;
    outlined.forEach((element, index) => outline(index, element, index < elements.length ? 2 : 1));
    while (shadow.children.length > outlined.length) shadow.lastChild?.remove();
    // No event tells when an app moves an element.
    frame = requestAnimationFrame(draw);
  }

  const options = { capture: true, signal };
  window.addEventListener(
    'pointermove',
    (event) => (hovered = layer.isConnected ? closestNode(event.target, event) : undefined),
    options,
  );
  window.addEventListener('pointerout', () => (hovered = undefined), options);
  signal.addEventListener('abort', draw);
  return draw;
}
