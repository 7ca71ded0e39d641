import { type JsonNode, nodeAt, startsWithPath } from '#shared/document/json-tree';
import { type LockedPart, lockedParts } from '#shared/document/locks';
import type { Format } from '#shared/formats/interface/format';
import type { Address, Layer } from '#shared/formats/interface/outline';

/** The code in a layer of a script, without that of the layers inside it. Paths start from the layer. */
export function lockedPartsOfLayer(
  { structure }: Format,
  root: JsonNode,
  address: Address,
  layer: Layer,
): LockedPart[] {
  if (lockedParts(root).length === 0) return [];
  const base = structure.pathOf(root, address);
  const node = nodeAt(root, base);
  const parts = node ? lockedParts(node) : [];
  if (parts.length === 0) return [];
  const inner = layer.slots
    .flatMap(({ name, layers }) =>
      layers.map((_, index) => structure.pathOf(root, [...address, { slot: name, index }])),
    )
    .filter((path) => path.length > base.length);
  return parts.filter(({ path }) => !inner.some((innerPath) => startsWithPath([...base, ...path], innerPath)));
}
