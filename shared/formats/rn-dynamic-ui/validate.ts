import {
  entriesOf,
  isContainer,
  type JsonNode,
  type JsonPath,
  nodeAt,
  startsWithPath,
  stringAt,
} from '../../document/json-tree';
import type { Project } from '../../package/project';
import { pictureDiagnostics } from '../kit/file-references';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { resolveDiagnostics, schemaDiagnostics } from '../diagnostics/resolve-diagnostics';
import {
  error,
  fix,
  type FixStep,
  type NodeDiagnostic,
  renameKeyFix,
  withBasePath,
  warning,
} from '../diagnostics/node-diagnostic';
import { formatList } from '../../util/words';
import { catalog, COMPONENTS } from './components';
import { parseCondition } from './conditions';
import { flattenComponents, LIST_SLOTS, type ComponentNode, type ComponentList, parseComponents } from './parts';
import { HANDLER } from './views';

export function validate(project: Project): Diagnostic[] {
  const document = project.sources.get(project.entry)?.good.json;
  if (!document) return [];
  const top = parseComponents(document.root);
  const parts = flattenComponents(top);
  const unknownComponents = parts.filter(({ name }) => name !== '' && !COMPONENTS.has(name));
  const supplied = `Your app must register ${formatList(unknownComponents.map(({ name }) => name))}. The preview shows a labelled box for each.`;
  const diagnostics = [
    ...listDiagnostics(document.root, top.path),
    ...diagnosticsIn(top, false),
    ...unknownComponents.slice(0, 1).map(({ path }) => warning('supplied-by-app', supplied, [...path, 'name'])),
  ];
  const layerAt = (path: JsonPath): string | undefined => parts.findLast((part) => startsWithPath(path, part.path))?.id;
  return [...resolveDiagnostics(project.entry, document, diagnostics, layerAt), ...pictureDiagnostics(project)];
}

function diagnosticsIn({ parts }: ComponentList, isInRow: boolean): NodeDiagnostic[] {
  return parts.flatMap((part) => [
    ...componentDiagnostics(part, isInRow).map((diagnostic) => withBasePath(part.path, diagnostic)),
    ...part.lists.flatMap((list) =>
      diagnosticsIn(list, isInRow || (part.name === 'FlatList' && list.key === 'content')),
    ),
  ]);
}

function listDiagnostics(container: JsonNode, path: JsonPath): NodeDiagnostic[] {
  const kind = nodeAt(container, path)?.kind;
  if (kind === undefined || kind === 'array') return [];
  const quickFix = kind === 'object' ? fix('Put it in a list', { copy: path, to: path, inside: 0 }) : undefined;
  return [error('malformed', `“${path.at(-1)}” must be a list of components.`, path, { fix: quickFix })];
}

function componentDiagnostics({ name, node, lists, path }: ComponentNode, isInRow: boolean): NodeDiagnostic[] {
  if (name === '') {
    const quickFix = stringAt(node, ['type']) === undefined ? undefined : renameKeyFix(['type'], 'name');
    return [error('malformed', 'A component is an object with a “name”, such as "View".', [], { fix: quickFix })];
  }
  const props = entriesOf(nodeAt(node, ['props']), 'object').filter(({ key }) => !Object.hasOwn(LIST_SLOTS, key));
  const isFromData = nodeAt(node, ['props', 'expression'])?.kind === 'boolean';
  const ofProps = props.flatMap(({ key, node: value }): NodeDiagnostic[] => {
    const at = ['props', key];
    if (HANDLER.test(String(key)) && value.kind !== 'string')
      return [error('invalid-value', `“${key}” must be the name of a handler.`, at)];
    if (value.kind !== 'string' || !/^item\.[\w.]+$/.test(value.value))
      return ternaryDiagnostics(value).map((diagnostic) => withBasePath(at, diagnostic));
    if (!isInRow) return [warning('item-outside-list', '“item” exists only in the content of a FlatList.', at)];
    const switchKey = key === 'visible' ? 'visibleExpression' : 'expression';
    const quickFix = fix('Read it from the data', { set: ['props', switchKey], to: true });
    const isRead = key === 'data' || nodeAt(node, ['props', switchKey]) !== undefined;
    return isRead
      ? []
      : [
          warning('missing-expression', `Without "${switchKey}": true, this shows as it is written.`, at, {
            fix: quickFix,
          }),
        ];
  });
  // In expression mode, any text may stand for a value of another kind.
  const isDataExpression = (diagnostic: NodeDiagnostic): boolean =>
    isFromData && nodeAt(node, diagnostic.path)?.kind === 'string';
  return [
    ...lists.flatMap((list) => listDiagnostics(node, list.path.slice(path.length))),
    ...(nodeAt(node, ['children'])
      ? [
          warning('unknown-prop', 'Components inside another go in “content”.', ['children'], {
            within: 'key',
            fix: { ...fix('Rename it to “content”'), steps: renameChildrenSteps(node, []) },
          }),
        ]
      : []),
    ...(name === 'FlatList' && !nodeAt(node, ['props', 'data'])
      ? [warning('missing-key', 'A FlatList needs “data”.', ['props'])]
      : []),
    ...schemaDiagnostics(catalog, catalog.kindOf(name).schema, node).filter(
      (diagnostic) => !isDataExpression(diagnostic),
    ),
    ...ofProps,
  ];
}

/**
 * Renames nested `children` keys too, innermost first. They are not validated, so each level would otherwise need
 * another round of fixes.
 */
function renameChildrenSteps(component: JsonNode, path: JsonPath): FixStep[] {
  const at = [...path, 'children'];
  if (!nodeAt(component, ['children']) || (path.length > 0 && nodeAt(component, ['content']))) return [];
  const inside = entriesOf(nodeAt(component, ['children']), 'array');
  return [...inside.flatMap(({ key, node }) => renameChildrenSteps(node, [...at, key])), { rename: at, to: 'content' }];
}

function ternaryDiagnostics(node: JsonNode): NodeDiagnostic[] {
  if (!isContainer(node)) return [];
  const inside = node.entries.flatMap(({ key, node: value }) =>
    ternaryDiagnostics(value).map((diagnostic) => withBasePath([key], diagnostic)),
  );
  if (stringAt(node, ['expression']) !== 'ternary') return inside;
  const condition = stringAt(node, ['condition']);
  if (condition === undefined) return [error('missing-key', 'A ternary needs a “condition”.', []), ...inside];
  const tree = parseCondition(condition);
  if (!(tree instanceof Error)) return inside;
  return [
    warning(
      'expression-syntax',
      `The preview cannot interpret this condition, and takes it as false. ${tree.message}.`,
      ['condition'],
    ),
    ...inside,
  ];
}
