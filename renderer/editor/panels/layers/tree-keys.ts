import type { LayerRow, Rows } from './rows';

/** What a navigation key does in the tree: go to a row, or open or close one. */
export function respondToKey(
  key: string,
  rows: Rows,
  current?: LayerRow,
): { go?: LayerRow; toggle?: LayerRow } | undefined {
  const first = rows.layerFrom(0, 1);
  const step = (direction: -1 | 1): LayerRow | undefined =>
    current ? rows.layerFrom(current.index + direction, direction) : first;

  switch (key) {
    case 'ArrowDown':
      return { go: step(1) };
    case 'ArrowUp':
      return { go: step(-1) };
    case 'Home':
      return { go: first };
    case 'End':
      return { go: rows.layerFrom(rows.count - 1, -1) };
    case 'ArrowRight':
      return current?.isExpanded ? { go: step(1) } : { toggle: current };
    case 'ArrowLeft':
      if (!current || current.isExpanded) return { toggle: current };
      return { go: rows.layerFrom(rows.indexOf(current.address.slice(0, -1)), -1) };
    default:
      return undefined;
  }
}
