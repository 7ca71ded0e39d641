import { unexpected } from './json-mistakes';
import {
  type ContainerNode,
  entriesAround,
  type Entry,
  isContainer,
  type JsonDocument,
  type JsonKey,
  type JsonNode,
} from './json-tree';
import { MAX_DEPTH, MAX_VALUES } from './limits';
import { attempt, SyntaxProblem } from './syntax-problem';
import { applyChange, type TextChange } from './text-change';

const WHITE_SPACE = /[ \t\r\n]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const KEYWORD = /(?:true|false|null)\b/y;
// eslint-disable-next-line no-control-regex -- JSON forbids exactly these characters in a string.
const PLAIN_CHARACTERS = /[^"\\\u0000-\u001f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

type Reuse = (offset: number) => ContainerNode | undefined;

/** Parses strict JSON. Throws a `SyntaxProblem`. */
export function parseJson(text: string): JsonDocument {
  return new JsonParser(text, () => undefined).document();
}

/** An edit is parsed once as it is planned and again as it is applied, and both must give the same nodes. */
const lastParsed = new WeakMap<JsonDocument, { change: TextChange; after: WeakRef<JsonDocument> }>();

/** Parses the result of a change. Every object and array that the change leaves alone stays the same node. */
export function reparseJson(before: JsonDocument, change: TextChange): JsonDocument {
  const known = lastParsed.get(before);
  const remembered = known?.change === change ? known.after.deref() : undefined;
  if (remembered) return remembered;

  // Engines copy a joined string only once it is read, and for a small change nothing here reads it.
  const text = applyChange(before.text, change);
  const root = withinOneContainer(before, change);
  const after = root ? { text, root, start: before.start } : new JsonParser(text, reuseFrom(before, change)).document();
  lastParsed.set(before, { change, after: new WeakRef(after) });
  return after;
}

/** The new root, if the innermost container around the change still ends where it should. Its siblings are not read. */
function withinOneContainer(before: JsonDocument, change: TextChange): JsonNode | undefined {
  const growth = change.text.length - change.length;
  const around = [...entriesAround(before, change.offset)].filter(
    ({ entry: { node }, start }) =>
      isContainer(node) && start < change.offset && change.offset + change.length < start + node.width,
  );
  const innermost = around.at(-1);
  if (!innermost) return undefined;
  const { start, entry } = innermost;
  const own: JsonDocument = { text: before.text.slice(start, start + entry.node.width), root: entry.node, start: 0 };
  const local = { ...change, offset: change.offset - start };
  const parsed = attempt(() =>
    new JsonParser(applyChange(own.text, local), reuseFrom(own, local)).document(around.length),
  );
  if (parsed instanceof SyntaxProblem || parsed.root.width !== entry.node.width + growth) return undefined;

  return around.reduceRight<JsonNode>((node, { entry: changed }, depth) => {
    const { kind, width, entries } = (around[depth - 1]?.entry.node ?? before.root) as ContainerNode;
    const moved = entries.map((entry): Entry => {
      if (entry.start < changed.start) return entry;
      const shift = entry === changed ? 0 : growth;
      return {
        key: entry.key,
        start: entry.start + shift,
        keyEnd: entry.keyEnd + shift,
        valueStart: entry.valueStart + shift,
        node: entry === changed ? node : entry.node,
      };
    });
    return { kind, width: width + growth, entries: moved };
  }, parsed.root);
}

function reuseFrom(before: JsonDocument, change: TextChange): Reuse {
  const insertedEnd = change.offset + change.text.length;
  const growth = change.text.length - change.length;

  return (offset) => {
    if (offset >= insertedEnd) return containerStartingAt(before, offset - growth);
    const node = offset < change.offset ? containerStartingAt(before, offset) : undefined;
    return node && offset + node.width <= change.offset ? node : undefined;
  };
}

function containerStartingAt(document: JsonDocument, offset: number): ContainerNode | undefined {
  for (const { entry, start } of entriesAround(document, offset)) {
    if (start === offset && isContainer(entry.node)) return entry.node;
  }
  return undefined;
}

class JsonParser {
  #offset = 0;
  #values = 0;

  constructor(
    private readonly text: string,
    private readonly reuse: Reuse,
  ) {}

  document(depth = 0): JsonDocument {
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
    if (++this.#values > MAX_VALUES) {
      throw new SyntaxProblem(`A file can hold at most ${MAX_VALUES.toLocaleString('en')} values.`, start);
    }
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
    if (depth > MAX_DEPTH) throw new SyntaxProblem(`Values are nested more than ${MAX_DEPTH} deep here.`, origin);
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
    if (this.#take(closer)) throw new SyntaxProblem(`JSON allows no comma before “${closer}”. Remove it.`, comma);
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
      throw new SyntaxProblem('This is not an escape that JSON knows. Write a backslash as \\\\.', this.#offset);
    }
    if (stop === undefined || stop === '\n' || stop === '\r') {
      throw new SyntaxProblem('This text has no closing quote.', start, this.#offset);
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
    throw unexpected(this.text, this.#offset, expected);
  }
}
