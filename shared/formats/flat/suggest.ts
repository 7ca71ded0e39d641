import { type JsonNode, type JsonPath, nodeAt, startsWithPath, stringAt } from '../../document/json-tree';
import { itemsOf, type Json, memberOf, plainValue } from '../../document/plain-json';
import { keysOfPointer } from '../../document/pointer';
import type { Suggestion, Suggestions } from '../interface/authoring';
import { childKeysOf, elementsOf } from './outline';
import { POINTER_KEYS, pointersUsedIn, statePointers } from './state-paths';
import type { ElementTree } from './trees';

export function createSuggestion(text: string, detail = ''): Suggestion {
  return { text, label: text, detail: detail.slice(0, 40) };
}

function statesOf(root: JsonNode, tree: ElementTree | undefined): Json[] {
  const nodes = [['state'], ['sharedState'], [...(tree?.path ?? []), 'state']].map((path) => nodeAt(root, path));
  return [...new Set(nodes)].flatMap((node) => (node ? [plainValue(node)] : []));
}

/** The pointers declared in the state, with their initial values, followed by those that are only used. */
export function pointersAt(root: JsonNode, tree: ElementTree | undefined): Suggestion[] {
  const declared = new Map(statesOf(root, tree).flatMap((state) => statePointers(state)));
  const used = pointersUsedIn(root).filter((pointer) => !declared.has(pointer) && pointer !== '/');
  return [
    ...Array.from(declared, ([pointer, value]) => createSuggestion(pointer, JSON.stringify(value))),
    ...used.map((pointer) => createSuggestion(pointer)),
  ];
}

/** The fields of the first item of the nearest list that repeats the element. */
function itemFields(root: JsonNode, tree: ElementTree, key: string): Suggestion[] {
  const elements = [...elementsOf(root, tree)];
  const visited = new Set<string>();
  for (let current: string | undefined = key; current !== undefined && !visited.has(current);) {
    const child: string = current;
    visited.add(child);
    const list = stringAt(elementsOf(root, tree).get(child), ['repeat', 'statePath']);
    if (list !== undefined) {
      const lists = statesOf(root, tree).map((state) => keysOfPointer(list).reduce<Json | undefined>(memberOf, state));
      return statePointers(lists.flatMap(itemsOf)[0]).map(([pointer, value]) =>
        createSuggestion(pointer.slice(1), JSON.stringify(value)),
      );
    }
    current = elements.find(([, element]) => childKeysOf(element).includes(child))?.[0];
  }
  return [];
}

/** Completes state paths, item fields and element keys. `formatSuggestions` adds format-specific ones by key. */
export function suggestInFlat(
  { root, trees, path }: { root: JsonNode; trees: readonly ElementTree[]; path: JsonPath },
  before: string,
  formatSuggestions: (key: unknown) => readonly Suggestion[],
): Suggestions {
  const tree = trees.findLast((it) => startsWithPath(path, it.path));
  const [section, element, field] = path.slice(tree?.path.length);
  const [key, parentKey] = [path.at(-1), path.at(-2)];
  const from = (start: number, items: readonly Suggestion[]): Suggestions => ({ start, end: before.length, items });
  const fields = (): Suggestion[] => (tree && section === 'elements' ? itemFields(root, tree, String(element)) : []);

  if (key === '$template') {
    const open = /\$\{[^}]*$/.exec(before);
    const items = [...pointersAt(root, tree), ...fields()].map(({ text, detail }) =>
      createSuggestion(`\${${text}}`, detail),
    );
    return open || before === '' ? from(open?.index ?? 0, items) : from(before.length, []);
  }
  if (POINTER_KEYS.has(key) || (key === '' && (parentKey === 'watch' || parentKey === 'set'))) {
    // The text typed so far counts as a used pointer, and would hide the pointers that start with it.
    return from(
      0,
      pointersAt(root, tree).filter(({ text, detail }) => text !== before || detail !== ''),
    );
  }
  if (key === '$item' || key === '$bindItem' || (key === 'key' && parentKey === 'repeat')) return from(0, fields());
  const namesElement =
    section === 'root' ||
    (section === 'elements' && (field === 'children' || field === 'slots') && typeof key === 'number');
  if (!tree || !namesElement) return from(0, formatSuggestions(key));
  return from(
    0,
    Array.from(elementsOf(root, tree), ([name, node]) => createSuggestion(name, stringAt(node, ['type']))),
  );
}
