import { unexpectedTokenError } from './json-mistakes';
import { type ContainerNode, type Entry, type JsonDocument, type JsonKey, type JsonNode } from './json-tree';
import { MAX_DEPTH, MAX_VALUES, tooDeep, tooManyValues } from './limits';
import { ParseError } from './parse-error';

const WHITE_SPACE = /[ \t\r\n]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const KEYWORD = /(?:true|false|null)\b/y;
// eslint-disable-next-line no-control-regex -- JSON forbids exactly these characters in a string.
const PLAIN_CHARACTERS = /[^"\\\u0000-\u001f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Returns the unchanged container that starts at an offset, so that the parser can skip it. */
export type NodeReuser = (offset: number) => ContainerNode | undefined;

/** Parses strict JSON. Throws a `ParseError`. */
export function parseJson(text: string): JsonDocument {
  return new JsonParser(text, () => undefined).document();
}

export class JsonParser {
  #offset = 0;
  #values = 0;

  constructor(
    private readonly text: string,
    private readonly reuse: NodeReuser,
  ) {}

  document(depth = 0): JsonDocument {
    if (this.text.startsWith('{\\rtf'))
      throw new ParseError('This is rich text (RTF), not JSON. Save it as plain text.', 0);
    this.#match(WHITE_SPACE);
    const start = this.#offset;
    const root = this.#value(depth);
    this.#match(WHITE_SPACE);
    if (this.#offset < this.text.length) this.#fail('the end of the file');
    return { text: this.text, root, start };
  }

  #value(depth: number): JsonNode {
    const start = this.#offset;
    const first = this.text[start];
    if (++this.#values > MAX_VALUES) throw tooManyValues(start);
    if (first === '{' || first === '[') {
      const reused = this.reuse(start);
      if (!reused) return this.#container(first === '{' ? 'object' : 'array', depth + 1);
      this.#offset += reused.width;
      return reused;
    }
    if (first === '"') {
      const value = this.#string();
      return { kind: 'string', width: this.#offset - start, value };
    }
    if (this.#match(NUMBER)) {
      return { kind: 'number', width: this.#offset - start, spelling: this.text.slice(start, this.#offset) };
    }
    if (!this.#match(KEYWORD)) this.#fail('a value');
    const width = this.#offset - start;
    return first === 'n' ? { kind: 'null', width } : { kind: 'boolean', width, value: first === 't' };
  }

  #container(kind: ContainerNode['kind'], depth: number): ContainerNode {
    const origin = this.#offset;
    if (depth > MAX_DEPTH) throw tooDeep(origin);
    const closer = kind === 'object' ? '}' : ']';
    const entries: Entry[] = [];
    this.#offset += 1;

    while (!this.#take(closer)) {
      if (entries.length > 0) this.#comma(closer);
      const start = this.#offset - origin;
      const key: JsonKey = kind === 'object' ? this.#key() : entries.length;
      const keyEnd = this.#offset - origin;
      if (kind === 'object' && !this.#take(':')) this.#fail('a colon after the key');
      this.#match(WHITE_SPACE);
      const valueStart = this.#offset - origin;
      entries.push({ key, start, keyEnd, valueStart, node: this.#value(depth) });
    }
    return { kind, width: this.#offset - origin, entries };
  }

  #comma(closer: string): void {
    const comma = this.#offset;
    if (!this.#take(',')) this.#fail(`a comma or “${closer}”`);
    if (this.#take(closer)) throw new ParseError(`JSON allows no comma before “${closer}”. Remove it.`, comma);
  }

  #key(): string {
    if (this.text[this.#offset] !== '"') this.#fail('a key in double quotes');
    return this.#string();
  }

  #string(): string {
    const start = this.#offset;
    this.#offset += 1;
    do this.#match(PLAIN_CHARACTERS);
    while (this.#match(ESCAPE));

    const stop = this.text[this.#offset];
    if (stop === '\\') {
      throw new ParseError('This is not an escape that JSON knows. Write a backslash as \\\\.', this.#offset);
    }
    if (stop === undefined || stop === '\n' || stop === '\r') {
      throw new ParseError('This text has no closing quote.', start, this.#offset);
    }
    if (stop !== '"') this.#fail(`the escape ${JSON.stringify(stop).slice(1, -1)}`);
    this.#offset += 1;
    // Besides decoding, this makes a copy: a slice would keep this version of the whole file alive.
    return JSON.parse(this.text.slice(start, this.#offset)) as string;
  }

  #take(character: string): boolean {
    this.#match(WHITE_SPACE);
    if (this.text[this.#offset] !== character) return false;
    this.#offset += 1;
    return true;
  }

  #match(pattern: RegExp): boolean {
    pattern.lastIndex = this.#offset;
    if (!pattern.test(this.text)) return false;
    this.#offset = pattern.lastIndex;
    return true;
  }

  #fail(expected: string): never {
    throw unexpectedTokenError(this.text, this.#offset, expected);
  }
}
