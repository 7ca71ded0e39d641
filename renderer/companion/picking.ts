import { findShortcut, runFieldHistory } from '../common/shortcuts';
import { scrollAtEdge } from './edge-scrolling';
import { boxOf, closestNode, refOf, selectorFor, hitTest } from './nodes';
import type { Session } from './session';

const DRAG_THRESHOLD = 5;
const CAPTURE = { capture: true };

/** A module's text field handles these keys itself. */
const CLIPBOARD_KEYS = ['Mod+X', 'Mod+C', 'Mod+V'];
const HISTORY_KEYS = new Map<string, 'undo' | 'redo'>([
  ['Mod+Z', 'undo'],
  ['Mod+Shift+Z', 'redo'],
  ['Mod+Y', 'redo'],
]);

/** Reports each tapped node to the inspector. In Design mode and while picking, the module does not get the tap. */
export function listenForPicks(session: Session): void {
  const isDesigning = (): boolean => session.viewState.getState().mode === 'design';
  const isInert = (): boolean => isDesigning() || session.viewState.getState().isPicking;
  const suppress = (event: Event): void => {
    if (!isInert()) return;
    event.preventDefault();
    event.stopPropagation();
  };
  let hasDragged = false;

  const pick = (event: MouseEvent): void => {
    const node = closestNode(event.target);
    if (node && event.isTrusted && !hasDragged)
      session.pick(refOf(node), isDesigning() && (event.shiftKey || event.metaKey || event.ctrlKey));
    suppress(event);
  };
  const onDoubleClick = ({ target }: MouseEvent): void => {
    const node = isDesigning() && target instanceof Element ? target.closest<HTMLElement>('[data-node-id]') : null;
    if (!node || !(target instanceof Element)) return;
    const box = boxOf(node);
    const fontSize = (parseFloat(getComputedStyle(target).fontSize) * box.width) / (node.offsetWidth || box.width);
    session.send({ type: 'double-clicked', node: refOf(node), box, fontSize });
  };
  // Preventing the default here would also suppress the mousedown.
  const onPointerDown = (event: PointerEvent): void => {
    hasDragged = false;
    if (!isInert()) return;
    event.stopPropagation();
    if (isDesigning() && event.button === 0) followDrag(session, event, () => (hasDragged = true));
  };

  window.addEventListener('click', pick, CAPTURE);
  window.addEventListener('dblclick', onDoubleClick, CAPTURE);
  window.addEventListener('mousedown', suppress, CAPTURE);
  window.addEventListener('mouseup', suppress, CAPTURE);
  window.addEventListener('pointerdown', onPointerDown, CAPTURE);
}

/**
 * A drag that starts inside the selected node moves that node, so a container can be moved although its children cover
 * it.
 */
function followDrag(session: Session, start: PointerEvent, onMove: () => void): void {
  const { selected } = session.viewState.getState();
  const around =
    selected && start.target instanceof Element ? start.target.closest<HTMLElement>(selectorFor(selected)) : null;
  const isMovable = around?.parentElement?.closest('[data-node-id]');
  const element = around && isMovable ? around : closestNode(start.target);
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
    session.send({ type: 'pointed', point: { x, y }, spots, isDrop, dragged: refOf(element) });
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    window.addEventListener(type, report, { ...CAPTURE, signal: listening.signal });
  }
}

export function forwardShortcuts(session: Session): void {
  window.addEventListener('keydown', (event) => {
    const { isPicking, shortcuts } = session.viewState.getState();
    if (event.key === 'Escape' && isPicking) session.send({ type: 'shortcut', shortcut: 'Escape' });
    const shortcut = findShortcut(event, shortcuts);
    const isTyping = event.target instanceof Element && event.target.matches('input, textarea');
    if (shortcut === undefined || (isTyping && CLIPBOARD_KEYS.includes(shortcut))) return;
    event.preventDefault();
    const direction = isTyping ? HISTORY_KEYS.get(shortcut) : undefined;
    if (direction) runFieldHistory(direction);
    else session.send({ type: 'shortcut', shortcut });
  });
}
