import { tryParse, ParseError } from '../document/parse-error';
import type { StringsEntry } from './strings-entry';
import { isXml, xmlEntries } from './strings-xml';

export interface StringsTable {
  /** The entries before the first syntax error. If a key is duplicated, the last one wins. */
  readonly entries: ReadonlyMap<string, string>;
  readonly problem?: ParseError;
}

const IGNORED = /\s+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const QUOTED = /"([^"\\]*(?:\\[^][^"\\]*)*)"/y;
const UNQUOTED = /[\w.$:/-]+/y;
const ESCAPED = new Map([
  ['n', '\n'],
  ['r', '\r'],
  ['t', '\t'],
]);

/** Reads an Apple `.strings` file: `"key" = "value";` lines and comments, or an XML property list. */
export function parseStrings(text: string): StringsTable {
  const { list, problem } = read(text);
  const entries = new Map(list.map(({ key, value }) => [key, value]));
  return problem ? { entries, problem } : { entries };
}

export function readEntries(text: string): StringsEntry[] {
  return read(text).list;
}

function read(text: string): { list: StringsEntry[]; problem?: ParseError } {
  const list: StringsEntry[] = [];
  const outcome = tryParse(() => {
    for (const entry of isXml(text) ? xmlEntries(text) : new StringsReader(text).entries()) list.push(entry);
  });
  return outcome instanceof ParseError ? { list, problem: outcome } : { list };
}

/** Reads the locale from the file name (`uk.strings`) or the folder name (`uk.lproj`). */
export function localeOfTable(path: string): string {
  const name = /([^/]+)\.lproj\//.exec(path) ?? /([^/]+)\.strings$/i.exec(path);
  return name?.[1]?.replaceAll('_', '-') ?? '';
}

class StringsReader {
  #offset = 0;

  constructor(private readonly text: string) {}

  *entries(): Generator<StringsEntry> {
    while (this.hasMore()) {
      if (!this.take(';')) yield this.entry();
    }
  }

  hasMore(): boolean {
    while (this.#match(IGNORED));
    if (this.text.startsWith('/*', this.#offset)) {
      throw new ParseError('This comment is never closed.', this.#offset, this.#offset + 2);
    }
    return this.#offset < this.text.length;
  }

  take(character: string): boolean {
    if (!this.hasMore() || this.text[this.#offset] !== character) return false;
    this.#offset += 1;
    return true;
  }

  entry(): StringsEntry {
    const start = this.#offset;
    const key = this.#string('a key');
    const quote = this.text[start] === '"' ? 1 : 0;
    const named = { key, start, keyRange: { start: start + quote, end: this.#offset - quote } };
    if (this.take(';')) return { ...named, value: key, end: this.#offset };
    if (!this.take('=')) throw new ParseError(`Expected “=” after the key “${key}”.`, this.#offset);

    this.hasMore();
    const valueStart = this.#offset;
    const value = this.#string('a value');
    const valueRange = { start: valueStart, end: this.#offset };
    if (!this.take(';')) throw new ParseError(`Expected “;” after the value of “${key}”.`, valueRange.end - 1);
    return { ...named, value, valueRange, end: this.#offset };
  }

  #string(what: string): string {
    this.hasMore();
    const quoted = this.#match(QUOTED);
    if (quoted) return unescape(quoted[1] ?? '');
    const unquoted = this.#match(UNQUOTED);
    if (unquoted) return unquoted[0];

    const found = this.text[this.#offset];
    if (found === '"') throw new ParseError('This text has no closing quote.', this.#offset);
    throw new ParseError(`Expected ${what} in straight double quotes.`, this.#offset);
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#offset;
    const found = pattern.exec(this.text);
    if (found) this.#offset = pattern.lastIndex;
    return found;
  }
}

function unescape(text: string): string {
  return text.replace(/\\(?:[uU]([\da-fA-F]{4})|([^]))/g, (_, code: string | undefined, character: string) => {
    return code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPED.get(character) ?? character);
  });
}
