import { isContainer, type JsonNode } from '../json-tree';
import { lockedParts, lockOf, placeholderFor } from '../locks';
import { MEMBERS } from './members';

/** The code that has been copied out of a script. Only that may be written back, so pasted text can never add code. */
const copiedCode = new Set<string>();

export function wasCopied(code: string): boolean {
  return copiedCode.has(code);
}

/** A value as edits carry it: its data, with a placeholder for each piece of code, whether or not its value is known. */
export function carriedValue(node: JsonNode): JsonNode {
  const lock = lockOf(node);
  if (lock && (lock.role === 'value' || lock.value !== 'known')) return placeholderNode(lock.source);
  const members = MEMBERS.get(node);
  if (!members || !isContainer(node) || lockedParts(node).length === 0) return node;

  const visible = new Set(node.entries);
  const entries = members.flatMap(({ lock: memberLock, entries: [entry], start }) => {
    if (!memberLock) return entry && visible.has(entry) ? { ...entry, node: carriedValue(entry.node) } : [];
    const { source } = memberLock;
    return { key: placeholderFor(source), start, keyEnd: start, valueStart: start, node: placeholderNode(source) };
  });
  return { ...node, entries };
}

function placeholderNode(source: string): JsonNode {
  copiedCode.add(source);
  return { kind: 'string', width: source.length, value: placeholderFor(source) };
}
