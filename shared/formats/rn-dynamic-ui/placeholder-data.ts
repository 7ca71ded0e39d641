import type { JsonNode } from '../../document/json-tree';
import { memoize } from '../../util/memoize';
import {
  isObject,
  type Json,
  type JsonObject,
  memberOf,
  membersOf,
  plainValue,
  textOf,
} from '../../document/plain-json';
import { withValueAt } from '../flat/state-paths';
import { humanize } from '../../util/words';
import { nodesIn, parseCondition } from './conditions';
import { type ComponentNode, type ComponentList, parseComponents } from './parts';
import { DATA_PATH } from './views';

const ROWS = 4;
const DATA_PROPS = ['textContent', 'title', 'value', 'placeholder', 'visible'];

export const PLACEHOLDER_THEME: JsonObject = {
  colors: { primary: '#2563eb', secondary: '#5b6472' },
  font: { h1: 30, h2: 22, h3: 17 },
  fontWeight: { normal: '400', bold: '700' },
};

/** A data path that the screen reads, and a function that gives its placeholder value for each row. */
type DataRead = readonly [path: string, valueIn: (row: number) => Json];

function conditionsIn(value: Json): string[] {
  const condition = textOf(memberOf(value, 'condition'));
  return [
    ...(condition === undefined ? [] : [condition]),
    ...membersOf(value).flatMap(([, inner]) => conditionsIn(inner)),
  ];
}

/** A field that is compared with a value has that value in every other row, so that both branches show. */
function comparedIn(condition: string): DataRead[] {
  const tree = parseCondition(condition);
  const path = /[A-Za-z_$][\w$]*(\.[\w$]+)*/.exec(condition)?.[0];
  if (tree instanceof Error || path === undefined || /^(index|true|false)$|\.length$/.test(path)) return [];
  const literal = nodesIn(tree).find((node) => node.type === 'Literal')?.value as Json | undefined;
  return [[path, (row) => (row % 2 === 0 ? (literal ?? true) : typeof literal === 'string' && 'OTHER')]];
}

function readsOf({ node }: ComponentNode): DataRead[] {
  const props = memberOf(plainValue(node), 'props');
  if (!isObject(props)) return [];
  const fromProps = DATA_PROPS.flatMap((key): DataRead[] => {
    const path = textOf(props[key]) ?? '';
    const isRead = key === 'visible' ? props.visibleExpression : props.expression;
    if (isRead !== true || !DATA_PATH.test(path) || path === 'index') return [];
    if (key === 'visible') return [[path, () => true]];
    if (props.type === 'dateTime') return [[path, (row) => `2026-03-14T09:${10 + row * 7}:00`]];
    return [
      [
        path,
        (row) =>
          props.fixedLength === undefined ? `${humanize(path.split('.').at(-1) ?? '')} ${row + 1}` : 12.5 * (row + 1),
      ],
    ];
  });
  return [...fromProps, ...conditionsIn(props).flatMap(comparedIn)];
}

function readsIn({ parts }: ComponentList): DataRead[] {
  return parts.flatMap((part) => {
    const [content, ...slots] = part.lists;
    const list =
      part.name === 'FlatList' ? textOf(memberOf(memberOf(plainValue(part.node), 'props'), 'data')) : undefined;
    const inside = content ? readsIn(content) : [];
    const isOfItem = ([path]: DataRead): boolean => list !== undefined && /^item\b/.test(path);
    const rows = (): Json =>
      Array.from({ length: ROWS }, (_, row) => buildData(inside.filter(isOfItem), row).item ?? {});
    const listReads: DataRead[] = list !== undefined && DATA_PATH.test(list) ? [[list, rows]] : [];
    return [...readsOf(part), ...inside.filter((read) => !isOfItem(read)), ...slots.flatMap(readsIn), ...listReads];
  });
}

function buildData(reads: readonly DataRead[], row: number): JsonObject {
  return reads.reduce<JsonObject>(
    (data, [path, valueIn]) => withValueAt(data, `/${path.replace(/\??\./g, '/')}`, valueIn(row)),
    {},
  );
}

/** Placeholder data in the shape that the screen reads, so that it renders before any sample data is entered. */
export const createPlaceholderData = memoize((root: JsonNode): JsonObject =>
  buildData(readsIn(parseComponents(root)), 0),
);
