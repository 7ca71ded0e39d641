import { entriesOf, isContainer, type JsonNode, type JsonPath } from '../../document/json-tree';
import { memoize } from '../../util/memoize';
import { isObject, itemsOf, type Json, type JsonObject, memberOf, membersOf } from '../../document/plain-json';
import { keysOfPointer, pointerOf } from '../../document/pointer';

/** The keys whose value is a pointer into the state. */
export const POINTER_KEYS: ReadonlySet<unknown> = new Set([
  '$state',
  '$bindState',
  'statePath',
  'clearStatePath',
  'openPath',
  'target',
]);

const MAX_POINTER_DEPTH = 6;
const MAX_LIST_INDEX = 1_000_000;

/** Each value of the state by its pointer, objects before what is in them. Lists are not entered. */
export function statePointers(state: Json | undefined, path: JsonPath = []): [string, Json][] {
  if (path.length >= MAX_POINTER_DEPTH) return [];
  return membersOf(state).flatMap(([key, value]): [string, Json][] => [
    [pointerOf([...path, key]), value],
    ...(isObject(value) ? statePointers(value, [...path, key]) : []),
  ]);
}

/** The pointers that anything in the node reads or writes. */
export const pointersUsedIn = /* @__PURE__ */ memoize((node: JsonNode): readonly string[] => {
  const entries = isContainer(node) ? entriesOf(node, node.kind) : [];
  const found = entries.flatMap(({ key, node: value }) => {
    if (value.kind !== 'string') return isContainer(value) ? pointersUsedIn(value) : [];
    if (key === '$template') return Array.from(value.value.matchAll(/\$\{(\/[^}]+)\}/g), ([, pointer = '']) => pointer);
    return POINTER_KEYS.has(key) && value.value.startsWith('/') ? [value.value] : [];
  });
  return [...new Set(found)];
});

export function valueAt(state: Json | undefined, pointer: string): Json | undefined {
  const keys = pointer === '/' ? [] : keysOfPointer(pointer);
  return keys.reduce(
    (value, key) => (Array.isArray(value) ? itemsOf(value)[Number(key)] : memberOf(value, key)),
    state,
  );
}

function withValue(
  container: Json | undefined,
  [key, ...rest]: readonly string[],
  value: Json | undefined,
): Json | undefined {
  if (key === undefined) return value;
  const isList = Array.isArray(container) || (!isObject(container) && /^\d+$/.test(key));
  if (!isList) {
    const inner = withValue(memberOf(container, key), rest, value);
    const others = membersOf(container).filter(([other]) => inner !== undefined || other !== key);
    return Object.fromEntries(inner === undefined ? others : [...others, [key, inner]]);
  }
  const items = [...itemsOf(container)];
  const index = key === '-' ? items.length : Number(key);
  if (Number.isInteger(index) && index >= 0 && index <= MAX_LIST_INDEX)
    items[index] = withValue(items[index], rest, value) ?? null;
  return items;
}

/** With no value, the member is removed. The state itself is never replaced. */
export function withValueAt(state: JsonObject, pointer: string, value: Json | undefined): JsonObject {
  const next = withValue(state, keysOfPointer(pointer), value);
  return isObject(next) && pointer !== '' ? next : state;
}
