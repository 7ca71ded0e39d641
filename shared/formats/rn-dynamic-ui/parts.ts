import { entriesOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../document/json-tree';
import { memoize } from '../../util/memoize';

/** A component of the file. Its id is its `testID`, or else its name and its number among those of that name. */
export interface ComponentNode {
  readonly id: string;
  readonly name: string;
  readonly node: JsonNode;
  readonly path: JsonPath;
  readonly lists: readonly ComponentList[];
}

export interface ComponentList {
  readonly key: string;
  readonly label?: string;
  readonly path: JsonPath;
  readonly parts: readonly ComponentNode[];
}

export const LIST_SLOTS = {
  listHeaderComponent: 'Header',
  listFooterComponent: 'Footer',
  listEmptyComponent: 'When empty',
};

/** The top level, which is a list or an object with `content`. */
export const parseComponents = memoize((root: JsonNode): ComponentList => {
  const taken = new Set<string>();
  const counts = new Map<string, number>();

  const listAt = (container: JsonNode, base: JsonPath, inner: JsonPath): Omit<ComponentList, 'key'> => {
    const path = [...base, ...inner];
    return {
      path,
      parts: entriesOf(nodeAt(container, inner), 'array').map(({ key, node }) => partOf(node, [...path, key])),
    };
  };
  const partOf = (node: JsonNode, path: JsonPath): ComponentNode => {
    const [name = '', given] = [stringAt(node, ['name']), stringAt(node, ['props', 'testID'])];
    counts.set(name, (counts.get(name) ?? 0) + 1);
    const id = given && !taken.has(given) ? given : `${name}-${counts.get(name)}`;
    taken.add(id);
    const slots = Object.entries(name === 'FlatList' ? LIST_SLOTS : {}).map(([key, label]) => ({
      key,
      label,
      ...listAt(node, path, nodeAt(node, [key]) ? [key] : ['props', key]),
    }));
    return { id, name, node, path, lists: [{ key: 'content', ...listAt(node, path, ['content']) }, ...slots] };
  };
  return { key: 'content', ...listAt(root, [], root.kind === 'array' ? [] : ['content']) };
});

export function flattenComponents({ parts }: ComponentList): ComponentNode[] {
  return parts.flatMap((part) => [part, ...part.lists.flatMap(flattenComponents)]);
}
