import { type Address, layerAt, mainSlot, sibling, slotAt } from '#shared/formats/interface/outline';
import { gapInside } from '../../state/document/layer-edits';
import type { LayerRow, Rows } from './rows';

/** Where a drop would land, and how to show it: a line above the row `index`, or a frame around that row. */
export interface DropTarget {
  readonly to: Address;
  readonly mark: 'line' | 'frame';
  readonly index: number;
  readonly depth: number;
}

/** The fraction of a container's row, at top and bottom, where a drop lands beside it rather than inside. */
const EDGE = 0.28;

/** `y` is counted in rows and `x` in levels of indentation. */
export function dropTargetAt(rows: Rows, pointer: { x: number; y: number }): DropTarget | undefined {
  // A drop in the empty space below the rows goes inside the first row's layer.
  const y = pointer.y >= rows.count + 0.5 ? 0.5 : Math.max(0, Math.min(pointer.y, rows.count - 0.01));
  const row = rows.at(Math.floor(y));
  if (!row) return undefined;
  const { index, depth, address } = row;
  if ('slot' in row) return { to: address, mark: 'frame', index, depth };

  const inside = gapInside(rows.outline, address);
  const isOnlyChild = slotAt(rows.outline, address)?.holds === 'one';
  const edge = inside ? EDGE : 0.5;
  const within = y - index;
  if (inside && (isOnlyChild || (within > edge && within < 1 - edge)))
    return { to: inside, mark: 'frame', index, depth };
  if (within <= edge) return { to: address, mark: 'line', index, depth };

  const main = mainSlot(row.layer);
  if (row.isExpanded && main) {
    return { to: [...address, { slot: main.name, index: 0 }], mark: 'line', index: index + 1, depth: depth + 1 };
  }
  return targetAfter(rows, row, pointer.x);
}

/** Below the last layer of a container, moving the pointer left steps out to after that container. */
function targetAfter(rows: Rows, row: LayerRow, level: number): DropTarget {
  const next = sibling(row.address, 1);
  const parent = rows.at(rows.indexOf(row.address.slice(0, -1)));
  const canStepOut = parent && 'layer' in parent && parent.depth > 0 && !layerAt(rows.outline, next);
  const isStuck = slotAt(rows.outline, next)?.holds === 'one';
  if (canStepOut && (level < row.depth || isStuck)) return targetAfter(rows, parent, level);
  return { to: next, mark: 'line', index: rows.indexOf(next), depth: row.depth };
}
