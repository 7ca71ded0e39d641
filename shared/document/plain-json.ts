import type { ContainerNode, JsonNode } from './json-tree';
import { memoize } from '../util/memoize';

export type Json = null | boolean | number | string | readonly Json[] | JsonObject;

export interface JsonObject {
  readonly [key: string]: Json;
}

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Only an object's own keys count, so `constructor` and `__proto__` are plain keys. */
export function memberOf(value: Json | undefined, key: string): Json | undefined {
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

export function membersOf(value: Json | undefined): [string, Json][] {
  return isObject(value) ? Object.entries(value) : [];
}

export function itemsOf(value: Json | undefined): readonly Json[] {
  return Array.isArray(value) ? (value as readonly Json[]) : [];
}

export function textOf(value: Json | undefined): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** What `JSON.parse` would give. Untouched nodes give the same objects from one version to the next. */
export function plainValue(node: JsonNode): Json {
  switch (node.kind) {
    case 'object':
    case 'array':
      return plainContainer(node);
    case 'number':
      return Number(node.spelling);
    case 'null':
      return null;
    default:
      return node.value;
  }
}

const plainContainer = /* @__PURE__ */ memoize((node: ContainerNode): Json => {
  if (node.kind === 'array') return node.entries.map((entry) => plainValue(entry.node));
  return Object.fromEntries(node.entries.map((entry) => [entry.key, plainValue(entry.node)]));
});
