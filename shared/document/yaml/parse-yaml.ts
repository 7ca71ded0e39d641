import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import type { Entry, JsonDocument, JsonNode, LocatedNode } from '../json-tree';
import { measure } from '../limits';
import { ParseError } from '../parse-error';
import { composeYaml } from './compose-yaml';
import { yamlMistakes } from './yaml-mistakes';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** For each value that is written as an alias, the value of its anchor. */
export const ALIASED = new WeakMap<JsonNode, LocatedNode>();

/** YAML as the same tree that JSON gives, with the positions of the YAML text. Throws a `ParseError`. */
export function parseYaml(text: string): JsonDocument {
  // Some of these would be read with no error, as other values than they look like.
  const [mistake] = yamlMistakes(text);
  if (mistake) throw new ParseError(mistake.kind.message, mistake.start, mistake.end);
  const { contents } = composeYaml(text);
  if (!contents) throw new ParseError('The file is empty.', 0, 0);
  const document = { text, start: contents.range[0], root: new Converter(text).convert(contents) };
  measure(document.root, document.start);
  return document;
}

class Converter {
  /** Undefined while the anchor's own value is being read. */
  readonly #anchors = new Map<string, LocatedNode | undefined>();

  constructor(private readonly text: string) {}

  convert(node: ParsedNode | null): JsonNode {
    if (!node) return { kind: 'null', width: 0 };
    if (isAlias(node)) return this.#alias(node);
    const { anchor, range } = node;
    if (anchor) this.#anchors.set(anchor, undefined);
    const converted = isScalar(node)
      ? scalarOf(node, this.text.slice(range[0], range[1]).trimEnd())
      : this.#container(node);
    // A value inside this one may have taken the name since.
    if (anchor && !this.#anchors.get(anchor))
      this.#anchors.set(anchor, { node: converted, start: range[0], end: range[1] });
    return converted;
  }

  #alias({ source: name, range: [start, end] }: Alias.Parsed): JsonNode {
    const target = this.#anchors.get(name);
    if (!target) {
      const message = this.#anchors.has(name) ? `“${name}” cannot contain itself.` : `No anchor is named “${name}”.`;
      throw new ParseError(message, start, end);
    }
    const aliased = { ...target.node, width: end - start };
    ALIASED.set(aliased, target);
    return aliased;
  }

  #container(node: YAMLMap.Parsed | YAMLSeq.Parsed): JsonNode {
    const [start, end] = node.range;
    if (isMap(node)) refuseRepeatedKeys(node);
    const entries = isSeq(node)
      ? node.items.map((item, index) => this.#entry(index, item.range, item, start))
      : node.items.map(({ key, value }) => this.#entry(this.#key(key), key.range, value, start));
    const last = entries.at(-1);
    const width = node.flow || !last ? end - start : last.valueStart + last.node.width;
    return { kind: isMap(node) ? 'object' : 'array', width, entries };
  }

  #entry(key: string | number, range: readonly number[], value: ParsedNode | null, origin: number): Entry {
    const [start = 0, end = 0] = range;
    const keyEnd = typeof key === 'number' ? start : end;
    const valueStart = (value?.range[0] ?? keyEnd) - origin;
    return { key, start: start - origin, keyEnd: keyEnd - origin, valueStart, node: this.convert(value) };
  }

  #key(key: ParsedNode): string {
    if (!isScalar(key)) throw new ParseError('A key must be plain text.', key.range[0]);
    // An alias may name the key's anchor.
    if (key.anchor) this.convert(key);
    return typeof key.value === 'string' ? key.value : (key.source ?? '');
  }
}

function refuseRepeatedKeys({ items }: YAMLMap.Parsed): void {
  const seen = new Set<unknown>();
  for (const { key } of items) {
    if (!isScalar(key)) continue;
    if (seen.has(key.value)) {
      throw new ParseError(
        `“${key.source}” comes twice in this object. YAML allows each key once.`,
        key.range[0],
        key.range[1],
      );
    }
    seen.add(key.value);
  }
}

function scalarOf({ value }: Scalar, source: string): JsonNode {
  const width = source.length;
  if (typeof value === 'string') return { kind: 'string', width, value };
  if (typeof value === 'boolean') return { kind: 'boolean', width, value };
  if (typeof value !== 'number' || !Number.isFinite(value)) return { kind: 'null', width };
  return { kind: 'number', width, spelling: JSON_NUMBER.test(source) ? source : String(value) };
}
