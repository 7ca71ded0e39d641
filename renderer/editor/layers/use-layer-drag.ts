import { type PointerEvent as ReactPointerEvent, type RefObject, useEffect, useEffectEvent, useState } from 'react';
import type { Address } from '#shared/formats/outline';
import { staysInPlace, whyNotMove } from '#shared/formats/placement';
import { type DropTarget, dropTargetAt } from './drop-target';
import type { LayerRow, Rows } from './rows';

export const ROW_HEIGHT = 26;
export const INDENT = 12;

const DRAG_THRESHOLD = 4;
const SCROLL_ZONE = 24;

interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Drag {
  readonly row: LayerRow;
  readonly pointer: Point;
  readonly target?: DropTarget;
  readonly refusal?: string;
}

/** Dragging by pointer events, which unlike native drag and drop goes on when its row scrolls out of a virtual list. */
export function useLayerDrag(
  scroller: RefObject<HTMLElement | null>,
  rows: Rows,
  onDrop: (to: Address) => void,
): { drag: Drag | undefined; press: (row: LayerRow, event: ReactPointerEvent) => void } {
  const [pressed, setPressed] = useState<{ row: LayerRow; at: Point; outline: Rows['outline'] }>();
  const [drag, setDrag] = useState<Drag>();

  const dragAt = useEffectEvent((pointer: Point): Drag | undefined => {
    const element = scroller.current;
    // An edit from elsewhere may have put another layer at the dragged address.
    if (!pressed || !element || pressed.outline !== rows.outline) return undefined;
    const { row } = pressed;
    const box = element.getBoundingClientRect();
    if (pointer.x < box.left || pointer.x > box.right) return { row, pointer };

    const y = Math.max(box.top, Math.min(pointer.y, box.bottom)) - box.top + element.scrollTop;
    const target = dropTargetAt(rows, { x: (pointer.x - box.left) / INDENT - 1, y: y / ROW_HEIGHT });
    const isOnItself = Math.floor(y / ROW_HEIGHT) === row.index && target?.mark === 'frame';
    if (!target || isOnItself || staysInPlace(row.address, target.to)) return { row, pointer };
    const refusal = whyNotMove(rows.outline, row.address, target.to);
    return refusal === undefined ? { row, pointer, target } : { row, pointer, refusal };
  });
  const drop = useEffectEvent(onDrop);

  useEffect(() => {
    if (!pressed) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    let pointer: Point | undefined;

    const end = (): void => {
      listening.abort();
      setPressed(undefined);
      setDrag(undefined);
    };
    const scrollAtEdges = (): void => {
      if (listening.signal.aborted) return;
      if (pointer && scroller.current && scrollTowards(scroller.current, pointer)) setDrag(dragAt(pointer));
      requestAnimationFrame(scrollAtEdges);
    };
    const move = ({ clientX: x, clientY: y, pointerId, buttons }: PointerEvent): void => {
      if (buttons === 0) return end();
      if (!pointer && Math.hypot(x - pressed.at.x, y - pressed.at.y) < DRAG_THRESHOLD) return;
      // Without the capture, the canvas frame would swallow the rest of the drag.
      if (!pointer) scroller.current?.setPointerCapture(pointerId);
      pointer = { x, y };
      setDrag(dragAt(pointer));
    };
    const release = (): void => {
      const target = pointer && dragAt(pointer)?.target;
      end();
      if (target) drop(target.to);
    };

    window.addEventListener('pointermove', move, options);
    window.addEventListener('pointerup', release, options);
    window.addEventListener('pointercancel', end, options);
    window.addEventListener('keydown', end, options);
    scrollAtEdges();
    return () => listening.abort();
  }, [pressed, scroller]);

  return { drag, press: (row, { clientX: x, clientY: y }) => setPressed({ row, at: { x, y }, outline: rows.outline }) };
}

/** True if it scrolled. */
function scrollTowards(element: HTMLElement, { y }: Point): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  const overshoot = Math.min(0, y - top - SCROLL_ZONE) + Math.max(0, y - bottom + SCROLL_ZONE);
  const before = element.scrollTop;
  element.scrollTop += overshoot / 3;
  return element.scrollTop !== before;
}
