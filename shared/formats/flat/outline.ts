import { entriesOf, type JsonNode, type JsonPath, nodeAt, startsWithPath, stringAt } from '../../document/json-tree';
import { codeIn } from '../../document/locks';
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
import { mayHaveMoreElements, mayHaveMoreReferences } from './unknown-structure';

/** The format-specific parts of a flat outline. */
export interface FlatOutlineOptions {
  /** `children`, if the type holds any, and the names of its other slots. */
  slotsOf(type: string): readonly string[];
  /** The only types that may be its children, where they are limited. */
  acceptedBy?(type: string): readonly string[] | undefined;
  summaryOf(element: JsonNode): string;
  /** Undefined for a file that is one tree. */
  appOf(root: JsonNode): AppPart | undefined;
}

/** Where a layer is defined. For a key with no element, this is the reference to that key. */
export interface LayerSource {
  readonly path: JsonPath;
  readonly tree?: ElementTree;
  readonly key?: string;
  /** The element is shown in full elsewhere, or does not exist. */
  readonly isReference?: boolean;
}

/** Where a slot's layers are listed in the file. */
export type SlotSource =
  | { readonly kind: 'root' | 'unattached'; readonly tree: ElementTree }
  | { readonly kind: 'list'; readonly tree: ElementTree; readonly path: JsonPath }
  | { readonly kind: 'group'; readonly group: AppPartGroup };

export const CHILDREN = 'children';
const UNATTACHED = 'unattached';
/** Mythik's lists for the headers and footers of a repeat. */
const REPEAT_LISTS = ['repeat.groupHeader', 'repeat.groupFooter', 'repeat.footer'];

const layerSources = new WeakMap<Layer, LayerSource>();
const slotSources = new WeakMap<Slot, SlotSource>();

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

const keysInLists = memoize((element: JsonNode) =>
  [...listsOf(element).values()].flat().filter((key) => key !== undefined),
);

export function childKeysOf(element: JsonNode | undefined): readonly string[] {
  return element ? keysInLists(element) : [];
}

export function elementsOf(root: JsonNode, tree: ElementTree): ReadonlyMap<string, JsonNode> {
  const elements = nodeAt(root, [...tree.path, 'elements']);
  return elements ? elementsIn(elements) : new Map();
}

