import { type JsonNode, nodeAt } from '../../document/json-tree';
import { codeIn, unknownParts } from '../../document/locks';
import type { ElementTree } from './trees';

const STRUCTURE_KEYS: readonly unknown[] = ['children', 'slots', 'repeat', undefined];

/** Whether a script's code, such as a spread, may define elements that cannot be seen. */
export function mayHaveMoreElements(root: JsonNode, tree: ElementTree): boolean {
  return unknownParts(nodeAt(root, [...tree.path, 'elements'])).some(({ path }) => codeIn(path[0]) !== undefined);
}

/** Whether a script's code may attach elements that nothing else does. */
export function mayHaveMoreReferences(root: JsonNode, tree: ElementTree): boolean {
  return unknownParts(nodeAt(root, tree.path)).some(({ path: [section, , key] }) => {
    if (section !== 'elements') return section === 'root';
    return STRUCTURE_KEYS.includes(key) || codeIn(key) !== undefined;
  });
}
