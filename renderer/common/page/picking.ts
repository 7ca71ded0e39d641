import type { Point } from '#shared/protocol/design';
import type { FromDevice } from '#shared/protocol/device';
import type { DeviceStore } from '../device/device-state';
import type { Inspection } from '../device/inspection';
import type { Send } from '../device/link';
import { findShortcut, runFieldHistory } from '../shortcuts';
import { scrollAtEdge } from './edge-scrolling';
import { boxOf, closestNode, hitTest, innermostNode, parentOf, refOf, selectorFor } from './nodes';

interface PageContext {
  readonly send: Send;
  readonly viewState: DeviceStore;
  readonly inspection: Inspection;
  /** Removes the listeners. */
  readonly signal?: AbortSignal;
}

const DRAG_THRESHOLD = 5;

/** A module's text field handles these keys itself. */
const CLIPBOARD_KEYS = ['Mod+X', 'Mod+C', 'Mod+V'];
const HISTORY_KEYS = new Map<string, 'undo' | 'redo'>([
  ['Mod+Z', 'undo'],
  ['Mod+Shift+Z', 'redo'],
  ['Mod+Y', 'redo'],
]);

/** Reports the page's picks, drags, shortcuts and scrolling. */
export function listenToPage(context: PageContext): void {
  listenForPicks(context);
  forwardShortcuts(context);
  context.inspection.mirror.watchScrolling(context.signal);
}

export function answerProbe({ point, isDrop }: { point: Point; isDrop: boolean }): FromDevice {
  const hasScrolled = !isDrop && scrollAtEdge(point);
  return { type: 'pointed', point, isDrop, spots: hitTest(point), hasScrolled };
}

/** Reports each tapped node to the inspector. In Design mode and while picking, the module does not get the tap. */
function listenForPicks(context: PageContext): void {
  const { send, viewState, inspection, signal } = context;
  const isDesigning = (): boolean => viewState.getState().mode === 'design';
  const isInert = (): boolean => isDesigning() || viewState.getState().isPicking;
  const suppress = (event: Event): void => {
    if (!isInert()) return;
    event.preventDefault();
    event.stopPropagation();
  };
  let hasDragged = false;

  const pick = (event: MouseEvent): void => {
    const node = closestNode(event.target, event);
    if (node && event.isTrusted && !hasDragged)
      inspection.pick(refOf(node), isDesigning() && (event.shiftKey || event.metaKey || event.ctrlKey));
    suppress(event);
  };
  const onDoubleClick = (event: MouseEvent): void => {
    const { target } = event;
    const node = isDesigning() ? innermostNode(target, event) : undefined;
    suppress(event);
    if (!node || !(target instanceof Element)) return;
    const box = boxOf(node);
    const fontSize = (parseFloat(getComputedStyle(target).fontSize) * box.width) / (node.offsetWidth || box.width);
    send({ type: 'double-clicked', node: refOf(node), box, fontSize });
  };
  // Preventing the default here would also suppress the mousedown.
  const onPointerDown = (event: PointerEvent): void => {
    hasDragged = false;
    if (!isInert()) return;
    event.stopPropagation();
    if (isDesigning() && event.button === 0) followDrag(context, event, () => (hasDragged = true));
  };

  const options = { capture: true, signal };
  window.addEventListener('click', pick, options);
  window.addEventListener('dblclick', onDoubleClick, options);
  window.addEventListener('pointerdown', onPointerDown, options);
  for (const type of ['mousedown', 'mouseup', 'auxclick']) window.addEventListener(type, suppress, options);
  // Preventing the default of a touch would also suppress its click.
  for (const type of ['pointerup', 'touchstart', 'touchend']) {
    window.addEventListener(type, (event) => isInert() && event.stopPropagation(), options);
  }
}

/**
 * A drag that starts inside the selected node moves that node, so a container can be moved although its children cover
 * it.
 */
function followDrag({ send, viewState }: PageContext, start: PointerEvent, onMove: () => void): void {
  const { selected } = viewState.getState();
  const around =
    selected && start.target instanceof Element ? start.target.closest<HTMLElement>(selectorFor(selected)) : null;
  const isMovable = around && parentOf(around);
  const element = around && isMovable ? around : closestNode(start.target, start);
  if (!element) return;
  const listening = new AbortController();
  let isDragging = false;
  let nextFrame = 0;

  const report = (event: PointerEvent): void => {
    const { type, clientX: x, clientY: y } = event;
    cancelAnimationFrame(nextFrame);
    const isDrop = type !== 'pointermove';
    if (isDrop) listening.abort();
    isDragging ||= !isDrop && Math.hypot(x - start.clientX, y - start.clientY) > DRAG_THRESHOLD;
    if (!isDragging) return;
    onMove();
    element.toggleAttribute('data-node-dragged', !isDrop);
    if (!isDrop && scrollAtEdge({ x, y })) nextFrame = requestAnimationFrame(() => report(event));
    const spots = type === 'pointercancel' ? [] : hitTest({ x, y });
    send({ type: 'pointed', point: { x, y }, spots, isDrop, dragged: refOf(element) });
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    window.addEventListener(type, report, { capture: true, signal: listening.signal });
  }
}

function forwardShortcuts({ send, viewState, signal }: PageContext): void {
  window.addEventListener(
    'keydown',
    (event) => {
      const { isPicking, shortcuts } = viewState.getState();
      if (event.key === 'Escape' && isPicking) send({ type: 'shortcut', shortcut: 'Escape' });
      const shortcut = findShortcut(event, shortcuts);
      const isTyping = event.target instanceof Element && event.target.matches('input, textarea');
      if (shortcut === undefined || (isTyping && CLIPBOARD_KEYS.includes(shortcut))) return;
      event.preventDefault();
      const direction = isTyping ? HISTORY_KEYS.get(shortcut) : undefined;
      if (direction) runFieldHistory(direction);
      else send({ type: 'shortcut', shortcut });
    },
    { signal },
  );
}