/** The last outline of a single-tree file, with the index needed to update it incrementally. */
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
  /** The last layer of each element, reused while its child layers are unchanged. */
  readonly #layers = new WeakMap<JsonNode, Layer>();
  #cached: CachedOutline | undefined;

  constructor(private readonly options: FlatOutlineOptions) {}

  readonly of = memoize((root: JsonNode): Outline => {
    const app = this.options.appOf(root);
    const idOf = layerIds(app, (tree) => elementsOf(root, tree).keys());
    if (!app) {
      this.#cached = this.#updateIncrementally(root) ?? this.#build(root, idOf);
      return this.#cached.outline;
    }
    this.#cached = undefined;
    return { slots: [{ name: 'root', holds: 'one', isFixed: true, layers: [this.#partLayer(root, app, idOf)] }] };
  });

  layerSourceAt(root: JsonNode, address: Address): LayerSource {
    const layer = layerAt(this.of(root), address);
    return (layer && layerSources.get(layer)) ?? { path: [] };
  }

  slotSourceAt(root: JsonNode, address: Address): SlotSource | undefined {
    const slot = slotAt(this.of(root), address);
    return slot && slotSources.get(slot);
  }

  /** What lies outside every element, such as the state, belongs to the first layer. */
  addressAt(root: JsonNode, path: JsonPath): Address | undefined {
    let best: { address: Address; depth: number } | undefined;
    for (const { layer, address } of allLayers(this.of(root))) {
      const layerPath = layerSources.get(layer)?.path ?? [];
      const depth = startsWithPath(path, layerPath) ? layerPath.length : -1;
      if (!best || depth > best.depth) best = { address, depth };
    }
    return best?.address;
  }

  #build(root: JsonNode, idOf: IdOf): CachedOutline {
    const outline = { slots: this.#treeSlots(root, WHOLE_FILE, idOf, { isFixed: true }) };
    return { root, outline, index: lazy(() => indexOf(root, outline)) };
  }

  /** Rebuilds only the layers of the changed elements and their ancestors. */
  #updateIncrementally(root: JsonNode): CachedOutline | undefined {
    const previous = this.#cached;
    const changes = previous && findElementChanges(previous.root, root);
    const index = changes && previous.index();
    const slot = previous?.outline.slots[0];
    if (!index || !slot?.layers.length) return undefined;

    for (const [key, { newNode }] of changes) index.elements.set(key, newNode);
    const stale = withAncestors(changes.keys(), index.parents);
    const layerFor = (key = ''): Layer => {
      const element = index.elements.get(key) as JsonNode;
      const cached = stale.has(key) ? undefined : this.#layers.get(element);
      return cached ?? this.#elementLayer(WHOLE_FILE, key, key, element, layerFor);
    };
    const rootSlot = { ...slot, layers: slot.layers.map(({ id }) => layerFor(id)) };
    return {
      root,
      outline: { slots: [withSlotSource(rootSlot, { kind: 'root', tree: WHOLE_FILE })] },
      index: previous.index,
    };
  }

  #partLayer(root: JsonNode, { id, type, summary, path, trees, groups }: AppPart, idOf: IdOf): Layer {
    const groupSlot = (group: AppPartGroup): Slot => {
      const layers = group.parts.map((part) => this.#partLayer(root, part, idOf));
      return withSlotSource(
        { name: group.type, label: group.label, holds: 'many', accepts: [group.type], isKeyed: true, layers },
        { kind: 'group', group },
      );
    };
    const slots = trees.flatMap((tree) => this.#treeSlots(root, tree, idOf, { label: tree.label }));
    return withLayerSource({ id, type, summary, slots: [...slots, ...groups.map(groupSlot)] }, { path });
  }

  #treeSlots(
    root: JsonNode,
    tree: ElementTree,
    idOf: IdOf,
    { label, isFixed }: Pick<Slot, 'label' | 'isFixed'>,
  ): Slot[] {
    const elements = elementsOf(root, tree);
    const visited = new Set<string>();
    const isFromCode = (key?: string): boolean => codeIn(key) !== undefined || mayHaveMoreElements(root, tree);

    const layerFor = (key: string | undefined, referencePath: () => JsonPath, depth: number): Layer => {
      const element = elements.get(key ?? '');
      if (key !== undefined && element && !visited.has(key) && depth < MAX_NESTING) {
        visited.add(key);
        return this.#elementLayer(tree, key, idOf(tree, key), element, (child, at) => layerFor(child, at, depth + 1));
      }
      const type = stringAt(element, ['type']) ?? '';
      const absence = isFromCode(key) ? 'Made by code' : 'Missing';
      const layer = { id: idOf(tree, key ?? ''), type, summary: element ? 'Used again' : absence, slots: [] };
      return withLayerSource(layer, { tree, key, path: referencePath(), isReference: true });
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
    if (visited.size === elements.size) return [withSlotSource(rootSlot, { kind: 'root', tree })];

    // Unreferenced elements come first, so that their children are nested under them.
    const rest = [...elements.keys()].filter((key) => !visited.has(key));
    const referenced = new Set(rest.flatMap((key) => childKeysOf(elements.get(key))));
    const orphanKeys = [...rest.filter((key) => !referenced.has(key)), ...rest];
    const layers = orphanKeys.flatMap((key) => (visited.has(key) ? [] : layerFor(key, () => [], 0)));
    const restLabel = mayHaveMoreReferences(root, tree) ? 'Other elements' : 'Not attached';
    const unattached: Slot = { name: UNATTACHED + tree.name, label: restLabel, holds: 'many', layers };
    return [withSlotSource(rootSlot, { kind: 'root', tree }), withSlotSource(unattached, { kind: UNATTACHED, tree })];
  }

  #elementLayer(
    tree: ElementTree,
    key: string,
    id: string,
    element: JsonNode,
    layerFor: (key: string | undefined, referencePath: () => JsonPath) => Layer,
  ): Layer {
    const pathTo = (slot: string): JsonPath => [...tree.path, 'elements', key, ...listPath(slot)];
    const filled = Array.from(listsOf(element), ([slot, keys]) => ({
      slot,
      layers: keys.map((child, index) => layerFor(child, () => [...pathTo(slot), index])),
    })).filter(({ layers }) => layers.length > 0);

    const before = this.#layers.get(element);
    const isUnchanged = ({ slot, layers }: (typeof filled)[number]): boolean =>
      before?.slots.find(({ name }) => name === slot)?.layers.every((layer, index) => layer === layers[index]) ?? false;
    if (before?.id === id && layerSources.get(before)?.tree?.name === tree.name && filled.every(isUnchanged))
      return before;

    const type = stringAt(element, ['type']) ?? '';
    const slots = [...new Set([...this.options.slotsOf(type), ...filled.map(({ slot }) => slot)])].map((name) => {
      const layers = filled.find(({ slot }) => slot === name)?.layers ?? [];
      const kind = name === CHILDREN ? { accepts: this.options.acceptedBy?.(type) } : { label: name };
      const slot: Slot = { name, ...kind, holds: 'many', layers };
      return withSlotSource(slot, { kind: 'list', tree, path: pathTo(name) });
    });
    const layer = { id, type, summary: this.options.summaryOf(element), slots };
    this.#layers.set(element, layer);
    return withLayerSource(layer, { tree, key, path: [...tree.path, 'elements', key] });
  }
}

function withLayerSource(layer: Layer, source: LayerSource): Layer {
  layerSources.set(layer, source);
  return layer;
}

function withSlotSource(slot: Slot, source: SlotSource): Slot {
  slotSources.set(slot, source);
  return slot;
}
