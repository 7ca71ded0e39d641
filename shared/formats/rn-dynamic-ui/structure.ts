import { EditRefused, moveEdits } from '../../document/json-edit';
import {
  type JsonDocument,
  type JsonEdit,
  type JsonNode,
  type JsonPath,
  nodeAt,
  startsWithPath,
  stringAt,
} from '../../document/json-tree';
import { memoize } from '../../util/memoize';
import { parseJson } from '../../document/parse-json';
import { tryParse, ParseError } from '../../document/parse-error';
import { printBlock, printList, printMembers, sourceAt, styleOf } from '../../document/text-style';
import type { Structure } from '../interface/capabilities';
import { type Address, findLayer, type Layer, type Outline, sibling, type Slot } from '../interface/outline';
import { COMPONENTS } from './components';
import { type ComponentNode, type ComponentList, parseComponents } from './parts';

const SUMMARY_PROPS = ['textContent', 'title', 'placeholder', 'data'];

/** The last layer of each component, reused while its id and its child layers are unchanged. */
const layerCache = new WeakMap<JsonNode, Layer>();

function slotOf({ key, label, parts }: ComponentList): Slot {
  return { name: key, label, holds: 'many', layers: parts.map(layerOf) };
}

function layerOf({ id, name, node, lists }: ComponentNode): Layer {
  const isLeaf = COMPONENTS.has(name) && !COMPONENTS.get(name)?.holdsContent;
  const slots = lists.filter(({ parts }) => !isLeaf || parts.length > 0).map(slotOf);
  const before = layerCache.get(node);
  const isSame = ({ layers: now }: Slot, slot: number): boolean =>
    now.every((layer, index) => layer === before?.slots[slot]?.layers[index]);
  if (before?.id === id && slots.every(isSame)) return before;

  const summary = SUMMARY_PROPS.map((key) => stringAt(node, ['props', key])).find(Boolean) ?? '';
  const layer = { id, type: name, summary, slots };
  layerCache.set(node, layer);
  return layer;
}

function listAt(root: JsonNode, address: Address): ComponentList {
  const lists = address.length <= 1 ? [parseComponents(root)] : componentAt(root, address.slice(0, -1))?.lists;
  const list = lists?.find(({ key }) => key === address.at(-1)?.slot);
  if (!list) throw new EditRefused('This layer cannot contain other layers.');
  return list;
}

function componentAt(root: JsonNode, address: Address): ComponentNode | undefined {
  return listAt(root, address).parts[address.at(-1)?.index ?? 0];
}

/** The path of a layer, or of the insertion point before it. */
function pathOf(root: JsonNode, address: Address): JsonPath {
  return address.length === 0 ? [] : [...listAt(root, address).path, address.at(-1)?.index ?? 0];
}

function stepsInto(lists: readonly ComponentList[], path: JsonPath): Address {
  const list = lists.find((it) => startsWithPath(path, it.path) && typeof path[it.path.length] === 'number');
  const index = Number(list && path[list.path.length]);
  return list ? [{ slot: list.key, index }, ...stepsInto(list.parts[index]?.lists ?? [], path)] : [];
}

function sourcesAt(document: JsonDocument, addresses: readonly Address[]): string[] {
  return addresses.map((address) => sourceAt(document, pathOf(document.root, address)));
}

function insertEdits({ root }: JsonDocument, sources: readonly string[], to: Address): JsonEdit[] {
  return sources.map((source, offset) => ({ op: 'insert', path: pathOf(root, sibling(to, offset)), source }));
}

function removeEdits({ root }: JsonDocument, addresses: readonly Address[]): JsonEdit[] {
  return addresses.toReversed().map((address) => ({ op: 'remove', path: pathOf(root, address) }));
}

function componentsInClip(clip: string): { name: string; source: string }[] {
  const document = tryParse(() => parseJson(clip));
  if (document instanceof ParseError) return [];
  const paths = document.root.kind === 'array' ? document.root.entries.map(({ key }) => [key]) : [[]];
  const found = paths.map((path) => ({
    name: stringAt(nodeAt(document.root, path), ['name']) ?? '',
    source: sourceAt(document, path),
  }));
  return found.every(({ name }) => name !== '') ? found : [];
}

export const structure: Structure = {
  outline: memoize((root: JsonNode): Outline => ({ slots: [slotOf(parseComponents(root))] })),
  pathOf,
  addressAt: (root, path) => {
    const address = stepsInto([parseComponents(root)], path);
    return address.length > 0 ? address : undefined;
  },
  keys: {
    of: (root, address) => componentAt(root, address)?.id,
    rename: ({ root }, address, to) => {
      if (to === '') throw new EditRefused('A name cannot be empty.');
      if (findLayer(structure.outline(root), to)) throw new EditRefused(`“${to}” is in use already.`);
      return [{ op: 'set', path: [...pathOf(root, address), 'props', 'testID'], source: JSON.stringify(to) }];
    },
  },
  insert: (document, name, to) => {
    const component = { name, ...COMPONENTS.get(name)?.example };
    return insertEdits(document, [printBlock(component, styleOf(document), (object) => object === component)], to);
  },
  move: (document, from, to) =>
    moveEdits(pathOf(document.root, from), pathOf(document.root, to), sourcesAt(document, [from]).join()),
  remove: (document, address) => removeEdits(document, [address]),
  duplicate: (document, address) => insertEdits(document, sourcesAt(document, [address]), sibling(address, 1)),
  copy: (document, addresses) => printList(sourcesAt(document, addresses), styleOf(document)),
  typesIn: (clip) => componentsInClip(clip).map(({ name }) => name),
  paste: (document, clip, to) =>
    insertEdits(
      document,
      componentsInClip(clip).map(({ source }) => source),
      to,
    ),
  wrap: (document, addresses, name) => {
    const style = styleOf(document);
    const wrapper = printMembers(
      { name: JSON.stringify(name), content: printList(sourcesAt(document, addresses), style) },
      style,
    );
    return [...removeEdits(document, addresses), ...insertEdits(document, [wrapper], addresses[0] ?? [])];
  },
  unwrap: (document, address) => {
    const inside = componentAt(document.root, address)?.lists[0]?.parts ?? [];
    return [
      ...removeEdits(document, [address]),
      ...insertEdits(
        document,
        inside.map(({ path }) => sourceAt(document, path)),
        address,
      ),
    ];
  },
};
