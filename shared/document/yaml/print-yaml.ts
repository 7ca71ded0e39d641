import { stringify } from 'yaml';
import { isContainer, type JsonNode } from '../json-tree';
import { escapeCharacters, printNode } from '../text-style';

/** What YAML forbids in a file, and what YAML 1.1 reads as a line end or a byte order mark. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/gu;

/** What some YAML 1.1 reader takes for another type. Readers differ in the details, so these err towards quoting. */
const OTHER_TYPES = [
  /^(y|n|yes|no|on|off|true|false|null|~|=|<<|[-+]?\.(inf|nan))$/i,
  /^([-+][._\d]|[.\d])[\d_.,:a-fox+-]*$/i,
  /^\d{4}-\d\d?-\d/,
  /^:/,
  // Beside syntax, a non-breaking space is reported as a mistake.
  /[-:,[{]\u00a0|\u00a0[\]}]/,
];

/** A longer key must be marked with a question mark. */
const MAX_IMPLICIT_KEY = 1024;

function canBePlain(text: string): boolean {
  if (text !== text.trim() || text.search(UNPRINTABLE) !== -1) return false;
  if (OTHER_TYPES.some((pattern) => pattern.test(text))) return false;
  return stringify(text, { lineWidth: 0, compat: 'yaml-1.1' }) === `${text}\n`;
}

/** On one line, and in quotes only where a reader of YAML 1.1 or 1.2 needs them. */
export function printYamlString(text: string): string {
  return canBePlain(text) ? text : escapeCharacters(JSON.stringify(text), UNPRINTABLE);
}

/** On one line, as JSON, which suits a place inside brackets or a text that is quoted already. */
export function printYamlFlow(node: JsonNode): string {
  return escapeCharacters(printNode(node).replace(/\n */g, ' '), UNPRINTABLE);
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
  const name = printYamlString(key);
  const head = name.length < MAX_IMPLICIT_KEY ? `${name}:` : `? ${name}\n:`;
  return `${head}${isBlock(node) ? '\n  ' : ' '}${value}`;
}

/** A whole file that YAML 1.1 and 1.2 both read as JSON reads the node. */
export function printYamlFile(root: JsonNode): string {
  return `${printYaml(portable(root))}\n`;
}

/** YAML 1.1 reads an exponent only after a point and with a sign. YAML allows a key once, and in JSON the last counts. */
function portable(node: JsonNode): JsonNode {
  if (node.kind === 'number') {
    const spelling = node.spelling.replace(/^(-?\d+)(?=e)/i, '$1.0').replace(/e(?=\d)/i, '$&+');
    return { ...node, spelling };
  }
  if (!isContainer(node)) return node;
  const byKey = new Map(node.entries.map((entry) => [entry.key, { ...entry, node: portable(entry.node) }]));
  return { ...node, entries: [...byKey.values()] };
}
