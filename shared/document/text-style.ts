import { entriesOf, type JsonDocument, locate, type JsonPath } from './json-tree';
import type { Json } from './plain-json';

/** The habits of a file, so that text added to it looks like its author's. */
export interface TextStyle {
  /** Empty when the whole file is one line. */
  readonly lineEnd: string;
  readonly indent: string;
  /** What follows a colon or a comma within a line: a space, or nothing in a minified file. */
  readonly space: string;
}

export function styleOf({ text, root, start }: JsonDocument): TextStyle {
  const body = text.slice(start, start + root.width);
  const lineEnd = /\r\n?|\n/.exec(body)?.[0] ?? '';
  const indent = lineEnd && (/[\r\n]([ \t]+)\S/.exec(body)?.[1] ?? '  ');
  const member = entriesOf(root, 'object')[0];
  const isSpaced = member ? member.valueStart - member.keyEnd > 1 : lineEnd !== '';
  return { lineEnd, indent, space: isSpaced ? ' ' : '' };
}

/** The white space that opens the line on which `offset` lies. */
export function indentAt(text: string, offset: number): string {
  let lineStart = offset;
  while (lineStart > 0 && !'\r\n'.includes(text.charAt(lineStart - 1))) lineStart -= 1;
  return /^[ \t]*/.exec(text.slice(lineStart, offset))?.[0] ?? '';
}

/** A value's text as if it stood at the left margin: the form in which edits carry values. */
export function sourceAt(document: JsonDocument, path: JsonPath): string {
  const located = locate(document, path);
  if (!located) throw new RangeError(`Nothing stands at ${path.join('.')}.`);
  const indent = indentAt(document.text, located.start);
  const source = document.text.slice(located.start, located.end);
  return source.replace(/(\r\n?|\n)([ \t]*)/g, (_, lineEnd: string, margin: string) => {
    return lineEnd + margin.slice(indent.length);
  });
}

/** Puts text from the left margin at `indent`, with the file's line ends. Blank lines stay blank. */
export function placeSource(source: string, indent: string, style: TextStyle): string {
  const [first = '', ...rest] = source.trim().split(/\r\n?|\n/);
  const lines = rest.map((line) => (line === '' ? line : indent + line));
  return [first, ...lines].join(style.lineEnd || '\n');
}

/** A value on one line, spaced as the file is. */
export function printInline(value: Json, style: TextStyle): string {
  return JSON.stringify(value, undefined, 1)
    .replace(/^( *"(?:[^"\\]|\\.)*":) /gm, `$1${style.space}`)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
    .replace(/\n */g, style.space);
}
