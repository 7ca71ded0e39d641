import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import type { View } from '#shared/formats/stemjson/engine/view';
import { isTruthy, valueAt } from '#shared/formats/stemjson/language/value';
import { useRenderContext } from '../render-context';
import { cssColor } from '../style/paint';
import { watchDrags } from './drag';

const EDGES = { leading: 'swipeLeading', trailing: 'swipeTrailing' } as const;
type Edge = keyof typeof EDGES;

const OPEN_WIDTH = 76;
/** The share of the row's width past which a swipe acts at once, where that is allowed. */
const FULL_SWIPE = 0.55;

export function hasSwipeActions(view: View): boolean {
  return view.attached.has('swipeLeading') || view.attached.has('swipeTrailing');
}

/** Slides its parent element aside, and renders the actions in the space that this uncovers. */
export function SwipeActions({ view }: { view: View }): ReactNode {
  const renderContext = useRenderContext();
  const marker = useRef<HTMLElement>(null);
  const actionAt = (edge: Edge): View | undefined => view.attached.get(EDGES[edge])?.[0];
  const edgeFor = (offset: number): Edge => (offset > 0 === renderContext.isRtl ? 'trailing' : 'leading');

  const reveals = useEffectEvent((offset: number) => actionAt(edgeFor(offset)) !== undefined);
  /** Returns the offset at which the row settles. */
  const release = useEffectEvent((offset: number, width: number): number => {
    const edge = edgeFor(offset);
    const action = actionAt(edge);
    if (!action || Math.abs(offset) < OPEN_WIDTH / 2) return 0;
    const isFull =
      Math.abs(offset) > width * FULL_SWIPE && isTruthy(valueAt(view.style, 'swipe', edge, 'allowsFullSwipe'));
    if (isFull) renderContext.engine.dispatch(action, 'onTap');
    return isFull ? 0 : Math.sign(offset) * OPEN_WIDTH;
  });

  useEffect(() => {
    const row = marker.current?.parentElement;
    if (!row) return;
    let resting = 0;
    const slide = (offset: number, isDragging = false): void => {
      row.classList.toggle('is-held', isDragging);
      row.classList.toggle('is-swiped', offset !== 0);
      row.style.setProperty('--swipe', `${offset}px`);
    };
    const rest = (offset: number): void => slide((resting = offset));
    const close = (): void => void (resting !== 0 && rest(0));

    const stopDragging = watchDrags(row, {
      axis: 'x',
      accepts: (distance) => resting !== 0 || reveals(distance),
      move: (distance) => slide(reveals(resting + distance) ? resting + distance : 0, true),
      end: (distance) => rest(release(resting + distance, row.offsetWidth)),
    });
    document.addEventListener('click', close, { capture: true });
    return () => {
      stopDragging();
      document.removeEventListener('click', close, { capture: true });
    };
  }, []);

  return (
    <>
      <i ref={marker} className="swipe-marker" hidden />
      {(['leading', 'trailing'] as const).map((edge) => {
        const action = actionAt(edge);
        const color = ['background', 'tint']
          .map((key) => cssColor(valueAt(action?.style, 'common', key), renderContext))
          .find(Boolean);
        return (
          action && (
            <div key={edge} className={`swipe-action ${edge} stack along-z`} style={{ background: color }}>
              {renderContext.draw(action, 'z')}
            </div>
          )
        );
      })}
    </>
  );
}
