import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useLayoutEffect, useState } from 'react';
import type { RowWindow, View } from '#shared/formats/stemjson/engine/view';
import { classNames } from '../../../../common/class-names';
import type { Axis } from '../../component-renderer';
import { nodeAttributesOf } from '../../inspection';
import { useRenderContext } from '../../render-context';

const TYPICAL_ROW = 52;
const OVERSCAN = 10;

/** A lazy `dynamic`. It has the engine build only the rows near the screen, and leaves room for the others. */
export function LazyRows({ view, window, axis }: { view: View; window: RowWindow; axis: Axis }): ReactNode {
  const { engine, draw, isRtl } = useRenderContext();
  const [element, setElement] = useState<HTMLElement | null>(null);
  const scroller = element?.closest<HTMLElement>('.scroll') ?? null;
  const isHorizontal = window.axis === 'x';
  const gap = element ? parseFloat(getComputedStyle(element).gap) || 0 : 0;
  const scrollMargin = element && scroller ? offsetWithin(element, scroller, isHorizontal && !isRtl, isHorizontal) : 0;

  // eslint-disable-next-line react-hooks/incompatible-library -- Nothing here is memoised by the React compiler.
  const virtualizer = useVirtualizer({
    count: window.total,
    getScrollElement: () => scroller,
    estimateSize: () => TYPICAL_ROW,
    horizontal: isHorizontal,
    overscan: OVERSCAN,
    useFlushSync: false,
    scrollMargin,
    gap,
    isRtl,
  });

  const wanted = virtualizer.getVirtualItems();
  const [start, last] = [wanted[0]?.index, wanted.at(-1)?.index];
  useLayoutEffect(() => {
    if (start === undefined || last === undefined) return;
    if (start !== window.start || last + 1 !== window.end) engine.showRows(view, start, last + 1);
  }, [engine, view, window, start, last]);

  const before = (virtualizer.measurementsCache[window.start]?.start ?? scrollMargin) - scrollMargin;
  const length = virtualizer.getTotalSize();
  const style = isHorizontal ? { paddingInlineStart: before, width: length } : { paddingTop: before, height: length };
  return (
    <div
      ref={setElement}
      {...nodeAttributesOf(view)}
      className={classNames('lazy-rows', `runs-${window.axis}`)}
      style={style}
    >
      {view.children.map((row, offset) => (
        <div
          key={row.key}
          ref={virtualizer.measureElement}
          data-index={window.start + offset}
          className={`lazy-row along-${axis}`}
        >
          {draw(row, axis)}
        </div>
      ))}
    </div>
  );
}

/** The rows' offset from the start of the scrolled content, in points. */
function offsetWithin(element: HTMLElement, scroller: HTMLElement, isFromLeft: boolean, isHorizontal: boolean): number {
  const [inner, outer] = [element.getBoundingClientRect(), scroller.getBoundingClientRect()];
  const scale = outer.width / scroller.offsetWidth || 1;
  if (!isHorizontal) return Math.round((inner.top - outer.top) / scale + scroller.scrollTop);
  const distance = isFromLeft ? inner.left - outer.left : outer.right - inner.right;
  return Math.round(distance / scale + Math.abs(scroller.scrollLeft));
}
