import { type JsonNode, type JsonPath, startsWithPath, stringAt } from '../../../document/json-tree';
import { memoize } from '../../../util/memoize';
import type { Address, Layer, Outline } from '../../interface/outline';
import { type FilledSlot, slotsOf, typeOf } from './slots';

const ROOT = { slot: 'root', index: 0 };

const SUMMARY_KEYS = ['_label', '_text', '_tabTitle', '_title', '_source', '_data', '_condition'];

export const outlineOf = memoize((root: JsonNode): Outline => {
  const layers = root.kind === 'object' ? [layerOf(root)] : [];
  return { slots: [{ name: ROOT.slot, holds: 'one', isFixed: true, layers }] };
});

const layerOf = memoize((component: JsonNode): Layer => {
  return {
    id: stringAt(component, ['id']) ?? '',
    type: typeOf(component),
    summary: SUMMARY_KEYS.map((key) => stringAt(component, ['context', key])).find(Boolean) ?? '',
    slots: slotsOf(component).map(({ name, label, holds, accepts, items }) => {
      return { name, label, holds, accepts, layers: items.map(({ node }) => layerOf(node)) };
    }),
  };
});

/** The slot that an address ends in, and the path of the component that has it. */
export function slotFor(root: JsonNode, address: Address): { slot: FilledSlot; index: number; owner: JsonPath } {
  const { node, path } = componentAt(root, address.slice(0, -1));
  const step = address.at(-1);
  const slot = slotsOf(node).find(({ name }) => name === step?.slot);
  if (!slot || !step) throw new RangeError('The address names no slot.');
  return { slot, index: step.index, owner: path };
}

export function componentAt(root: JsonNode, address: Address): { node: JsonNode; path: JsonPath } {
  if (address.length <= 1) return { node: root, path: [] };
  const { slot, index, owner } = slotFor(root, address);
  const item = slot.items[index];
  if (!item) throw new RangeError('The address names no layer.');
  return { node: item.node, path: [...owner, ...item.path] };
}

export function addressAt(root: JsonNode, path: JsonPath): Address | undefined {
  return root.kind === 'object' ? [ROOT, ...stepsInto(root, path)] : undefined;
}

function stepsInto(component: JsonNode, path: JsonPath): Address {
  for (const slot of slotsOf(component)) {
    const index = slot.items.findIndex((item) => startsWithPath(path, item.path));
    const item = slot.items[index];
    if (item) return [{ slot: slot.name, index }, ...stepsInto(item.node, path.slice(item.path.length))];
  }
  return [];
}
