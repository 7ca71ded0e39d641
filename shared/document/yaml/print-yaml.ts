import { stringify } from 'yaml';
import { isContainer, type JsonNode } from '../json-tree';
import { printNode } from '../text-style';

/** In quotes only where it needs them, and always on one line. */
export function printYamlString(text: string): string {
  const plain = stringify(text, { lineWidth: 0 }).trimEnd();
  return plain === text && !/[\r\n]/.test(text) ? plain : JSON.stringify(text);
}

export function isBlock(node: JsonNode): boolean {
  return isContainer(node) && node.entries.length > 0;
}

/** Block style, from the left margin. Numbers keep their spelling. */
export function printYaml(node: JsonNode): string {
  if (node.kind === 'string') return printYamlString(node.value);
  if (!isContainer(node) || !isBlock(node)) return printNode(node);
  return node.entries.map((entry) => printYamlEntry(entry.key, entry.node)).join('\n');
}

export function printYamlEntry(key: string | number, node: JsonNode): string {
  const value = printYaml(node).replaceAll('\n', '\n  ');
  if (typeof key === 'number') return `- ${value}`;
  return `${printYamlString(key)}:${isBlock(node) ? '\n  ' : ' '}${value}`;
}
