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
  /** The template for a palette item. With `isBare`, a container has no children. */
  templateFor(item: string, isBare?: boolean): ElementTemplate;
  /** A new member of a group, by the palette's id for it. */
  newPart?(item: string): { readonly key: string; readonly source: string } | undefined;
  /** The follow-up edits for renaming the part at `path`. */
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
      const { rootKeys = [], sources } = readClip(text) ?? {};
      return rootKeys.map((key) => stringAt(parseJson(sources?.get(key) ?? '{}').root, ['type']) ?? '');
    },
    paste: (document, text, to) =>
      editing(document).insertClip(readClip(text) ?? { rootKeys: [], sources: new Map() }, to),
    wrap: (document, addresses, type) => editing(document).wrap(addresses, type),
    unwrap: (document, address) => editing(document).unwrap(address),
    keys: {
      of: (root, address) => {
        const { path, isReference } = outline.layerSourceAt(root, address);
        return isReference || path.length === 0 ? undefined : String(path.at(-1));
      },
      rename: (document, address, to) => editing(document).rename(address, to),
    },
  };
}

class FlatEdits {
  readonly #root: JsonNode;

  constructor(
    private readonly options: FlatEditingOptions,
    private readonly outline: FlatOutline,
    private readonly document: JsonDocument,
  ) {
    this.#root = document.root;
  }

