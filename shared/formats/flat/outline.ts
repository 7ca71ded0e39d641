import { entriesOf, type JsonNode, type JsonPath, nodeAt, startsWithPath, stringAt } from '../../document/json-tree';
import { memoize, lazy } from '../../util/memoize';
import { type Address, allLayers, type Layer, layerAt, type Outline, type Slot, slotAt } from '../interface/outline';
import { parentsFrom, findElementChanges, withAncestors } from './incremental-update';
import {
  elementsIn,
  type IdOf,
  layerIds,
  MAX_NESTING,
  type AppPart,
  type AppPartGroup,
  type ElementTree,
  WHOLE_FILE,
  rootsOf,
} from './trees';

/** What sets one flat format's structure apart from another's. */
export interface FlatOutlineOptions {
  /** `children`, if the type holds any, and the names of its other slots. */
  slotsOf(type: string): readonly string[];
  /** The only types that may be its children, where they are limited. */
  acceptedBy?(type: string): readonly string[] | undefined;
  summaryOf(element: JsonNode): string;
  /** Undefined for a file that is one tree. */
  appOf(root: JsonNode): AppPart | undefined;
}

/** Where a layer is defined. One that stands for a key with no element is defined by that mention of the key. */
export interface LayerSource {
  readonly path: JsonPath;
  readonly tree?: ElementTree;
  readonly key?: string;
  /** The element is shown in full elsewhere, or does not exist. */
  readonly isMention?: boolean;
}

/** What a slot's layers are listed in. */
export type SlotSource =
  | { readonly kind: 'root' | 'unattached'; readonly tree: ElementTree }
  | { readonly kind: 'list'; readonly tree: ElementTree; readonly path: JsonPath }
  | { readonly kind: 'group'; readonly group: AppPartGroup };

export const CHILDREN = 'children';
const UNATTACHED = 'unattached';
/** Mythik's, for what stands around a list's groups and after its rows. */
const REPEAT_LISTS = ['repeat.groupHeader', 'repeat.groupFooter', 'repeat.footer'];

const places = new WeakMap<Layer, LayerSource>();
const holders = new WeakMap<Slot, SlotSource>();

export function listPath(slot: string): JsonPath {
  if (REPEAT_LISTS.includes(slot)) return slot.split('.');
  return slot === CHILDREN ? [CHILDREN] : ['slots', slot];
}

/** Each list of keys that an element has, by the name of its slot. */
export const listsOf = memoize((element: JsonNode): ReadonlyMap<string, readonly (string | undefined)[]> => {
  const named = entriesOf(nodeAt(element, ['slots']), 'object').map(({ key }) => String(key));
  const keysIn = (slot: string): (string | undefined)[] =>
    entriesOf(nodeAt(element, listPath(slot)), 'array').map(({ node }) => stringAt(node, []));
  const ofRepeat = REPEAT_LISTS.filter((slot) => nodeAt(element, listPath(slot)));
  return new Map([CHILDREN, ...named, ...ofRepeat].map((slot) => [slot, keysIn(slot)]));
});

export function childKeysOf(element: JsonNode | undefined): string[] {
  return element ? [...listsOf(element).values()].flat().filter((key) => key !== undefined) : [];
}

export function elementsOf(root: JsonNode, tree: ElementTree): ReadonlyMap<string, JsonNode> {
  const elements = nodeAt(root, [...tree.path, 'elements']);
  return elements ? elementsIn(elements) : new Map();
}

/** The last outline of a file that is one tree, with what it takes to follow a retouch. */
interface CachedOutline {
  readonly root: JsonNode;
  readonly outline: Outline;
  readonly index: () => { elements: Map<string, JsonNode>; parents: ReadonlyMap<string, string[]> } | undefined;
}

