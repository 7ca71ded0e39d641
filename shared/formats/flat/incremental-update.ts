import { entriesOf, type JsonNode, nodeAt, stringAt } from '../../document/json-tree';

/** An element before and after an edit. */
export interface ElementChange {
  readonly oldNode: JsonNode;
  readonly newNode: JsonNode;
}

/**
 * The elements that an edit changed in a single-tree file, by key. Undefined unless every element kept its parent. That
 * is true of most edits, and data derived from the tree can then be updated incrementally.
 */
export function findElementChanges(before: JsonNode, after: JsonNode): Map<string, ElementChange> | undefined {
  const old = entriesOf(nodeAt(before, ['elements']), 'object');
  const entries = entriesOf(nodeAt(after, ['elements']), 'object');
  const root = stringAt(after, ['root']);
  if (root === undefined || root !== stringAt(before, ['root']) || old.length !== entries.length) return undefined;

  const changes = new Map<string, ElementChange>();
  const isIncremental = entries.every(({ key, node: newNode }, index) => {
    const entry = old[index];
    if (entry?.key !== key) return false;
    if (entry.node === newNode) return true;
    changes.set(String(key), { oldNode: entry.node, newNode });
    return hasSameChildren(entry.node, newNode);
  });
  return isIncremental ? changes : undefined;
}

function hasSameChildren(oldNode: JsonNode, newNode: JsonNode): boolean {
  const isUnchanged = (key: string): boolean => nodeAt(oldNode, [key]) === nodeAt(newNode, [key]);
  const sorted = (element: JsonNode): string => JSON.stringify(childrenAsWritten(element).sort());
  return (
    isUnchanged('slots') && isUnchanged('repeat') && (isUnchanged('children') || sorted(oldNode) === sorted(newNode))
  );
}

export function childrenAsWritten(element: JsonNode): (string | undefined)[] {
  return entriesOf(nodeAt(element, ['children']), 'array').map(({ node }) => stringAt(node, []));
}

/** For each key, the keys of its parents. */
export function parentsFrom(children: Iterable<readonly [string, readonly string[]]>): Map<string, string[]> {
  const parents = new Map<string, string[]>();
  for (const [parent, keys] of children) {
    for (const key of keys) {
      if (!parents.get(key)?.push(parent)) parents.set(key, [parent]);
    }
  }
  return parents;
}

export function withAncestors(keys: Iterable<string>, parents: ReadonlyMap<string, readonly string[]>): Set<string> {
  const all = new Set(keys);
  for (const key of all) for (const parent of parents.get(key) ?? []) all.add(parent);
  return all;
}
