import { useVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
} from 'react';
import { useStore } from 'zustand';
import { abbreviate } from '#shared/document/locks';
import {
  type Address,
  isSameAddress,
  isWithin,
  layerAt,
  type Outline,
  slotAt,
} from '#shared/formats/interface/outline';
import { classNames } from '../../../common/class-names';
import { useDocument, useOpenProject } from '../../state/context';
import { lockedPartsOfLayer } from '../../state/document/layer-locks';
import { toggleInSelection } from '../../state/document/selection';
import { movedLayersPayload } from '../../state/drag/drag-payload';
import { focusLayers } from '../../ui/focus-layers';
import { Folds } from './folds';
import { INDENT, type LayerRow, type Row, ROW_HEIGHT, Rows } from './rows';
import { respondToKey } from './tree-keys';
import { partOfRow, rowId, SlotHeading, TreeRow } from './tree-row';
import { useLayerProblems } from './use-layer-problems';
import { useTreeDrops } from './use-tree-drops';

export function LayerTree({ file, outline }: { file: string; outline: Outline }): ReactNode {
  const { document: store, drags } = useOpenProject();
  const payload = useStore(drags.state, (state) => state.payload);
  const problemOf = useLayerProblems(file);
  const selection = useDocument((state) => (state.selection?.file === file ? state.selection : undefined));
  const scroller = useRef<HTMLDivElement>(null);

  const [storedFolds, setFolds] = useState(() => new Folds(outline));
  const folds = useMemo(
    () => storedFolds.following(outline).revealing(selection?.address),
    [storedFolds, outline, selection],
  );
  // With nothing collapsed there is no state to update, which saves a second render on each edit.
  if (folds !== storedFolds && storedFolds.layers.size > 0) setFolds(folds);
  const rows = useMemo(() => new Rows(outline, folds.layers), [outline, folds]);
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
  const reveal = useEffectEvent(() => {
    // Each edit reselects its layer, and scrolling to a row that is already visible would force a layout.
    const { startIndex = 0, endIndex = 0 } = virtualizer.range ?? {};
    if (current && (current.index <= startIndex || current.index >= endIndex)) virtualizer.scrollToIndex(current.index);
  });
  useEffect(() => void reveal(), [selection]);

  const target = useTreeDrops(scroller, file, rows);
  const selectedAddresses = selection ? [selection.address, ...(selection.others ?? [])] : [];
  const isAddressSelected = (address: Address): boolean =>
    selectedAddresses.some((other) => isSameAddress(other, address));

  function toggle({ address, isExpanded }: LayerRow): void {
    if (isExpanded === undefined) return;
    if (isExpanded && selection && isWithin(selection.address, address)) store.select({ file, address });
    setFolds(folds.toggled(address));
  }

  /** Extends the selection from its anchor to this row. */
  function extendTo({ index, address }: LayerRow): void {
    const from = rows.indexOf(selectedAddresses.at(-1) ?? address);
    const direction = Math.sign(from - index);
    const between = Array.from({ length: Math.abs(from - index) }, (_, step) =>
      rows.at(index + (step + 1) * direction),
    );
    store.select({ file, address, others: between.flatMap((row) => (row && 'layer' in row ? [row.address] : [])) });
  }

  function rowUnder({ target }: MouseEvent): { row: LayerRow; isToggle: boolean } | undefined {
    const part = partOfRow(target);
    const row = part && rows.at(part.index);
    return row && 'layer' in row ? { row, isToggle: part.isTwisty && row.isExpanded !== undefined } : undefined;
  }

  function onPointerDown(event: PointerEvent): void {
    const { row, isToggle } = rowUnder(event) ?? {};
    if (!row || isToggle) return;
    const { address } = row;
    // Blur the focused field first, so that it commits while its form is still mounted.
    focusLayers();
    if (event.shiftKey) return extendTo(row);
    if (event.metaKey || event.ctrlKey) return store.select(toggleInSelection(selection, { file, address }));
    // Pointer down within a multiple selection keeps it, so that it can be dragged. A click selects only that row.
    if (selectedAddresses.length < 2 || !isAddressSelected(address)) store.select({ file, address });
    if (event.button === 0 && store.selected) drags.startDrag(event, movedLayersPayload(store, store.selected));
  }

  function onClick(event: MouseEvent): void {
    const { row, isToggle } = rowUnder(event) ?? {};
    const isPlain = !event.shiftKey && !event.metaKey && !event.ctrlKey;
    if (row && isToggle) toggle(row);
    if (row && isPlain && selectedAddresses.length > 1) store.select({ file, address: row.address });
  }

  function renderRow(row: Row): ReactNode {
    const { index, depth, address } = row;
    if ('slot' in row) return <SlotHeading key={index} index={index} depth={depth} slot={row.slot} />;
    const problem = problemOf(row);
    const root = store.project.sources.get(file)?.good.json?.root;
    const locked = root ? lockedPartsOfLayer(store.format, root, address, row.layer) : [];
    return (
      <TreeRow
        key={index}
        index={index}
        depth={depth}
        layer={row.layer}
        position={(address.at(-1)?.index ?? 0) + 1}
        siblings={slotAt(outline, address)?.layers.length}
        isExpanded={row.isExpanded}
        isSelected={isAddressSelected(address)}
        isDragged={payload?.origins.some((origin) => isWithin(address, origin)) ?? false}
        severity={problem?.severity}
        problem={problem?.message}
        code={[...new Set(locked.map(({ lock }) => abbreviate(lock.source)))].join('\n')}
      />
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !payload) store.select(undefined);
    const response = respondToKey(event.key, rows, current);
    if (response) event.preventDefault();
    if (response?.go && event.shiftKey) extendTo(response.go);
    else if (response?.go) store.select({ file, address: response.go.address });
    if (response?.toggle) toggle(response.toggle);
  }

  return (
    <div
      ref={scroller}
      className={classNames('tree', payload && 'is-dragging')}
      aria-multiselectable
      role="tree"
      aria-label="Layers"
      aria-activedescendant={current && rowId(current.index)}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerDown={onPointerDown}
      onClick={onClick}
    >
      <div className="tree-rows" role="none" style={{ height: (rows.count + 1) * ROW_HEIGHT }}>
        {virtualizer
          .getVirtualItems()
          .flatMap(({ index }) => rows.at(index) ?? [])
          .map(renderRow)}
        {target && (
          <div
            className={`drop-${target.mark}`}
            style={{
              top: target.index * ROW_HEIGHT,
              left: target.mark === 'line' ? target.depth * INDENT + 20 : undefined,
            }}
          />
        )}
      </div>
    </div>
  );
}