/** Undefined unless each element shows exactly once, under the root. */
function indexOf(root: JsonNode, outline: Outline): ReturnType<CachedOutline['index']> {
  const written = entriesOf(nodeAt(root, ['elements']), 'object').length;
  const elements = new Map(elementsOf(root, WHOLE_FILE));
  const isPlain = outline.slots.length === 1 && elements.size === written && [...allLayers(outline)].length === written;
  const children = Array.from(elements, ([key, element]) => [key, childKeysOf(element)] as const);
  return isPlain ? { elements, parents: parentsFrom(children) } : undefined;
}

/** A flat file as nested layers. */
export class FlatOutline {
  /** By element, its last layer, which serves again while its children are the same layers. */
  readonly #layers = new WeakMap<JsonNode, Layer>();
  #latest: CachedOutline | undefined;

  constructor(private readonly shape: FlatOutlineOptions) {}

  readonly of = memoize((root: JsonNode): Outline => {
    const app = this.shape.appOf(root);
    const idOf = layerIds(app, (tree) => elementsOf(root, tree).keys());
    if (!app) {
      this.#latest = this.#updated(root) ?? this.#walked(root, idOf);
      return this.#latest.outline;
    }
    this.#latest = undefined;
    return { slots: [{ name: 'root', holds: 'one', isFixed: true, layers: [this.#partLayer(root, app, idOf)] }] };
  });

  layerSourceAt(root: JsonNode, address: Address): LayerSource {
    const layer = layerAt(this.of(root), address);
    return (layer && places.get(layer)) ?? { path: [] };
  }

  slotSourceAt(root: JsonNode, address: Address): SlotSource | undefined {
    const slot = slotAt(this.of(root), address);
    return slot && holders.get(slot);
  }

  /** What lies outside every element, such as the state, belongs to the first layer. */
  addressAt(root: JsonNode, path: JsonPath): Address | undefined {
    let best: { address: Address; depth: number } | undefined;
    for (const { layer, address } of allLayers(this.of(root))) {
      const own = places.get(layer)?.path ?? [];
      const depth = startsWithPath(path, own) ? own.length : -1;
      if (!best || depth > best.depth) best = { address, depth };
    }
    return best?.address;
  }

  #walked(root: JsonNode, idOf: IdOf): CachedOutline {
    const outline = { slots: this.#treeSlots(root, WHOLE_FILE, idOf, { isFixed: true }) };
    return { root, outline, index: lazy(() => indexOf(root, outline)) };
  }

  /** Makes only the layers on the way to what changed. */
  #updated(root: JsonNode): CachedOutline | undefined {
    const latest = this.#latest;
    const changes = latest && findElementChanges(latest.root, root);
    const index = changes && latest.index();
    const slot = latest?.outline.slots[0];
    if (!index || !slot?.layers.length) return undefined;

    for (const [key, { now }] of changes) index.elements.set(key, now);
    const stale = withAncestors(changes.keys(), index.parents);
    const layerFor = (key = ''): Layer => {
      const element = index.elements.get(key) as JsonNode;
      const kept = stale.has(key) ? undefined : this.#layers.get(element);
      return kept ?? this.#elementLayer(WHOLE_FILE, key, key, element, layerFor);
    };
    const rootSlot = { ...slot, layers: slot.layers.map(({ id }) => layerFor(id)) };
    return { root, outline: { slots: [held(rootSlot, { kind: 'root', tree: WHOLE_FILE })] }, index: latest.index };
  }

  #partLayer(root: JsonNode, { id, type, summary, path, trees, groups }: AppPart, idOf: IdOf): Layer {
    const groupSlot = (group: AppPartGroup): Slot => {
      const layers = group.parts.map((part) => this.#partLayer(root, part, idOf));
      return held(
        { name: group.type, label: group.label, holds: 'many', accepts: [group.type], isKeyed: true, layers },
        { kind: 'group', group },
      );
    };
    const slots = trees.flatMap((tree) => this.#treeSlots(root, tree, idOf, { label: tree.label }));
    return placed({ id, type, summary, slots: [...slots, ...groups.map(groupSlot)] }, { path });
  }

  #treeSlots(
    root: JsonNode,
    tree: ElementTree,
    idOf: IdOf,
    { label, isFixed }: Pick<Slot, 'label' | 'isFixed'>,
  ): Slot[] {
    const elements = elementsOf(root, tree);
    const shown = new Set<string>();

    const layerFor = (key: string | undefined, mention: () => JsonPath, depth: number): Layer => {
      const element = elements.get(key ?? '');
      if (key !== undefined && element && !shown.has(key) && depth < MAX_NESTING) {
        shown.add(key);
        return this.#elementLayer(tree, key, idOf(tree, key), element, (child, at) => layerFor(child, at, depth + 1));
      }
      const type = stringAt(element, ['type']) ?? '';
      const layer = { id: idOf(tree, key ?? ''), type, summary: element ? 'Used again' : 'Missing', slots: [] };
      return placed(layer, { tree, key, path: mention(), isMention: true });
    };

    const starts = rootsOf(root, tree).filter(({ key }) => elements.has(key));
    const first = starts.map(({ key, path }) => layerFor(key, () => path, 0));
    const rootSlot: Slot = {
      name: `root${tree.name}`,
      label,
      holds: 'one',
      isFixed: first.length > (isFixed ? 0 : 1),
      layers: first,
    };
    if (shown.size === elements.size) return [held(rootSlot, { kind: 'root', tree })];

    // Those that nothing mentions come first, so that each brings its own children along.
    const rest = [...elements.keys()].filter((key) => !shown.has(key));
    const mentioned = new Set(rest.flatMap((key) => childKeysOf(elements.get(key))));
    const tops = [...rest.filter((key) => !mentioned.has(key)), ...rest];
    const layers = tops.flatMap((key) => (shown.has(key) ? [] : layerFor(key, () => [], 0)));
    const unattached: Slot = { name: UNATTACHED + tree.name, label: 'Not attached', holds: 'many', layers };
    return [held(rootSlot, { kind: 'root', tree }), held(unattached, { kind: UNATTACHED, tree })];
  }

  #elementLayer(
    tree: ElementTree,
    key: string,
    id: string,
    element: JsonNode,
    layerFor: (key: string | undefined, mention: () => JsonPath) => Layer,
  ): Layer {
    const pathTo = (slot: string): JsonPath => [...tree.path, 'elements', key, ...listPath(slot)];
    const filled = Array.from(listsOf(element), ([slot, keys]) => ({
      slot,
      layers: keys.map((child, index) => layerFor(child, () => [...pathTo(slot), index])),
    })).filter(({ layers }) => layers.length > 0);

    const before = this.#layers.get(element);
    const isUnchanged = ({ slot, layers }: (typeof filled)[number]): boolean =>
      before?.slots.find(({ name }) => name === slot)?.layers.every((layer, index) => layer === layers[index]) ?? false;
    if (before?.id === id && places.get(before)?.tree?.name === tree.name && filled.every(isUnchanged)) return before;

    const type = stringAt(element, ['type']) ?? '';
    const slots = [...new Set([...this.shape.slotsOf(type), ...filled.map(({ slot }) => slot)])].map((name) => {
      const layers = filled.find(({ slot }) => slot === name)?.layers ?? [];
      const kind = name === CHILDREN ? { accepts: this.shape.acceptedBy?.(type) } : { label: name };
      const slot: Slot = { name, ...kind, holds: 'many', layers };
      return held(slot, { kind: 'list', tree, path: pathTo(name) });
    });
    const layer = { id, type, summary: this.shape.summaryOf(element), slots };
    this.#layers.set(element, layer);
    return placed(layer, { tree, key, path: [...tree.path, 'elements', key] });
  }
}

function placed(layer: Layer, place: LayerSource): Layer {
  places.set(layer, place);
  return layer;
}

function held(slot: Slot, holder: SlotSource): Slot {
  holders.set(slot, holder);
  return slot;
}
