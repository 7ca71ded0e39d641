import { type Document, isAlias, isMap, isScalar, isSeq, type ParsedNode, parseDocument, type Scalar } from 'yaml';
import type { Entry, JsonDocument, JsonNode } from '../json-tree';
import { MAX_DEPTH, MAX_VALUES } from '../limits';
import { SyntaxProblem } from '../syntax-problem';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** Containers that an alias stands for. Their insides are written elsewhere. */
export const ALIASED = new WeakSet<JsonNode>();

/** YAML as the same tree that JSON gives, with the positions of the YAML text. Throws a `SyntaxProblem`. */
export function parseYaml(text: string): JsonDocument {
  const parsed = parseDocument(text, { prettyErrors: false });
  const [error] = parsed.errors;
  if (error) throw new SyntaxProblem(`${error.message.replace(/\.$/, '')}.`, error.pos[0], error.pos[1]);
  if (!parsed.contents) throw new SyntaxProblem('The file is empty.', 0, 0);
  return { text, start: parsed.contents.range[0], root: new Converter(text, parsed).convert(parsed.contents, 0) };
}

class Converter {
  #count = 0;

  constructor(
    private readonly text: string,
    private readonly parsed: Document.Parsed,
  ) {}

  convert(node: ParsedNode | null, depth: number): JsonNode {
    if (!node) return { kind: 'null', width: 0 };
    const [start, end] = node.range;
    // Aliases can make a short text stand for an endless value.
    if (depth > MAX_DEPTH || ++this.#count > MAX_VALUES) {
      throw new SyntaxProblem('This is nested too deep or, through its aliases, holds too many values.', start);
    }
    if (isScalar(node)) return scalarOf(node, this.text.slice(start, end).trimEnd());
    if (isAlias(node)) {
      const target = node.resolve(this.parsed) as ParsedNode | undefined;
      if (!target) throw new SyntaxProblem(`No anchor is named “${node.source}”.`, start, end);
      const aliased = { ...this.convert(target, depth + 1), width: end - start };
      ALIASED.add(aliased);
      return aliased;
    }

    const entries = isSeq(node)
      ? node.items.map((item, index) => this.#entry(index, item.range, item, start, depth))
      : node.items.map(({ key, value }) => this.#entry(keyOf(key), key.range, value, start, depth));
    const last = entries.at(-1);
    const width = node.flow || !last ? end - start : last.valueStart + last.node.width;
    return { kind: isMap(node) ? 'object' : 'array', width, entries };
  }

  #entry(
    key: string | number,
    range: readonly number[],
    value: ParsedNode | null,
    origin: number,
    depth: number,
  ): Entry {
    const [start = 0, end = 0] = range;
    const keyEnd = typeof key === 'number' ? start : end;
    const valueStart = (value?.range[0] ?? keyEnd) - origin;
    return { key, start: start - origin, keyEnd: keyEnd - origin, valueStart, node: this.convert(value, depth + 1) };
  }
}

function keyOf(key: ParsedNode): string {
  if (!isScalar(key)) throw new SyntaxProblem('A key must be plain text.', key.range[0]);
  return typeof key.value === 'string' ? key.value : (key.source ?? '');
}

function scalarOf({ value }: Scalar, source: string): JsonNode {
  const width = source.length;
  if (typeof value === 'string') return { kind: 'string', width, value };
  if (typeof value === 'boolean') return { kind: 'boolean', width, value };
  if (typeof value !== 'number' || !Number.isFinite(value)) return { kind: 'null', width };
  return { kind: 'number', width, spelling: JSON_NUMBER.test(source) ? source : String(value) };
}
