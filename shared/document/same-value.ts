import { isContainer, type JsonNode } from './json-tree';
import { plainValue } from './plain-json';

/** Whether two nodes hold the same keys in the same order, and the same values with numbers spelled alike. */
export function isSameValue(first: JsonNode | undefined, second: JsonNode | undefined): boolean {
  if (first === second) return true;
  if (!first || first.kind !== second?.kind) return false;
  if (first.kind === 'number' && second.kind === 'number') return first.spelling === second.spelling;
  if (!isContainer(first) || !isContainer(second)) return plainValue(first) === plainValue(second);
  return (
    first.entries.length === second.entries.length &&
    first.entries.every(({ key, node }, index) => {
      const other = second.entries[index];
      return key === other?.key && isSameValue(node, other.node);
    })
  );
}
