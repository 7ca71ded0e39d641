import { type RefObject, useEffect, useEffectEvent, useState } from 'react';
import { isSameAddress } from '#shared/formats/interface/outline';
import type { Point } from '#shared/protocol/design';
import { useOpenProject, useWorkbench } from '../../state/context';
import type { DragPayload } from '../../state/drag/drag-payload';
import { type DropTarget, dropTargetAt } from './drop-target';
import { INDENT, ROW_HEIGHT, type Rows } from './rows';

const SCROLL_ZONE = 24;

/** Makes the tree a drop zone, and returns the current drop target. */
export function useTreeDrops(
  scroller: RefObject<HTMLElement | null>,
  file: string,
  rows: Rows,
): DropTarget | undefined {
  const { overlays } = useWorkbench();
  const { drags } = useOpenProject();
  const [dropTarget, setDropTarget] = useState<DropTarget>();

  const onDragMove = useEffectEvent(
    (element: HTMLElement, pointer: Point, payload: DragPayload, isDrop: boolean): void => {
      const box = element.getBoundingClientRect();
      const y = (pointer.y - box.top + element.scrollTop) / ROW_HEIGHT;
      const target = dropTargetAt(rows, { x: (pointer.x - box.left) / INDENT - 1, y });
      const gap = target && { file, outline: rows.outline, address: target.to };
      const isOnItself =
        target?.mark === 'frame' &&
        payload.origins.some((origin) => isSameAddress(origin, rows.at(Math.floor(y))?.address ?? []));
      const isNewPosition = gap !== undefined && !isOnItself && !payload.isAlreadyAt(gap);
      const refusal = isNewPosition ? payload.whyNot(gap) : undefined;

      drags.setRefusal(refusal);
      setDropTarget(isNewPosition && refusal === undefined && !isDrop ? target : undefined);
      if (isDrop && isNewPosition && refusal === undefined) overlays.attempt(() => payload.drop(gap));
    },
  );

  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    let frame = 0;
    const hover = (pointer: Point, payload: DragPayload, isDrop: boolean): void => {
      cancelAnimationFrame(frame);
      onDragMove(element, pointer, payload, isDrop);
      if (!isDrop && scrollTowards(element, pointer))
        frame = requestAnimationFrame(() => hover(pointer, payload, false));
    };
    const onDragLeave = (): void => {
      cancelAnimationFrame(frame);
      setDropTarget(undefined);
    };
    return drags.addZone({ element, onDragMove: hover, onDragLeave });
  }, [drags, scroller]);
  return dropTarget;
}

/** True if it scrolled. */
function scrollTowards(element: HTMLElement, { y }: Point): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  const overshoot = Math.min(0, y - top - SCROLL_ZONE) + Math.max(0, y - bottom + SCROLL_ZONE);
  const before = element.scrollTop;
  element.scrollTop += overshoot / 2;
  return element.scrollTop !== before;
}
