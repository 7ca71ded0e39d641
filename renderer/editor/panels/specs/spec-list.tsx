import './specs.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef } from 'react';
import { useStore } from 'zustand';
import type { ProblemCounts } from '#shared/protocol/workspace';
import { useWorkbench } from '../../state/context';
import { specRows } from '../../state/workspace/spec-rows';
import { roveFocus } from '../../ui/rove-focus';
import { GroupRow, SpecButton } from './spec-row';

export const ROW_HEIGHT = 26;
const PADDING = 4;

/** `openCounts` are the problems of the open spec as it is now, saved or not. */
export function SpecList({ openCounts }: { openCounts?: ProblemCounts }): ReactNode {
  const store = useWorkbench().specs;
  const { workspace, query, foldedFolders } = useStore(store.state);
  const { specs, current } = workspace ?? {};
  const rows = useMemo(() => specRows(specs ?? [], query, foldedFolders), [specs, query, foldedFolders]);
  const currentIndex = rows.findIndex(({ spec }) => spec && spec.path === current);
  const scroller = useRef<HTMLDivElement>(null);

  // eslint-disable-next-line react-hooks/incompatible-library -- Nothing here is memoised by the React compiler.
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    initialOffset: () => store.place.scrollTop,
    paddingStart: PADDING,
    paddingEnd: PADDING,
    scrollPaddingStart: PADDING,
    scrollPaddingEnd: PADDING,
    overscan: 12,
    useFlushSync: false,
  });
  const items = virtualizer.getVirtualItems();
  const tabStop = items.some(({ index }) => index === currentIndex) ? currentIndex : items[0]?.index;

  const reveal = useEffectEvent(() => {
    if (currentIndex >= 0) virtualizer.scrollToIndex(currentIndex);
    if (store.place.hasFocus) scroller.current?.focus({ preventScroll: true });
  });
  // The panes get their sizes after the first render, and scrolling before that would lose the place.
  useEffect(() => {
    const frame = requestAnimationFrame(reveal);
    return () => cancelAnimationFrame(frame);
  }, [current]);
  useLayoutEffect(() => {
    const element = scroller.current;
    return () => store.keepPlace({ hasFocus: element?.contains(document.activeElement) });
  }, [store]);

  return (
    <nav className="spec-list" aria-label="Spec list">
      <div
        ref={scroller}
        className="spec-scroller"
        tabIndex={-1}
        onScroll={({ currentTarget }) => store.keepPlace({ scrollTop: currentTarget.scrollTop })}
        onFocus={({ target, currentTarget }) => {
          if (target !== currentTarget) return;
          currentTarget.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
        }}
        onKeyDown={roveFocus}
      >
        {rows.length === 0 && (
          <p className="muted side-hint">{specs?.length ? 'No spec matches.' : 'No specs here. Add one with +.'}</p>
        )}
        <ul style={{ height: virtualizer.getTotalSize() }}>
          {items.map(({ index, start }) => {
            const row = rows[index];
            const tabIndex = index === tabStop ? 0 : -1;
            const isCurrent = index === currentIndex;
            if (!row) return undefined;
            return (
              <li key={row.spec ? row.spec.path : `${row.group}/`} style={{ top: start }}>
                {row.spec ? (
                  <SpecButton
                    {...row}
                    isCurrent={isCurrent}
                    counts={(isCurrent ? openCounts : undefined) ?? row.spec.counts}
                    tabIndex={tabIndex}
                  />
                ) : (
                  <GroupRow {...row} tabIndex={tabIndex} />
                )}
              </li>
            );
          })}
        </ul>
      </div>
      {workspace?.isSearching && <p className="muted spec-status">Looking for more specs…</p>}
      {workspace?.isTruncated && (
        <p className="muted spec-status">This folder is too large to search in full. Open a folder inside it.</p>
      )}
    </nav>
  );
}
