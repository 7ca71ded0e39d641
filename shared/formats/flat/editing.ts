import { applyEdits, EditRefused, type JsonEdit, moveEdits } from '../../document/json-edit';
import { entriesOf, type JsonDocument, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../document/json-tree';
import { parseJson } from '../../document/parse-json';
import { sourceAt, styleOf } from '../../document/text-style';
import type { Structure } from '../interface/capabilities';
import { uniqueName } from '../refactoring/names';
import { type Address, sibling } from '../interface/outline';
import {
  type Clip,
  clipFrom,
  clipFromTemplates,
  keysUnder,
  keyReferenceEdits,
  printClip,
  readClip,
  type ElementTemplate,
  withFreshKeys,
} from './clipboard';
import { CHILDREN, childKeysOf, elementsOf, FlatOutline, type FlatOutlineOptions, listsOf } from './outline';
import { type AppPartGroup, type ElementTree, treesIn, rootsOf } from './trees';

export interface FlatEditingOptions extends FlatOutlineOptions {
  /** What the palette's item of that id adds. With `isBare`, a container comes with nothing in it. */
  templateFor(item: string, isBare?: boolean): ElementTemplate;
  /** A new member of a group, by the palette's id for it. */
  newPart?(item: string): { readonly key: string; readonly source: string } | undefined;
  /** What else must change when the part at `path` gets another key. */
  followPart?(root: JsonNode, path: JsonPath, to: string): JsonEdit[];
}

/** The structural half of a flat format. Every operation keeps `elements` and the lists of keys in step. */
export function flatStructure(shape: FlatEditingOptions): Structure {
  const outline = new FlatOutline(shape);
  const editing = (document: JsonDocument): FlatEdits => new FlatEdits(shape, outline, document);
  return {
    outline: outline.of,
    pathOf: (root, address) => outline.layerSourceAt(root, address).path,
    addressAt: (root, path) => outline.addressAt(root, path),
    insert: (document, item, to) => editing(document).insert(item, to),
    move: (document, from, to) => editing(document).move(from, to),
    remove: (document, address) => editing(document).remove(address),
    duplicate: (document, address) => editing(document).duplicate(address),
    copy: (document, addresses) => printClip(editing(document).clip(addresses)),
    typesIn: (text) => {
      const { tops = [], sources } = readClip(text) ?? {};
      return tops.map((key) => stringAt(parseJson(sources?.get(key) ?? '{}').root, ['type']) ?? '');
    },
    paste: (document, text, to) => editing(document).insertClip(readClip(text) ?? { tops: [], sources: new Map() }, to),
    wrap: (document, addresses, type) => editing(document).wrap(addresses, type),
    unwrap: (document, address) => editing(document).unwrap(address),
    keys: {
      of: (root, address) => {
        const { path, isMention } = outline.layerSourceAt(root, address);
        return isMention || path.length === 0 ? undefined : String(path.at(-1));
      },
      rename: (document, address, to) => editing(document).rename(address, to),
    },
  };
}

class FlatEdits {
  readonly #root: JsonNode;

  constructor(
    private readonly shape: FlatEditingOptions,
    private readonly outline: FlatOutline,
    private readonly document: JsonDocument,
  ) {
    this.#root = document.root;
  }

  insert(item: string, to: Address): JsonEdit[] {
    const [holder, part] = [this.outline.slotSourceAt(this.#root, to), this.shape.newPart?.(item)];
    if (part && holder?.kind === 'group') return [this.#addPart(holder.group, part.key, part.source)];
    if (part) throw new EditRefused(`A ${item} goes beside the others of its kind.`);
    return this.insertClip(clipFromTemplates([this.shape.templateFor(item)], styleOf(this.document)), to);
  }

  clip(addresses: readonly Address[]): Clip {
    const chosen = addresses.map((address) => this.#elementAt(address));
    const clips = chosen.map(({ tree, key }) => clipFrom(this.document, tree, [key]));
    return { tops: chosen.map(({ key }) => key), sources: new Map(clips.flatMap(({ sources }) => [...sources])) };
  }

  insertClip(clip: Clip, to: Address, isTaken = this.#isTaken()): JsonEdit[] {
    const { tops, sources } = withFreshKeys(clip, isTaken);
    const tree = this.#treeAt(to);
    const written = Array.from(sources, ([key, source]): JsonEdit => ({ op: 'set', path: pathTo(tree, key), source }));
    return [...this.#attach(tops, to), ...written];
  }

  move(from: Address, to: Address): JsonEdit[] {
    const { tree, key } = this.#elementAt(from);
    const target = this.#treeAt(to);
    if (target.name !== tree.name) {
      const isTaken = (name: string): boolean => elementsOf(this.#root, target).has(name);
      return [...this.insertClip(this.clip([from]), to, isTaken), ...this.remove(from)];
    }
    const [origin, gap] = [this.#mentionAt(from), this.#mentionAt(to)];
    return origin && gap
      ? moveEdits(origin, gap, JSON.stringify(key))
      : [...this.#detach(from), ...this.#attach([key], to)];
  }

  /** An element that something else still mentions stays. */
  remove(address: Address): JsonEdit[] {
    const { tree, key, path, isMention } = this.outline.layerSourceAt(this.#root, address);
    if (!tree) return [{ op: 'remove', path }];
    const detaching = this.#detach(address);
    if (isMention || key === undefined) return detaching;

    const { root } = applyEdits(this.document, detaching).document;
    const elements = elementsOf(root, tree);
    const doomed = keysUnder(elements, [key]);
    const others = [...elements.keys()].filter((other) => !doomed.has(other));
    const kept = keysUnder(elements, [...others, ...rootsOf(root, tree).map((start) => start.key)]);
    const gone = [...doomed].filter((other) => !kept.has(other));
    return [...detaching, ...gone.map((other): JsonEdit => ({ op: 'remove', path: pathTo(tree, other) }))];
  }

  duplicate(address: Address): JsonEdit[] {
    const holder = this.outline.slotSourceAt(this.#root, address);
    if (holder?.kind !== 'group') return this.insertClip(this.clip([address]), sibling(address, 1));
    const { path } = this.outline.layerSourceAt(this.#root, address);
    return [this.#addPart(holder.group, String(path.at(-1)), sourceAt(this.document, path))];
  }

  wrap(addresses: readonly Address[], type: string): JsonEdit[] {
    const [first = []] = addresses;
    const template = clipFromTemplates([this.shape.templateFor(type, true)], styleOf(this.document));
    const [key = ''] = withFreshKeys(template, this.#isTaken()).tops;
    const children = [...pathTo(this.#treeAt(first), key), CHILDREN];
    return [
      ...addresses.toReversed().flatMap((address) => this.#detach(address)),
      ...this.insertClip(template, first),
      ...addresses.map((address, index): JsonEdit => {
        return { op: 'insert', path: [...children, index], source: JSON.stringify(this.#elementAt(address).key) };
      }),
    ];
  }

  unwrap(address: Address): JsonEdit[] {
    const { tree, key } = this.#elementAt(address);
    const elements = elementsOf(this.#root, tree);
    const element = elements.get(key);
    const children = (element && listsOf(element).get(CHILDREN))?.filter((child) => child !== undefined) ?? [];
    const isShared = [...elements.values()].flatMap(childKeysOf).filter((child) => child === key).length > 1;
    const removal: JsonEdit[] = isShared ? [] : [{ op: 'remove', path: pathTo(tree, key) }];
    return [...this.#detach(address), ...this.#attach(children, address), ...removal];
  }

  rename(address: Address, to: string): JsonEdit[] {
    const { tree, key, path } = this.outline.layerSourceAt(this.#root, address);
    if (to === '') throw new EditRefused('A name cannot be empty.');
    const renaming: JsonEdit = { op: 'rename', path, key: to };
    if (!tree || key === undefined) return [...(this.shape.followPart?.(this.#root, path, to) ?? []), renaming];

    const asRoot = rootsOf(this.#root, tree)
      .filter((start) => start.key === key)
      .map((start): JsonEdit => ({ op: 'set', path: start.path, source: JSON.stringify(to) }));
    const renamed = new Map([[key, to]]);
    const mentions = [...elementsOf(this.#root, tree)].flatMap(([other, element]) =>
      keyReferenceEdits(element, pathTo(tree, other), renamed),
    );
    return [...asRoot, ...mentions, renaming];
  }

  #addPart({ path }: AppPartGroup, wanted: string, source: string): JsonEdit {
    const taken = entriesOf(nodeAt(this.#root, path), 'object').map(({ key }) => key);
    return { op: 'set', path: [...path, uniqueName(wanted, (name) => taken.includes(name), '-')], source };
  }

  #attach(keys: readonly string[], to: Address): JsonEdit[] {
    const holder = this.outline.slotSourceAt(this.#root, to);
    if (holder?.kind === 'root')
      return [{ op: 'set', path: [...holder.tree.path, 'root'], source: JSON.stringify(keys[0]) }];
    return keys.flatMap((key, offset): JsonEdit[] => {
      const path = this.#mentionAt(sibling(to, offset));
      return path ? [{ op: 'insert', path, source: JSON.stringify(key) }] : [];
    });
  }

  #detach(address: Address): JsonEdit[] {
    const [holder, path] = [this.outline.slotSourceAt(this.#root, address), this.#mentionAt(address)];
    if (holder?.kind === 'root') return [{ op: 'set', path: [...holder.tree.path, 'root'], source: '""' }];
    return path ? [{ op: 'remove', path }] : [];
  }

  /** The place in a list of keys that an address stands for. */
  #mentionAt(address: Address): JsonPath | undefined {
    const holder = this.outline.slotSourceAt(this.#root, address);
    return holder?.kind === 'list' ? [...holder.path, address.at(-1)?.index ?? 0] : undefined;
  }

  #treeAt(address: Address): ElementTree {
    const holder = this.outline.slotSourceAt(this.#root, address);
    if (!holder || holder.kind === 'group') throw new EditRefused('Only elements can go here.');
    return holder.tree;
  }

  #elementAt(address: Address): { tree: ElementTree; key: string } {
    const { tree, key } = this.outline.layerSourceAt(this.#root, address);
    if (!tree || key === undefined)
      throw new EditRefused('Only elements can be moved and copied. Duplicate it instead.');
    return { tree, key };
  }

  /** New keys are unique in the whole file, and do not take up a mention of an element that is missing. */
  #isTaken(): (key: string) => boolean {
    const all = treesIn(this.shape.appOf(this.#root)).flatMap((tree) => [...elementsOf(this.#root, tree)]);
    const taken = new Set(all.flatMap(([key, element]) => [key, ...childKeysOf(element)]));
    return (key) => taken.has(key);
  }
}

function pathTo(tree: ElementTree, key: string): JsonPath {
  return [...tree.path, 'elements', key];
}
