import { type Entry, isContainer, type JsonKey, type JsonNode } from './json-tree';
import { lockedParts, lockOf } from './locks';
import { memoize } from '../util/memoize';

/** A component often cannot be seen without its words, so an unknown value under such a key is shown as an ellipsis. */
const TEXT_KEY = /^(text|title|subtitle|label|content|description|placeholder|message|caption|heading)$/;

/** A script's value as it is drawn: what only running the code would give is left out. */
export const previewValue = memoize((node: JsonNode): JsonNode => {
  if (!isContainer(node) || lockedParts(node).every(({ lock }) => lock.value === 'known')) return node;
  const entries = node.entries.flatMap((entry): Entry[] => {
    const value = previewOfEntry(entry.key, entry.node);
    return value ? [{ ...entry, node: value }] : [];
  });
  return { ...node, entries };
});

function previewOfEntry(key: JsonKey, node: JsonNode): JsonNode | undefined {
  const lock = lockOf(node);
  if (!lock || lock.value === 'known') return previewValue(node);
  if (lock.value === 'absent') return typeof key === 'number' ? { kind: 'null', width: node.width } : undefined;
  return TEXT_KEY.test(String(key)) ? { kind: 'string', width: node.width, value: lock.preview ?? '…' } : undefined;
}
