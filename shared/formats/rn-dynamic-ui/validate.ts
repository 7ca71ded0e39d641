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
import { pictureFindings } from '../files-by-path';
import type { Finding } from '../finding';
import { findingsOf, schemaRemarks } from '../findings-of';
import { error, fix, type Mend, type Remark, renaming, under, warning } from '../remark';
import { listed } from '../words';
import { catalog, COMPONENTS } from './components';
import { parseCondition } from './conditions';
import { everyPart, LIST_SLOTS, type Part, type PartList, partsIn } from './parts';
import { HANDLER } from './views';

export function validate(project: Project): Finding[] {
  const document = project.sources.get(project.entry)?.good.json;
  if (!document) return [];
  const top = partsIn(document.root);
  const parts = everyPart(top);
  const strangers = parts.filter(({ name }) => name !== '' && !COMPONENTS.has(name));
  const supplied = `Your app must register ${listed(strangers.map(({ name }) => name))}. The preview shows a labelled box for each.`;
  const remarks = [
    ...listRemarks(document.root, top.path),
    ...remarksIn(top, false),
    ...strangers.slice(0, 1).map(({ path }) => warning('supplied-by-app', supplied, [...path, 'name'])),
  ];
  const layerAt = (path: JsonPath): string | undefined => parts.findLast((part) => startsWithPath(path, part.path))?.id;
  return [...findingsOf(project.entry, document, remarks, layerAt), ...pictureFindings(project)];
}

function remarksIn({ parts }: PartList, isInRow: boolean): Remark[] {
  return parts.flatMap((part) => [
    ...partRemarks(part, isInRow).map((remark) => under(part.path, remark)),
    ...part.lists.flatMap((list) => remarksIn(list, isInRow || (part.name === 'FlatList' && list.key === 'content'))),
  ]);
}

function listRemarks(holder: JsonNode, path: JsonPath): Remark[] {
  const kind = nodeAt(holder, path)?.kind;
  if (kind === undefined || kind === 'array') return [];
  const remedy = kind === 'object' ? fix('Put it in a list', { copy: path, to: path, inside: 0 }) : undefined;
  return [error('malformed', `“${path.at(-1)}” must be a list of components.`, path, { fix: remedy })];
}

function partRemarks({ name, node, lists, path }: Part, isInRow: boolean): Remark[] {
  if (name === '') {
    const remedy = stringAt(node, ['type']) === undefined ? undefined : renaming(['type'], 'name');
    return [error('malformed', 'A component is an object with a “name”, such as "View".', [], { fix: remedy })];
  }
  const props = entriesOf(nodeAt(node, ['props']), 'object').filter(({ key }) => !Object.hasOwn(LIST_SLOTS, key));
  const isFromData = nodeAt(node, ['props', 'expression'])?.kind === 'boolean';
  const ofProps = props.flatMap(({ key, node: value }): Remark[] => {
    const at = ['props', key];
    if (HANDLER.test(String(key)) && value.kind !== 'string')
      return [error('invalid-value', `“${key}” must be the name of a handler.`, at)];
    if (value.kind !== 'string' || !/^item\.[\w.]+$/.test(value.value))
      return ternaryRemarks(value).map((remark) => under(at, remark));
    if (!isInRow) return [warning('item-outside-list', '“item” exists only in the content of a FlatList.', at)];
    const switchKey = key === 'visible' ? 'visibleExpression' : 'expression';
    const remedy = fix('Read it from the data', { set: ['props', switchKey], to: true });
    const isRead = key === 'data' || nodeAt(node, ['props', switchKey]) !== undefined;
    return isRead
      ? []
      : [
          warning('missing-expression', `Without "${switchKey}": true, this shows as it is written.`, at, {
            fix: remedy,
          }),
        ];
  });
  // In expression mode, any text may stand for a value of another kind.
  const isExcused = (remark: Remark): boolean => isFromData && nodeAt(node, remark.path)?.kind === 'string';
  return [
    ...lists.flatMap((list) => listRemarks(node, list.path.slice(path.length))),
    ...(nodeAt(node, ['children'])
      ? [
          warning('unknown-prop', 'Components inside another go in “content”.', ['children'], {
            within: 'key',
            fix: { ...fix('Rename it to “content”'), steps: childrenRenamings(node, []) },
          }),
        ]
      : []),
    ...(name === 'FlatList' && !nodeAt(node, ['props', 'data'])
      ? [warning('missing-key', 'A FlatList needs “data”.', ['props'])]
      : []),
    ...schemaRemarks(catalog, catalog.kindOf(name).schema, node).filter((remark) => !isExcused(remark)),
    ...ofProps,
  ];
}

/** Innermost first. What lies under `children` is not checked, so each level would otherwise take a check of its own. */
function childrenRenamings(component: JsonNode, path: JsonPath): Mend[] {
  const at = [...path, 'children'];
  if (!nodeAt(component, ['children']) || (path.length > 0 && nodeAt(component, ['content']))) return [];
  const inside = entriesOf(nodeAt(component, ['children']), 'array');
  return [...inside.flatMap(({ key, node }) => childrenRenamings(node, [...at, key])), { rename: at, to: 'content' }];
}

function ternaryRemarks(node: JsonNode): Remark[] {
  if (!isContainer(node)) return [];
  const inside = node.entries.flatMap(({ key, node: value }) =>
    ternaryRemarks(value).map((remark) => under([key], remark)),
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
