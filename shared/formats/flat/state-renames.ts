import type { JsonEdit } from '../../document/json-edit';
import { isContainer, type JsonNode, type JsonPath, nodeAt } from '../../document/json-tree';
import { pointerOf } from '../../document/pointer';
import { POINTER_KEYS } from './state-paths';

/** The objects whose keys are pointers into the state. */
const KEYED_BY_POINTER: ReadonlySet<unknown> = new Set(['watch', 'derive']);

export interface StateRename {
  /** From the root of the state to the key that changes. */
  readonly key: JsonPath;
  readonly to: string;
  /** The part of the file that reads this state. */
  readonly scope: JsonPath;
  /** Whether the path is the state itself, whose strings are data and not pointers. */
  readonly isState: (path: JsonPath) => boolean;
}

/** The edits that update every pointer to a renamed state value, or into it. */
export function pointerEdits(root: JsonNode, { key, to, scope, isState }: StateRename): JsonEdit[] {
  const [before, after] = [pointerOf(key), pointerOf([...key.slice(0, -1), to])];
  const renamePointer = (pointer: string): string =>
    pointer === before || pointer.startsWith(`${before}/`) ? after + pointer.slice(before.length) : pointer;

  function editsIn(node: JsonNode, path: JsonPath): JsonEdit[] {
    const name = path.at(-1);
    if (isState(path)) return [];
    if (node.kind === 'string') {
      const isPointer = POINTER_KEYS.has(name) || String(name).endsWith('Path');
      const text = isPointer ? renamePointer(node.value) : node.value.replace(/(?<=\$\{)\/[^}]+(?=\})/g, renamePointer);
      return text === node.value ? [] : [{ op: 'set', path, source: JSON.stringify(text) }];
    }
    return (isContainer(node) ? node.entries : []).flatMap((entry): JsonEdit[] => {
      const inner = [...path, entry.key];
      const renamed =
        KEYED_BY_POINTER.has(name) && typeof entry.key === 'string' ? renamePointer(entry.key) : entry.key;
      // Edit the contents first, while their paths are still valid.
      const inside = editsIn(entry.node, inner);
      return renamed === entry.key ? inside : [...inside, { op: 'rename', path: inner, key: String(renamed) }];
    });
  }
  const scopeNode = nodeAt(root, scope);
  return scopeNode ? editsIn(scopeNode, scope) : [];
}