  insert(item: string, to: Address): JsonEdit[] {
    const [slotSource, part] = [this.outline.slotSourceAt(this.#root, to), this.options.newPart?.(item)];
    if (part && slotSource?.kind === 'group') return [this.#addPart(slotSource.group, part.key, part.source)];
    if (part) throw new EditRefused(`A ${item} can only be added to the list of ${item}s.`);
    return this.insertClip(clipFromTemplates([this.options.templateFor(item)], styleOf(this.document)), to);
  }

  clip(addresses: readonly Address[]): Clip {
    const chosen = addresses.map((address) => this.#elementAt(address));
    const clips = chosen.map(({ tree, key }) => clipFrom(this.document, tree, [key]));
    return { rootKeys: chosen.map(({ key }) => key), sources: new Map(clips.flatMap(({ sources }) => [...sources])) };
  }

  insertClip(clip: Clip, to: Address, isTaken = this.#isTaken()): JsonEdit[] {
    const { rootKeys, sources } = withFreshKeys(clip, isTaken);
    const tree = this.#treeAt(to);
    const elementEdits = Array.from(sources, ([key, source]): JsonEdit => ({
      op: 'set',
      path: pathTo(tree, key),
      source,
    }));
    return [...this.#attach(rootKeys, to), ...elementEdits];
  }

  move(from: Address, to: Address): JsonEdit[] {
    const slotSource = this.outline.slotSourceAt(this.#root, from);
    if (slotSource?.kind === 'group') return this.#reorderPart(slotSource.group, from, to);
    const { tree, key } = this.#elementAt(from);
    const target = this.#treeAt(to);
    if (target.name !== tree.name) {
      const isTaken = (name: string): boolean => elementsOf(this.#root, target).has(name);
      return [...this.insertClip(this.clip([from]), to, isTaken), ...this.remove(from)];
    }
    const [origin, destination] = [this.#referencePathAt(from), this.#referencePathAt(to)];
    return origin && destination
      ? moveEdits(origin, destination, JSON.stringify(key))
      : [...this.#detach(from), ...this.#attach([key], to)];
  }

  /** An element that is still referenced elsewhere is kept. */
  remove(address: Address): JsonEdit[] {
    const { tree, key, path, isReference } = this.outline.layerSourceAt(this.#root, address);
    if (!tree) return [{ op: 'remove', path }];
    const detachEdits = this.#detach(address);
    if (isReference || key === undefined) return detachEdits;

    const { root } = applyEdits(this.document, detachEdits).document;
    const elements = elementsOf(root, tree);
    const subtree = keysUnder(elements, [key]);
    const others = [...elements.keys()].filter((other) => !subtree.has(other));
    const stillReferenced = keysUnder(elements, [...others, ...rootsOf(root, tree).map((start) => start.key)]);
    const removed = [...subtree].filter((other) => !stillReferenced.has(other));
    return [...detachEdits, ...removed.map((other): JsonEdit => ({ op: 'remove', path: pathTo(tree, other) }))];
  }

  duplicate(address: Address): JsonEdit[] {
    const slotSource = this.outline.slotSourceAt(this.#root, address);
    if (slotSource?.kind !== 'group') return this.insertClip(this.clip([address]), sibling(address, 1));
    const { path } = this.outline.layerSourceAt(this.#root, address);
    return [this.#addPart(slotSource.group, String(path.at(-1)), sourceAt(this.document, path))];
  }

  wrap(addresses: readonly Address[], type: string): JsonEdit[] {
    const [first = []] = addresses;
    const template = clipFromTemplates([this.options.templateFor(type, true)], styleOf(this.document));
    const [key = ''] = withFreshKeys(template, this.#isTaken()).rootKeys;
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
    const renameEdit: JsonEdit = { op: 'rename', path, key: to };
    if (!tree || key === undefined) return [...(this.options.followPart?.(this.#root, path, to) ?? []), renameEdit];

    const asRoot = rootsOf(this.#root, tree)
      .filter((start) => start.key === key)
      .map((start): JsonEdit => ({ op: 'set', path: start.path, source: JSON.stringify(to) }));
    const renamed = new Map([[key, to]]);
    const referenceEdits = [...elementsOf(this.#root, tree)].flatMap(([other, element]) =>
      keyReferenceEdits(element, pathTo(tree, other), renamed),
    );
    return [...asRoot, ...referenceEdits, renameEdit];
  }

  #reorderPart({ parts }: AppPartGroup, from: Address, to: Address): JsonEdit[] {
    const { path } = this.outline.layerSourceAt(this.#root, from);
    const before = parts[to.at(-1)?.index ?? parts.length]?.path.at(-1)?.toString();
    return [
      { op: 'remove', path },
      { op: 'insert', path, source: sourceAt(this.document, path), before },
    ];
  }

  #addPart({ path }: AppPartGroup, wanted: string, source: string): JsonEdit {
    const taken = entriesOf(nodeAt(this.#root, path), 'object').map(({ key }) => key);
    return { op: 'set', path: [...path, uniqueName(wanted, (name) => taken.includes(name), '-')], source };
  }

  #attach(keys: readonly string[], to: Address): JsonEdit[] {
    const slotSource = this.outline.slotSourceAt(this.#root, to);
    if (slotSource?.kind === 'root')
      return [{ op: 'set', path: [...slotSource.tree.path, 'root'], source: JSON.stringify(keys[0]) }];
    return keys.flatMap((key, offset): JsonEdit[] => {
      const path = this.#referencePathAt(sibling(to, offset));
      return path ? [{ op: 'insert', path, source: JSON.stringify(key) }] : [];
    });
  }

  #detach(address: Address): JsonEdit[] {
    const [slotSource, path] = [this.outline.slotSourceAt(this.#root, address), this.#referencePathAt(address)];
    if (slotSource?.kind === 'root') return [{ op: 'set', path: [...slotSource.tree.path, 'root'], source: '""' }];
    return path ? [{ op: 'remove', path }] : [];
  }

  /** The path of the entry in a list of child keys that an address refers to. */
  #referencePathAt(address: Address): JsonPath | undefined {
    const slotSource = this.outline.slotSourceAt(this.#root, address);
    return slotSource?.kind === 'list' ? [...slotSource.path, address.at(-1)?.index ?? 0] : undefined;
  }

  #treeAt(address: Address): ElementTree {
    const slotSource = this.outline.slotSourceAt(this.#root, address);
    if (!slotSource || slotSource.kind === 'group') throw new EditRefused('Only elements can go here.');
    return slotSource.tree;
  }

  #elementAt(address: Address): { tree: ElementTree; key: string } {
    const { tree, key } = this.outline.layerSourceAt(this.#root, address);
    if (!tree || key === undefined)
      throw new EditRefused('Only elements can be moved and copied. Duplicate it instead.');
    return { tree, key };
  }

  /** New keys must be unique in the whole file, and must not match a reference to a missing element. */
  #isTaken(): (key: string) => boolean {
    const all = treesIn(this.options.appOf(this.#root)).flatMap((tree) => [...elementsOf(this.#root, tree)]);
    const taken = new Set(all.flatMap(([key, element]) => [key, ...childKeysOf(element)]));
    return (key) => taken.has(key);
  }
}

function pathTo(tree: ElementTree, key: string): JsonPath {
  return [...tree.path, 'elements', key];
}
