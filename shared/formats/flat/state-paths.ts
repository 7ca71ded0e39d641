import { entriesOf, isContainer, type JsonNode, type JsonPath } from '../../document/json-tree';
import { memoize } from '../../document/memoize';
import { isObject, type Json, membersOf } from '../../document/plain-json';
import { pointerOf } from '../../document/pointer';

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

/** Each value of the state by its pointer, objects before what is in them. Lists are not entered. */
export function statePointers(state: Json | undefined, path: JsonPath = []): [string, Json][] {
  if (path.length >= MAX_POINTER_DEPTH) return [];
  return membersOf(state).flatMap(([key, value]): [string, Json][] => [
    [pointerOf([...path, key]), value],
    ...(isObject(value) ? statePointers(value, [...path, key]) : []),
  ]);
}

/** The pointers that anything in the node reads or writes. */
export const pointersUsedIn = memoize((node: JsonNode): readonly string[] => {
  const entries = isContainer(node) ? entriesOf(node, node.kind) : [];
  const found = entries.flatMap(({ key, node: value }) => {
    if (value.kind !== 'string') return isContainer(value) ? pointersUsedIn(value) : [];
    if (key === '$template') return Array.from(value.value.matchAll(/\$\{(\/[^}]+)\}/g), ([, pointer = '']) => pointer);
    return POINTER_KEYS.has(key) && value.value.startsWith('/') ? [value.value] : [];
  });
  return [...new Set(found)];
});
