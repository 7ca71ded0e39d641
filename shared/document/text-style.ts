import { entriesOf, isContainer, type JsonDocument, type JsonNode, type JsonPath, locate } from './json-tree';
import { memoize } from '../util/memoize';
import { parseJson } from './parse-json';
import { type Json, plainValue } from './plain-json';
import { tryParse, ParseError } from './parse-error';

/** A file's formatting, so that added text matches the text around it. */
export interface TextStyle {
  /** Empty when the whole file is one line. */
  readonly lineEnd: string;
  readonly indent: string;
  /** What follows a colon or a comma within a line: a space, or nothing in a minified file. */
  readonly space: string;
}

export const DEFAULT_STYLE: TextStyle = { lineEnd: '\n', indent: '  ', space: ' ' };

export const styleOf = memoize(({ text, root, start, dialect }: JsonDocument): TextStyle => {
  if (dialect) return DEFAULT_STYLE;
  const body = text.slice(start, start + root.width);
  const lineEnd = /\r\n?|\n/.exec(body)?.[0] ?? '';
  const indent = lineEnd && (/[\r\n]([ \t]+)\S/.exec(body)?.[1] ?? '  ');
  const member = entriesOf(root, 'object')[0];
  const isSpaced = member ? member.valueStart - member.keyEnd > 1 : lineEnd !== '';
  return { lineEnd, indent, space: isSpaced ? ' ' : '' };
});

/** A minified file is one line, and searching all of it for each of many edits would take too long. */
const MAX_LINE_SEARCH = 4096;

/** The white space that opens the line on which `offset` lies. */
export function indentAt(text: string, offset: number): string {
  const from = Math.max(0, offset - MAX_LINE_SEARCH);
  const before = text.slice(from, offset);
  const afterLineFeed = before.slice(before.lastIndexOf('\n') + 1);
  const line = afterLineFeed.includes('\r') ? afterLineFeed.slice(afterLineFeed.lastIndexOf('\r') + 1) : afterLineFeed;
  if (from > 0 && line.length === before.length) return '';
  return /^[ \t]*/.exec(line)?.[0] ?? '';
}

/** A value's text with its indentation removed. Edits carry values in this form. */
export function sourceAt(document: JsonDocument, path: JsonPath): string {
  const located = locate(document, path);
  if (!located) throw new RangeError(`There is no value at ${path.join('.')}.`);
  if (document.dialect) return printNode(document.dialect.carriedValue?.(located.node) ?? located.node);
  const indent = indentAt(document.text, located.start);
  const source = document.text.slice(located.start, located.end);
  return source.replace(/(\r\n?|\n)([ \t]*)/g, (_, lineEnd: string, margin: string) => {
    return lineEnd + margin.slice(indent.length);
  });
}

/** Indents text by `indent`, and gives it the file's line ends. Blank lines stay blank. */
export function indentSource(source: string, indent: string, style: TextStyle): string {
  const [first = '', ...rest] = source.trim().split(/\r\n?|\n/);
  const lines = rest.map((line) => (line === '' ? line : indent + line));
  return [first, ...lines].join(style.lineEnd || '\n');
}

/** A value on one line, spaced as the file is. */
export function printInline(value: Json, style: TextStyle): string {
  return JSON.stringify(value, undefined, 1)
    .replace(/(\n *"[^"\\]*(?:\\.[^"\\]*)*":) /g, `$1${style.space}`)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
    .replace(/\n */g, style.space);
}

const MAX_INLINE_LENGTH = 88;

function enclose(open: string, parts: readonly string[], close: string, { lineEnd, indent, space }: TextStyle): string {
  if (lineEnd === '') return open + parts.join(`,${space}`) + close;
  // To a multiline pattern, U+2028 and U+2029 inside a string would start lines too.
  return `${open}\n${parts.join(',\n').replace(/(?<=^|[\r\n])(?=[^\r\n])/g, indent)}\n${close}`;
}

/** Prints already printed values as a list, one on each line. */
export function printList(items: readonly string[], style: TextStyle): string {
  return enclose('[', items, ']', style);
}

export function printMembers(members: Readonly<Record<string, string>>, style: TextStyle): string {
  const lines = Object.entries(members).map(([key, source]) => `${JSON.stringify(key)}:${style.space}${source}`);
  return enclose('{', lines, '}', style);
}

/** A value on as many lines as it needs. Objects that `willGrow`, and their parents, get a line for each key. */
export function printBlock(value: Json, style: TextStyle, willGrow: (object: object) => boolean = () => false): string {
  const inline = printInline(value, style);
  if (value === null || typeof value !== 'object') return inline;
  const members = Object.entries(value).map(([key, member]) => [key, printBlock(member, style, willGrow)] as const);
  const sources = members.map(([, source]) => source);
  const isShort = inline.length <= MAX_INLINE_LENGTH && !sources.some((source) => source.includes('\n'));
  if (isShort && !willGrow(value)) return inline;
  return Array.isArray(value) ? printList(sources, style) : printMembers(Object.fromEntries(members), style);
}

/** JSON text laid out for reading, with its numbers spelled as they were. Any other text comes back as it is. */
export function prettyPrint(text: string): string {
  const document = tryParse(() => parseJson(text));
  return document instanceof ParseError ? text : printNode(document.root);
}

/** Writes each match in JSON text as `\uXXXX`. The pattern must be global, and match one UTF-16 unit. */
export function escapeCharacters(json: string, characters: RegExp): string {
  return json.replace(characters, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function printCompact(node: JsonNode): string {
  if (!isContainer(node)) return printNode(node);
  const isList = node.kind === 'array';
  const parts = node.entries.map(
    ({ key, node: value }) => (isList ? '' : `${JSON.stringify(key)}:`) + printCompact(value),
  );
  return isList ? `[${parts.join()}]` : `{${parts.join()}}`;
}

export function printNode(node: JsonNode): string {
  return printIndented(node, '');
}

function printIndented(node: JsonNode, margin: string): string {
  if (!isContainer(node)) return node.kind === 'number' ? node.spelling : JSON.stringify(plainValue(node));
  const isList = node.kind === 'array';
  const inner = margin + DEFAULT_STYLE.indent;
  const parts = node.entries.map(
    ({ key, node: value }) => (isList ? '' : `${JSON.stringify(key)}: `) + printIndented(value, inner),
  );
  const [open, close] = isList ? ['[', ']'] : ['{', '}'];
  const inlineLength = parts.reduce((length, part) => length + part.length + ', '.length, -', '.length);
  if (inlineLength > MAX_INLINE_LENGTH) return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${margin}${close}`;
  return isList || parts.length === 0 ? open + parts.join(', ') + close : `{ ${parts.join(', ')} }`;
}
