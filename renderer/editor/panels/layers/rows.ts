import { memoize } from '#shared/util/memoize';
import type { Address, Layer, Outline, Slot } from '#shared/formats/interface/outline';

export const ROW_HEIGHT = 26;
export const INDENT = 12;

export type Row = { readonly index: number; readonly depth: number; readonly address: Address } & (
  | { readonly layer: Layer; readonly isExpanded: boolean | undefined }
  /** The heading of a named slot. Its address is the gap at the slot's end. */
  | { readonly slot: Slot }
);

export type LayerRow = Extract<Row, { layer: Layer }>;

/** Counts the rows of a layer. Counts are cached by layer, so after an edit only its ancestors are recounted. */
const rowCounter = memoize((collapsed: ReadonlySet<Layer>) => {
  const count = memoize((layer: Layer): number => 1 + (collapsed.has(layer) ? 0 : countInside(layer, count)));
  return count;
});

function countInside(parent: Outline, count: (layer: Layer) => number): number {
  return sum(parent.slots, (slot) => headingRows(slot) + sum(slot.layers, count));
}

function headingRows(slot: Slot): 0 | 1 {
  return slot.label === undefined ? 0 : 1;
}

function sum<Item>(items: readonly Item[], size: (item: Item) => number): number {
  return items.reduce((total, item) => total + size(item), 0);
}

/** The tree as numbered rows. A row is found by descending the tree, so the full list is never built. */
export class Rows {
  readonly count: number;
  readonly #countOf: (layer: Layer) => number;

  constructor(
    readonly outline: Outline,
    private readonly collapsed: ReadonlySet<Layer>,
  ) {
    this.#countOf = rowCounter(collapsed);
    this.count = countInside(outline, this.#countOf);
  }

  at(index: number): Row | undefined {
    return index < 0 ? undefined : this.#find(this.outline, index, { index, depth: 0, address: [] });
  }

  /**
   * The row index of a layer, or of the row after a gap. An address inside a collapsed layer gives that layer's row.
   */
  indexOf(address: Address): number {
    let parent: Outline = this.outline;
    let index = -1;
    for (const step of address) {
      const position = parent.slots.findIndex(({ name }) => name === step.slot);
      const slot = parent.slots[position];
      if (!slot) break;
      const above = countInside({ slots: parent.slots.slice(0, position) }, this.#countOf);
      index += 1 + above + headingRows(slot) + sum(slot.layers.slice(0, step.index), this.#countOf);
      const layer = slot.layers[step.index];
      if (!layer || this.collapsed.has(layer)) break;
      parent = layer;
    }
    return index;
  }

  /** The nearest layer from `index` on, going up or down. */
  layerFrom(index: number, direction: -1 | 1): LayerRow | undefined {
    const row = this.at(index);
    return !row || 'layer' in row ? row : this.layerFrom(index + direction, direction);
  }

  #find(parent: Outline, skip: number, base: Pick<Row, 'index' | 'depth' | 'address'>): Row | undefined {
    let left = skip;
    for (const slot of parent.slots) {
      const addressOf = (index: number): Address => [...base.address, { slot: slot.name, index }];
      if (left < headingRows(slot)) return { ...base, address: addressOf(slot.layers.length), slot };
      left -= headingRows(slot);

      for (const [position, layer] of slot.layers.entries()) {
        const size = this.#countOf(layer);
        if (left < size) {
          const here = { index: base.index, depth: base.depth + headingRows(slot), address: addressOf(position) };
          if (left > 0) return this.#find(layer, left - 1, { ...here, depth: here.depth + 1 });
          const hasRows = layer.slots.some((inner) => inner.layers.length + headingRows(inner) > 0);
          return { ...here, layer, isExpanded: hasRows ? size > 1 : undefined };
        }
        left -= size;
      }
    }
    return undefined;
  }
}
