import { isContainer, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../../document/json-tree';
import { memoize } from '../../../util/memoize';
import { childKeysOf, elementsOf } from '../../flat/outline';
import { rootsOf, type ElementTree } from '../../flat/trees';
import { error, type NodeDiagnostic, warning } from '../../diagnostics/node-diagnostic';
import { formatList } from '../../../util/words';
import type { ResolvedCatalog } from '../catalog/resolved-catalog';

const ITEM_KEYS = new Set<unknown>(['$item', '$bindItem', '$index']);

/** The allowed child types of an element, if its surface limits them. A project's `CoverPage` counts as a `Page`. */
export function acceptedBy({ surface, components }: ResolvedCatalog, type: string): string[] | undefined {
  const { root, underRoot } = surface;
  if (type !== root || !underRoot) return undefined;
  return [...new Set([...underRoot, ...components.keys()])].filter((candidate) =>
    underRoot.some((it) => candidate.endsWith(it)),
  );
}

const firstItemUse = memoize((node: JsonNode): JsonPath | undefined => {
  for (const { key, node: inner } of isContainer(node) ? node.entries : []) {
    const below = ITEM_KEYS.has(key) ? [] : isContainer(inner) && firstItemUse(inner);
    if (below) return [key, ...below];
  }
  return undefined;
});

/** Checks where elements are placed, in a tree that is otherwise valid. */
export function placementDiagnostics(
  root: JsonNode,
  tree: ElementTree,
  resolvedCatalog: ResolvedCatalog,
): NodeDiagnostic[] {
  return [
    ...itemOutsideRepeatDiagnostics(root, tree),
    ...nestingDiagnostics(root, tree, resolvedCatalog),
    ...duplicateSectionDiagnostics(root, tree, resolvedCatalog),
  ];
}

function duplicateSectionDiagnostics(
  root: JsonNode,
  tree: ElementTree,
  { surface }: ResolvedCatalog,
): NodeDiagnostic[] {
  const elements = surface.id === 'email' ? [...elementsOf(root, tree)] : [];
  return ['Head', 'Body'].flatMap((type) =>
    elements
      .filter(([, element]) => stringAt(element, ['type']) === type)
      .slice(1)
      .map(([key]) =>
        warning('misplaced-element', `An email can show only one ${type}.`, [...tree.path, 'elements', key, 'type']),
      ),
  );
}

function itemOutsideRepeatDiagnostics(root: JsonNode, tree: ElementTree): NodeDiagnostic[] {
  const elements = elementsOf(root, tree);
  const diagnostics: NodeDiagnostic[] = [];
  const unrepeated = new Set(rootsOf(root, tree).map(({ key }) => key));
  for (const key of unrepeated) {
    const element = elements.get(key);
    if (!element || nodeAt(element, ['repeat'])) continue;
    for (const child of childKeysOf(element)) unrepeated.add(child);
    const use = firstItemUse(element);
    const message = 'This element is not inside a repeat, so there is no item to read.';
    if (use) diagnostics.push(warning('item-outside-repeat', message, [...tree.path, 'elements', key, ...use]));
  }
  return diagnostics;
}

function nestingDiagnostics(
  root: JsonNode,
  tree: ElementTree,
  { surface, components }: ResolvedCatalog,
): NodeDiagnostic[] {
  const { root: outermost, underRoot } = surface;
  if (outermost === undefined) return [];
  const elements = elementsOf(root, tree);
  // A mail client still shows content outside the body, whereas a PDF fails to render.
  const misplaced = surface.id === 'pdf' ? error : warning;

  return [...elements.values()].flatMap((parent) =>
    childKeysOf(parent).flatMap((key) => {
      const type = stringAt(elements.get(key), ['type']) ?? '';
      const path = [...tree.path, 'elements', key, 'type'];
      if (type === outermost) return warning('misplaced-element', `Only the root can be of type ${type}.`, path);
      const isUnderRoot = stringAt(parent, ['type']) === outermost && components.get(type)?.origin === 'standard';
      if (!isUnderRoot || !underRoot || underRoot.includes(type)) return [];
      const message = `${type} cannot be a direct child of ${outermost}, which takes ${formatList(underRoot)}.`;
      return misplaced('misplaced-element', message, path);
    }),
  );
}
