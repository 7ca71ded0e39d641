import type { ContainerNode, JsonNode } from './json-tree';
import { memoize } from './memoize';

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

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

const plainContainer = memoize((node: ContainerNode): Json => {
  if (node.kind === 'array') return node.entries.map((entry) => plainValue(entry.node));
  return Object.fromEntries(node.entries.map((entry) => [entry.key, plainValue(entry.node)]));
});
