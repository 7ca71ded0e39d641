import { entriesOf, type JsonNode, nodeAt, stringAt } from '../../document/json-tree';

/** An element before and after an edit. */
export interface ElementChange {
  readonly was: JsonNode;
  readonly now: JsonNode;
}

/**
 * The elements that an edit to a file of one tree changed, by key, provided that each element kept its parent. That is
 * so for most edits, and what is made from the tree can then be mended along one path.
 */
export function findElementChanges(before: JsonNode, after: JsonNode): Map<string, ElementChange> | undefined {
  const old = entriesOf(nodeAt(before, ['elements']), 'object');
  const entries = entriesOf(nodeAt(after, ['elements']), 'object');
  const root = stringAt(after, ['root']);
  if (root === undefined || root !== stringAt(before, ['root']) || old.length !== entries.length) return undefined;

  const changes = new Map<string, ElementChange>();
  const fits = entries.every(({ key, node: now }, index) => {
    const entry = old[index];
    if (entry?.key !== key) return false;
    if (entry.node === now) return true;
    changes.set(String(key), { was: entry.node, now });
    return holdsTheSame(entry.node, now);
  });
  return fits ? changes : undefined;
}

function holdsTheSame(was: JsonNode, now: JsonNode): boolean {
  const isKept = (key: string): boolean => nodeAt(was, [key]) === nodeAt(now, [key]);
  const sorted = (element: JsonNode): string => JSON.stringify(childrenAsWritten(element).sort());
  return isKept('slots') && isKept('repeat') && (isKept('children') || sorted(was) === sorted(now));
}

export function childrenAsWritten(element: JsonNode): (string | undefined)[] {
  return entriesOf(nodeAt(element, ['children']), 'array').map(({ node }) => stringAt(node, []));
}

/** For each key, the keys of the elements that hold it. */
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
