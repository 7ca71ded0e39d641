import { type ContainerNode, isContainer, type JsonKey, type JsonNode } from '../json-tree';
import { codeIn } from '../locks';
import { escapeCharacters, printNode } from '../text-style';
import { indentedCode } from './code-indent';
import { IDENTIFIER, type ScriptStyle } from './script-style';

/** Prettier's default, which most projects keep. */
export const LINE_WIDTH = 80;

/** Where a value goes: the indentation of its line, and how many characters that line has before it. */
export interface Placement {
  readonly indent: string;
  readonly column: number;
  /** An object gets a line for each key, even if it would fit on one. */
  readonly isExpanded?: boolean;
}

export function printString(value: string, quote: string): string {
  const json = escapeCharacters(JSON.stringify(value), /[\u2028\u2029]/g);
  if (quote === '`')
    return `\`${requote(json, /`|\$(?=\{)/g).replace(/\\./g, (escape) => (escape === '\\n' ? '\n' : escape))}\``;
  const other = quote === '"' ? "'" : '"';
  const needsFewerEscapes = value.split(quote).length > value.split(other).length;
  return (needsFewerEscapes ? other : quote) === '"' ? json : `'${requote(json, /'/g)}'`;
}

/** The inside of a JSON string, with other characters escaped in place of the double quote. */
function requote(json: string, escaped: RegExp): string {
  const unescaped = json.slice(1, -1).replace(/\\./g, (escape) => (escape === '\\"' ? '"' : escape));
  return unescaped.replace(escaped, '\\$&');
}

/** Writes new values in a literal's style. `reuse` gives the text that a value already has, as a moved one does. */
export class ScriptPrinter {
  constructor(
    private readonly style: ScriptStyle,
    private readonly reuse: (node: JsonNode) => string | undefined,
  ) {}

  key(key: string): string {
    const { keyQuote, quote } = this.style;
    return keyQuote === '' && IDENTIFIER.test(key) ? key : printString(key, keyQuote || quote);
  }

  entry(key: JsonKey, node: JsonNode, placement: Placement): string {
    if (typeof key === 'number' || codeIn(key) !== undefined) return this.value(node, placement);
    if (node.kind === 'string' && codeIn(node.value) === key && IDENTIFIER.test(key)) return key;
    const head = `${this.key(key)}:${this.style.space}`;
    return head + this.value(node, { ...placement, column: placement.column + head.length });
  }

  value(node: JsonNode, placement: Placement): string {
    const code = (node.kind === 'string' ? codeIn(node.value) : undefined) ?? this.reuse(node);
    if (code !== undefined) return indentedCode(code, placement.indent, this.style.lineEnd);
    if (isContainer(node)) return this.#container(node, placement);
    return node.kind === 'string' ? printString(node.value, this.style.quote) : printNode(node);
  }

  #container({ kind, entries }: ContainerNode, { indent, column, isExpanded }: Placement): string {
    const { lineEnd, space, hasTrailingCommas, isOneLine } = this.style;
    const [open, close] = kind === 'object' ? ['{', '}'] : ['[', ']'];
    if (entries.length === 0) return open + close;
    const inner = isOneLine ? indent : indent + this.style.indent;
    const parts = entries.map(({ key, node }) => this.entry(key, node, { indent: inner, column: inner.length }));

    const padding = kind === 'object' ? this.style.padding : '';
    const inline = open + padding + parts.join(`,${space}`) + padding + close;
    const fits = column + inline.length < LINE_WIDTH && !/[\r\n]/.test(inline);
    if (isOneLine || (fits && !(isExpanded && kind === 'object'))) return inline;
    const lines = parts.map((part) => lineEnd + inner + part);
    return open + lines.join(',') + (hasTrailingCommas ? ',' : '') + lineEnd + indent + close;
  }
}
