import { entriesOf, entryOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../document/json-tree';
import { memoize } from '../../util/memoize';
import { runToCompletion, type SlicedTask } from '../../util/time-slicing';
import { PathIndex } from '../../document/path-index';
import { pluralize } from '../diagnostics/report';
import {
  error,
  fix,
  type NodeDiagnostic,
  replaceValueFix,
  findSimilarName,
  warning,
  withBasePath,
} from '../diagnostics/node-diagnostic';
import { keysUnder } from './clipboard';
import { childKeysOf, elementsOf, listPath, listsOf } from './outline';
import { MAX_NESTING, type ElementTree, layerIds, type AppPart, rootsOf, treesIn } from './trees';
import { mayHaveMoreElements, mayHaveMoreReferences } from './unknown-structure';

/** Paths are relative to the element. */
const shapeDiagnostics = memoize((element: JsonNode): NodeDiagnostic[] => {
  const malformed = (message: string, path: JsonPath): NodeDiagnostic => error('malformed', message, path);
  if (element.kind !== 'object') return [malformed('An element must be an object with a “type”.', [])];
  const isWrong = (path: JsonPath, kind: JsonNode['kind']): boolean =>
    ![kind, 'null', undefined].includes(nodeAt(element, path)?.kind);

  const lists = [...listsOf(element)].flatMap(([slot, keys]) => {
    const path = listPath(slot);
    if (isWrong(path, 'array')) {
      const only = stringAt(element, path);
      const quickFix = only === undefined ? undefined : fix('Put it in a list', { copy: path, to: path, inside: 0 });
      return [{ ...malformed(`“${slot}” must be a list of element keys.`, path), fix: quickFix }];
    }
    const message = 'A child must be an element key. Define the element itself in “elements”.';
    return keys.flatMap((key, index) => (key === undefined ? malformed(message, [...path, index]) : []));
  });
  return [
    ...(stringAt(element, ['type']) ? [] : [malformed('An element needs a “type”.', ['type'])]),
    ...['props', 'slots', 'on'].flatMap((key) =>
      isWrong([key], 'object') ? malformed(`“${key}” must be an object.`, [key]) : [],
    ),
    ...lists,
  ];
});

/** Checks a tree's structure: its root, missing children, cycles and orphans. */
export function structureDiagnostics(root: JsonNode, tree: ElementTree): NodeDiagnostic[] {
  return runToCompletion(structureDiagnosticsInSlices(root, tree));
}

export function* structureDiagnosticsInSlices(root: JsonNode, tree: ElementTree): SlicedTask<NodeDiagnostic[]> {
  const spec = nodeAt(root, tree.path);
  if (nodeAt(spec, ['elements'])?.kind !== 'object') {
    return [error('malformed', 'A spec needs “elements”: an object of elements by key.', [...tree.path, 'elements'])];
  }
  const elements = elementsOf(root, tree);
  const rootKeys = rootsOf(root, tree).map(({ key }) => key);
  const isOpenEnded = mayHaveMoreElements(root, tree);
  const groups = isOpenEnded && rootKeys.length > 0 ? [] : [rootDiagnostics(spec, rootKeys, elements)];
  for (const [key, element] of elements) {
    const ofElement = [...shapeDiagnostics(element), ...(isOpenEnded ? [] : missingChildren(element, elements))];
    groups.push(ofElement.map((diagnostic) => withBasePath(['elements', key], diagnostic)));
    yield;
  }
  groups.push(yield* cycleDiagnostics(elements));
  if (!mayHaveMoreReferences(root, tree)) groups.push(orphanDiagnostics(elements, rootKeys));
  return groups.flat().map((diagnostic) => withBasePath(tree.path, diagnostic));
}

function rootDiagnostics(
  spec: JsonNode | undefined,
  rootKeys: readonly string[],
  elements: ReadonlyMap<string, JsonNode>,
): NodeDiagnostic[] {
  const absent = rootKeys.find((key) => !elements.has(key));
  if (rootKeys.length > 0 && absent === undefined) return [];
  const referenced = new Set([...elements.values()].flatMap(childKeysOf));
  const candidates = [...elements.keys()].filter((key) => !referenced.has(key));
  const quickFix =
    candidates.length === 1 && rootKeys.length <= 1 ? replaceValueFix(['root'], candidates[0]) : undefined;
  if (absent)
    return [error('root-not-found', `The root “${absent}” is not in “elements”.`, ['root'], { fix: quickFix })];
  const path = entryOf(spec, 'root') ? ['root'] : [];
  return [error('missing-root', 'The spec needs a “root”: the key of its outermost element.', path, { fix: quickFix })];
}

const keysOf = memoize((elements: ReadonlyMap<string, JsonNode>): string[] => [...elements.keys()]);

function missingChildren(element: JsonNode, elements: ReadonlyMap<string, JsonNode>): NodeDiagnostic[] {
  return [...listsOf(element)].flatMap(([slot, keys]) =>
    keys.flatMap((key, index) => {
      if (key === undefined || elements.has(key)) return [];
      const path = [...listPath(slot), index];
      const quickFix = replaceValueFix(path, findSimilarName(key, keysOf(elements)));
      return error('missing-child', `There is no element “${key}”.`, path, { fix: quickFix });
    }),
  );
}

/** Uses an explicit stack, since a chain of elements can be deeper than the call stack. */
function* cycleDiagnostics(elements: ReadonlyMap<string, JsonNode>): SlicedTask<NodeDiagnostic[]> {
  const diagnostics: NodeDiagnostic[] = [];
  const heights = new Map<string, number>();
  const open = new Set<string>();
  const stack = [...elements.keys()].reverse();

  for (let key = stack.at(-1); key !== undefined; key = stack.at(-1)) {
    yield;
    const element = elements.get(key);
    const children = childKeysOf(element).filter((child) => elements.has(child));
    if (!heights.has(key) && !open.has(key) && element) {
      open.add(key);
      diagnostics.push(...cyclesFrom(key, element, open));
      for (const child of children.toReversed()) if (!open.has(child)) stack.push(child);
      continue;
    }
    stack.pop();
    if (!open.delete(key)) continue;
    const height = children.reduce((tallest, child) => Math.max(tallest, heights.get(child) ?? 0), 0) + 1;
    heights.set(key, height);
    if (height === MAX_NESTING + 1) {
      diagnostics.push(
        error('too-deep', `Elements nest more than ${MAX_NESTING} deep under “${key}”.`, ['elements', key]),
      );
    }
  }
  return diagnostics;
}

function cyclesFrom(key: string, element: JsonNode, open: ReadonlySet<string>): NodeDiagnostic[] {
  return [...listsOf(element).keys()].flatMap((slot) =>
    entriesOf(nodeAt(element, listPath(slot)), 'array').flatMap(({ key: index, node }) => {
      if (node.kind !== 'string' || !open.has(node.value)) return [];
      const message = `“${node.value}” contains itself through “${key}”, which would freeze the app.`;
      return error('cycle', message, ['elements', key, ...listPath(slot), index]);
    }),
  );
}

function orphanDiagnostics(elements: ReadonlyMap<string, JsonNode>, rootKeys: readonly string[]): NodeDiagnostic[] {
  const reached = keysUnder(elements, rootKeys);
  if (reached.size === 0 || reached.size === elements.size) return [];
  const orphans = [...elements.keys()].filter((key) => !reached.has(key));
  const referenced = new Set(orphans.flatMap((key) => childKeysOf(elements.get(key))));
  return orphans
    .filter((key) => !referenced.has(key))
    .map((key) => {
      const inside = keysUnder(elements, [key]).size - 1;
      const subject = inside > 0 ? `“${key}”, with ${pluralize(inside, 'element')} in it,` : `“${key}”`;
      return warning(
        'orphaned-element',
        `${subject} is not attached to the root, so it never shows.`,
        ['elements', key],
        { within: 'key' },
      );
    });
}

/** Returns a function that finds the layer id of the element containing a path. */
export function layerAround(root: JsonNode, app: AppPart | undefined): (path: JsonPath) => string | undefined {
  const idOf = layerIds(app, (tree) => elementsOf(root, tree).keys());
  const trees = treesIn(app);
  const positions = new PathIndex();
  for (const [position, tree] of trees.entries()) positions.add([...tree.path, 'elements'], position);
  return (path) => {
    const tree = trees[positions.above(path)];
    const key = tree && path[tree.path.length + 1];
    return tree && key !== undefined ? idOf(tree, String(key)) : undefined;
  };
}
