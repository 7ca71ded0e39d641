import { type Address, type AddressStep, allLayers, type Layer, layerAt, type Outline } from '../interface/outline';

type LayerMatch = (one: Layer, other: Layer) => boolean;

/** Ignores ids, since some formats number their layers by position. */
const looksAlike: LayerMatch = (one, other) =>
  one.type === other.type &&
  one.summary === other.summary &&
  one.slots.length === other.slots.length &&
  one.slots.every(({ layers }, slot) => {
    const others = other.slots[slot]?.layers ?? [];
    return layers.length === others.length && layers.every((layer, at) => looksAlike(layer, others[at] ?? layer));
  });

/** In order of confidence. */
const MATCHES: readonly LayerMatch[] = [
  (one, other) => one.id === other.id && looksAlike(one, other),
  looksAlike,
  (one, other) => one.id === other.id && one.type === other.type,
  (one, other) => one.id === other.id,
];

/** Where the layer at `index` is among its siblings' next version. */
function indexAfter(before: readonly Layer[], after: readonly Layer[], index: number): number | undefined {
  const layer = before[index];
  if (!layer) return undefined;
  const hasSameNeighbours = [index - 1, index + 1].every((at) => before[at] === after[at]);
  if (before.length === after.length && hasSameNeighbours && after[index]?.id === layer.id) return index;
  const untouched = after.indexOf(layer);
  if (untouched !== -1) return untouched;

  const [old, present] = [new Set(before), new Set(after)];
  const [gone, come] = [before.filter((it) => !present.has(it)), after.filter((it) => !old.has(it))];
  for (const matches of MATCHES) {
    const [were, are] = [gone.filter((it) => matches(layer, it)), come.filter((it) => matches(layer, it))];
    // Where several match, they are taken to have kept their order.
    const found = were.length === are.length ? are[were.indexOf(layer)] : undefined;
    if (found) return after.indexOf(found);
  }
  return undefined;
}

function bySiblings(before: Outline, after: Outline, address: Address): Address | undefined {
  const followed: AddressStep[] = [];
  let parents: (Outline | undefined)[] = [before, after];
  for (const { slot, index } of address) {
    const [was = [], now = []] = parents.map((parent) => parent?.slots.find(({ name }) => name === slot)?.layers);
    const next = indexAfter(was, now, index);
    if (next === undefined) return undefined;
    followed.push({ slot, index: next });
    parents = [was[index], now[next]];
  }
  return followed;
}

function onlyWithId(outline: Outline, id: string): Address | undefined {
  const found: Address[] = [];
  for (const { layer, address } of allLayers(outline)) if (layer.id === id) found.push(address);
  return found.length === 1 ? found[0] : undefined;
}

/**
 * Where a layer is after an edit, or undefined if it is gone. Ids may be missing or equal, so a layer is found among
 * its siblings, and elsewhere only by an id that is its own.
 */
export function followLayer(before: Outline, after: Outline, address: Address): Address | undefined {
  const layer = layerAt(before, address);
  const near = bySiblings(before, after, address);
  if (!layer?.id || (near && layerAt(after, near)?.id === layer.id)) return near;

  const named = onlyWithId(after, layer.id);
  const namesake = named && onlyWithId(before, layer.id) && layerAt(after, named);
  return namesake && (!near || looksAlike(layer, namesake)) ? named : near;
}
