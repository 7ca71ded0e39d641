import dayjs from 'dayjs';
import advancedFormat from 'dayjs/plugin/advancedFormat';
import localizedFormat from 'dayjs/plugin/localizedFormat';
import {
  isObject,
  itemsOf,
  type Json,
  type JsonObject,
  memberOf,
  membersOf,
  plainValue,
  textOf,
} from '../../document/plain-json';
import { HEAVY_WORK, spend } from '../kit/budget';
import type { ViewNode } from '../kit/view-tree';
import { valueOf } from './conditions';
import { LIST_SLOTS, type ComponentNode, type ComponentList } from './parts';

dayjs.extend(advancedFormat);
dayjs.extend(localizedFormat);

export interface DataScope {
  /** The data that the app passes in, plus `item` and `index` in a list. */
  readonly names: JsonObject;
  readonly theme: Json;
  /** The translations of the language in use. */
  readonly words: Json;
}

export interface DynamicView extends ViewNode<DynamicView> {
  readonly written: JsonObject;
  readonly isVisible: boolean;
  /** In a FlatList, the slot or the row that it is in. */
  readonly place?: string | number;
  readonly scope: DataScope;
}

export const HANDLER = /^on[A-Z]/;
export const DATA_PATH = /^[A-Za-z_$][\w$]*(\??\.[\w$]+|\[\d+\])*$/;
/** Props that configure the renderer and are not passed to the component. */
const RENDERER_PROPS = new Set([
  'expression',
  'visible',
  'visibleExpression',
  'type',
  'format',
  'fixedLength',
  'passData',
  'passName',
  ...Object.keys(LIST_SLOTS),
]);
const THEME_TABLES = new Map(Object.entries({ fontSize: 'font', fontWeight: 'fontWeight' }));

/** A string that is not a path in the data, such as a URL, is used literally. */
function fromData(text: string, { names }: DataScope): Json {
  const isPath = DATA_PATH.test(text) && memberOf(names, /^[\w$]+/.exec(text)?.[0] ?? '') !== undefined;
  return isPath || /^\{\{.*\}\}$/s.test(text)
    ? (valueOf(text.replace(/\.(\d+)\b/g, isPath ? '[$1]' : '$&'), names) ?? null)
    : text;
}

export function resolveProp(key: string, value: Json, scope: DataScope, isFromData: boolean): Json {
  spend(1);
  if (memberOf(value, 'expression') === 'ternary') {
    const isTrue = valueOf(textOf(memberOf(value, 'condition')) ?? '', scope.names);
    return resolveProp(key, memberOf(value, isTrue ? 'trueValue' : 'falseValue') ?? null, scope, isFromData);
  }
  if (Array.isArray(value))
    return /style$/i.test(key)
      ? itemsOf(value).map((part) => resolveProp(key, part, scope, isFromData))
      : itemsOf(value);
  if (isObject(value)) {
    // In a style, a plain word such as “center” is never data.
    const readsData = (inner: Json): boolean =>
      isFromData && (!/style$/i.test(key) || !/^[\w-]*$/.test(textOf(inner) ?? '.'));
    return Object.fromEntries(
      membersOf(value).map(([name, inner]) => [name, resolveProp(name, inner, scope, readsData(inner))]),
    );
  }
  const read = isFromData && typeof value === 'string' ? fromData(value, scope) : value;
  const table = /color$/i.test(key) ? 'colors' : THEME_TABLES.get(key);
  return (typeof read === 'string' ? memberOf(memberOf(scope.theme, table ?? ''), read) : undefined) ?? read;
}

function formatTextContent(value: Json, written: JsonObject, { words }: DataScope): Json {
  if (value === null || typeof value === 'object' || typeof value === 'boolean') return value && JSON.stringify(value);
  if (written.type === 'dateTime') return dayjs(value).format(textOf(written.format));
  const { fixedLength } = written;
  if (typeof fixedLength === 'number' && value !== '' && Number.isFinite(Number(value))) {
    return Number(value).toFixed(Math.min(Math.max(fixedLength, 0), 100));
  }
  const key = String(value);
  return textOf(memberOf(words, key) ?? key.split('.').reduce<Json | undefined>(memberOf, words)) ?? key;
}

/** `forced` are the ids that show whatever the data says. */
export function viewsOf(
  list: ComponentList,
  scope: DataScope,
  file: string,
  forced: ReadonlySet<string>,
  place?: DynamicView['place'],
): DynamicView[] {
  return list.parts.map((part, index): DynamicView => {
    spend(HEAVY_WORK);
    const given = memberOf(plainValue(part.node), 'props');
    const written = isObject(given) ? given : {};
    const props = membersOf(written).flatMap(([key, value]): [string, Json][] => {
      if (RENDERER_PROPS.has(key)) return [];
      if (HANDLER.test(key) || key === 'testID') return [[key, value]];
      const resolved = resolveProp(key, value, scope, written.expression === true || key === 'data');
      return [[key, key === 'textContent' ? formatTextContent(resolved, written, scope) : resolved]];
    });
    const { visible = true } = written;
    const isRead = written.visibleExpression === true;
    const shows =
      isRead && typeof visible === 'string'
        ? valueOf(visible, scope.names)
        : resolveProp('visible', visible, scope, isRead);
    const resolved = Object.fromEntries(props);
    return {
      id: part.id,
      file,
      key: `${place ?? ''}/${index}`,
      type: part.name,
      props: resolved,
      written,
      isVisible: forced.has(part.id) || Boolean(shows),
      place,
      scope,
      children: childrenOf(part, itemsOf(resolved.data), scope, file, forced),
    };
  });
}

function childrenOf(
  { name, lists }: ComponentNode,
  items: readonly Json[],
  scope: DataScope,
  file: string,
  forced: ReadonlySet<string>,
): DynamicView[] {
  const isForced = (key: string): boolean =>
    lists.some((list) => list.key === key && list.parts.some(({ id }) => forced.has(id)));
  const rows = isForced('listEmptyComponent') ? [] : items;
  return lists.flatMap((list) => {
    if (name !== 'FlatList') return viewsOf(list, scope, file, forced);
    if (list.key === 'listEmptyComponent' && rows.length > 0) return [];
    if (list.key !== 'content') return viewsOf(list, scope, file, forced, list.key);
    return rows.flatMap((item, index) =>
      viewsOf(list, { ...scope, names: { ...scope.names, item, index } }, file, forced, index),
    );
  });
}
