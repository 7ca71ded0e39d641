import { useVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
} from 'react';
import { createPortal } from 'react-dom';
import { type Address, isWithin, layerAt, type Outline } from '#shared/formats/outline';
import { classNames } from '../../common/class-names';
import { useDocument, useOpenProject, useWorkbench } from '../context';
import { moveLayer } from '../document/layer-edits';
import { type LayerRow, Rows } from './rows';
import { respondToKey } from './tree-keys';
import { rowId, TreeRow } from './tree-row';
import { type Drag, INDENT, ROW_HEIGHT, useLayerDrag } from './use-layer-drag';

export function LayerTree({ file, outline }: { file: string; outline: Outline }): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  const selection = useDocument((state) => (state.selection?.file === file ? state.selection : undefined));
  const scroller = useRef<HTMLDivElement>(null);

  const [closed, setClosed] = useState<ReadonlySet<string>>(new Set());
  const collapsed = useMemo(() => openedTo(selection?.address, outline, closed), [selection, outline, closed]);
  if (collapsed !== closed) setClosed(collapsed);
  const rows = useMemo(() => new Rows(outline, collapsed), [outline, collapsed]);
  const current =
    selection && layerAt(outline, selection.address) && rows.layerFrom(rows.indexOf(selection.address), 1);

  // eslint-disable-next-line react-hooks/incompatible-library -- Nothing here is memoised by the React compiler.
  const virtualizer = useVirtualizer({
    count: rows.count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 12,
    useFlushSync: false,
  });
  const reveal = useEffectEvent(() => current && virtualizer.scrollToIndex(current.index));
  useEffect(() => void reveal(), [selection]);

  const { drag, press } = useLayerDrag(scroller, rows, (to) =>
    overlays.attempt(() => store.selected && moveLayer(store, store.selected, to)),
  );

  function toggle({ layer, address, isExpanded }: LayerRow): void {
    if (isExpanded === undefined) return;
    if (isExpanded && selection && isWithin(selection.address, address)) store.select({ file, address });
    setClosed(new Set(isExpanded ? [...collapsed, layer.id] : [...collapsed].filter((id) => id !== layer.id)));
  }

  function onPress(row: LayerRow, event: PointerEvent): void {
    store.select({ file, address: row.address });
    if (event.button === 0) press(row, event);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !drag) store.select(undefined);
    const response = respondToKey(event.key, rows, current);
    if (response) event.preventDefault();
    if (response?.go) store.select({ file, address: response.go.address });
    if (response?.toggle) toggle(response.toggle);
  }

  return (
    <div
      ref={scroller}
      className={classNames('tree', drag && 'is-dragging', drag?.refusal && 'is-refusing')}
      role="tree"
      aria-label="Layers"
      aria-activedescendant={current && rowId(current.index)}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div className="tree-rows" role="none" style={{ height: (rows.count + 1) * ROW_HEIGHT }}>
        {virtualizer.getVirtualItems().map(({ index }) => {
          const row = rows.at(index);
          const isDragged = Boolean(row && drag && isWithin(row.address, drag.row.address));
          const handlers = { onPress, onToggle: toggle };
          return (
            row && (
              <TreeRow key={index} {...{ row, rows, isDragged }} isSelected={index === current?.index} {...handlers} />
            )
          );
        })}
        {drag && <DragFeedback drag={drag} />}
      </div>
    </div>
  );
}

function DragFeedback({ drag: { row, pointer, target, refusal } }: { drag: Drag }): ReactNode {
  const left = target?.mark === 'line' ? target.depth * INDENT + 20 : undefined;
  return (
    <>
      {target && <div className={`drop-${target.mark}`} style={{ top: target.index * ROW_HEIGHT, left }} />}
      {createPortal(
        <div className="tooltip drag-label" role="status" style={{ left: pointer.x + 16, top: pointer.y + 14 }}>
          {refusal ?? (row.layer.id || row.layer.type)}
        </div>,
        document.body,
      )}
    </>
  );
}

/** The collapsed layers, less those that would hide the selection. */
function openedTo(address: Address | undefined, outline: Outline, collapsed: ReadonlySet<string>): ReadonlySet<string> {
  const ancestors = (address ?? []).map((_, depth) => layerAt(outline, address?.slice(0, depth) ?? [])?.id);
  const kept = [...collapsed].filter((id) => !ancestors.includes(id));
  return kept.length === collapsed.size ? collapsed : new Set(kept);
}
