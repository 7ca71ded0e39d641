import { entriesOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../document/json-tree';
import { memoize } from '../../util/memoize';

/** An object with a `root` key and a map of `elements`, which name their `children` by key. */
export interface ElementTree {
  /** Distinguishes it from the file's other trees. */
  readonly name: string;
  readonly path: JsonPath;
}

/** A part of an app that is not an element, such as a route. Its layer contains trees and other parts. */
export interface AppPart {
  readonly id: string;
  readonly type: string;
  readonly summary: string;
  readonly path: JsonPath;
  readonly trees: readonly (ElementTree & { readonly label?: string })[];
  readonly groups: readonly AppPartGroup[];
}

/** An object whose members are parts of one type. */
export interface AppPartGroup {
  readonly label: string;
  readonly type: string;
  readonly path: JsonPath;
  readonly parts: readonly AppPart[];
}

export const WHOLE_FILE: ElementTree = { name: '', path: [] };

/** Elements nested deeper than this are not drawn. */
export const MAX_NESTING = 200;

export const elementsIn = memoize(
  (elements: JsonNode): ReadonlyMap<string, JsonNode> =>
    new Map(entriesOf(elements, 'object').map(({ key, node }) => [String(key), node])),
);

function partsIn(part: AppPart): AppPart[] {
  return [part, ...part.groups.flatMap(({ parts }) => parts.flatMap(partsIn))];
}

export function treesIn(app: AppPart | undefined): readonly ElementTree[] {
  return app ? partsIn(app).flatMap(({ trees }) => trees) : [WHOLE_FILE];
}

export type IdOf = (tree: ElementTree, key: string) => string;

/** A layer's id is its element's key. Where an earlier tree of the file has that key too, the tree's name is added. */
export function layerIds(app: AppPart | undefined, keysOf: (tree: ElementTree) => Iterable<string>): IdOf {
  if (!app) return (_, key) => key;
  const owners = new Map<string, string | undefined>(partsIn(app).map(({ id }) => [id, undefined]));
  for (const tree of treesIn(app)) {
    for (const key of keysOf(tree)) if (!owners.has(key)) owners.set(key, tree.name);
  }
  return (tree, key) => (owners.get(key) === tree.name || !owners.has(key) ? key : `${key} (${tree.name})`);
}

/** The keys that a tree can start at, and where each is written. Mythik can have one for each platform. */
export function rootsOf(root: JsonNode, tree: ElementTree): { key: string; path: JsonPath }[] {
  const path = [...tree.path, 'root'];
  const platforms = entriesOf(nodeAt(root, [...path, '$platform']), 'object').map(({ key }) => [
    ...path,
    '$platform',
    key,
  ]);
  return [path, ...platforms].flatMap((at) => {
    const key = stringAt(root, at);
    return key === undefined ? [] : { key, path: at };
  });
}
