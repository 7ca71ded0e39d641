import { attempt, SyntaxProblem } from '../document/syntax-problem';

export interface StringsTable {
  /** Everything before the first problem. Of duplicate keys the last one counts. */
  readonly entries: ReadonlyMap<string, string>;
  readonly problem?: SyntaxProblem;
}

const IGNORED = /\s+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const QUOTED = /"([^"\\]*(?:\\[^][^"\\]*)*)"/y;
const UNQUOTED = /[\w.$:/-]+/y;
const ESCAPED = new Map([
  ['n', '\n'],
  ['r', '\r'],
  ['t', '\t'],
]);

/** Reads an Apple `.strings` file: `"key" = "value";` lines and comments. */
export function parseStrings(text: string): StringsTable {
  const entries = new Map<string, string>();
  const reader = new StringsReader(text);
  const outcome = attempt(() => {
    while (reader.hasMore()) {
      if (!reader.take(';')) entries.set(...reader.entry());
    }
    return entries;
  });
  return outcome instanceof SyntaxProblem ? { entries, problem: outcome } : { entries };
}

/** A table is named for its locale, as `uk.strings`, or sits in a folder that is, as `uk.lproj`. */
export function localeOfTable(path: string): string {
  const name = /([^/]+)\.lproj\//.exec(path) ?? /([^/]+)\.strings$/i.exec(path);
  return name?.[1]?.replaceAll('_', '-') ?? '';
}

class StringsReader {
  #offset = 0;

  constructor(private readonly text: string) {}

  hasMore(): boolean {
    while (this.#match(IGNORED));
    if (this.text.startsWith('/*', this.#offset)) {
      throw new SyntaxProblem('This comment is never closed.', this.#offset, this.#offset + 2);
    }
    return this.#offset < this.text.length;
  }

  take(character: string): boolean {
    if (!this.hasMore() || this.text[this.#offset] !== character) return false;
    this.#offset += 1;
    return true;
  }

  entry(): [string, string] {
    const key = this.#string('a key');
    if (this.take(';')) return [key, key];
    if (!this.take('=')) throw new SyntaxProblem(`Expected “=” after the key “${key}”.`, this.#offset);
    const value = this.#string('a value');
    const valueEnd = this.#offset;
    if (!this.take(';')) throw new SyntaxProblem(`Expected “;” after the value of “${key}”.`, valueEnd - 1);
    return [key, value];
  }

  #string(what: string): string {
    this.hasMore();
    const quoted = this.#match(QUOTED);
    if (quoted) return unescape(quoted[1] ?? '');
    const unquoted = this.#match(UNQUOTED);
    if (unquoted) return unquoted[0];

    const found = this.text[this.#offset];
    if (found === '"') throw new SyntaxProblem('This text has no closing quote.', this.#offset);
    if (found === '<') throw new SyntaxProblem('This is XML. Write entries as "key" = "value";', this.#offset);
    throw new SyntaxProblem(`Expected ${what} in straight double quotes.`, this.#offset);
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
