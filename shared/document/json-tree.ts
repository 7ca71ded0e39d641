import { countWhile } from './line-index';
import type { Mistake } from './mistakes';
import type { TextChange, TextRange } from './text-change';

/**
 * A node knows its width but not its position, so an edit leaves every node that it does not touch as the same
 * object. Anything derived from a node can therefore be cached by that node.
 */
export type JsonNode =
  | ContainerNode
  | { readonly kind: 'string'; readonly width: number; readonly value: string }
  | { readonly kind: 'number'; readonly width: number; readonly spelling: string }
  | { readonly kind: 'boolean'; readonly width: number; readonly value: boolean }
  | { readonly kind: 'null'; readonly width: number };

export interface ContainerNode {
  readonly kind: 'object' | 'array';
  readonly width: number;
  readonly entries: readonly Entry[];
}

/** A member or an item. Offsets count from the container's bracket; for an item, all three are equal. */
export interface Entry {
  readonly key: JsonKey;
  readonly start: number;
  readonly keyEnd: number;
  readonly valueStart: number;
  readonly node: JsonNode;
}

export type JsonKey = string | number;
export type JsonPath = readonly JsonKey[];

export interface JsonDocument {
  readonly text: string;
  readonly root: JsonNode;
  /** Where the root starts, after any white space. */
  readonly start: number;
  /** Absent for JSON itself. */
  readonly dialect?: Dialect;
  /** For a stream of patches, its lines. */
  readonly steps?: readonly StreamStep[];
  /** For a script, which of its literals this is. */
  readonly selector?: string;
}

/** A line of a stream. One with a problem is skipped. */
export interface StreamStep extends TextRange {
  readonly line: number;
  readonly summary: string;
  readonly problem?: string;
}

/**
 * A change to the value of a document. `source` is JSON text and is written as it is, so `1.0` and one-line objects
 * survive. `set` and `insert` create missing parents. `insert` makes room in an array, and is `set` anywhere else.
 * A new member of an object goes last, unless `before` names the member that follows it.
 */
export type JsonEdit =
  | { readonly op: 'set' | 'insert'; readonly path: JsonPath; readonly source: string; readonly before?: string }
  | { readonly op: 'rename'; readonly path: JsonPath; readonly key: string }
  | { readonly op: 'remove'; readonly path: JsonPath };

/** Another syntax for the same values, such as YAML. */
export interface Dialect {
  /** Throws a `ParseError`. In a script, `selector` chooses the literal. */
  parse(text: string, selector?: string): JsonDocument;
  /** The changes are in the order of the text, and do not overlap. Throws `EditRefused`. */
  edit(document: JsonDocument, edits: readonly JsonEdit[]): { document: JsonDocument; changes: readonly TextChange[] };
  /** The syntax errors in a text whose cause is known. */
  mistakesIn(text: string): Mistake[];
  /** A value as an edit must carry it, where that differs from the value itself. */
  carriedValue?(node: JsonNode): JsonNode;
}

export interface LocatedNode extends TextRange {
  readonly node: JsonNode;
}

export function isContainer(node: JsonNode | undefined): node is ContainerNode {
  return node?.kind === 'object' || node?.kind === 'array';
}

export function entriesOf(node: JsonNode | undefined, kind: ContainerNode['kind']): readonly Entry[] {
  return isContainer(node) && node.kind === kind ? node.entries : [];
}

/** Of duplicate keys the last one counts, as in `JSON.parse`. */
export function entryOf(node: JsonNode | undefined, key: JsonKey): Entry | undefined {
  if (typeof key === 'number') return entriesOf(node, 'array')[key];
  const index = indexOfKey(node, key);
  return index === -1 ? undefined : entriesOf(node, 'object')[index];
}

/** A large object is indexed after several searches. A single edit makes too few searches for an index to pay off. */
const [LARGE_OBJECT, SEARCHES_BEFORE_INDEX] = [64, 32];
const keyIndexes = new WeakMap<readonly Entry[], { searches: number; positions?: Map<JsonKey, number> }>();

function keyIndexOf(entries: readonly Entry[]): Map<JsonKey, number> | undefined {
  const known = keyIndexes.get(entries) ?? { searches: 0 };
  if (known.searches === 0) keyIndexes.set(entries, known);
  if (++known.searches === SEARCHES_BEFORE_INDEX)
    known.positions = new Map(entries.map(({ key }, index) => [key, index]));
  return known.positions;
}

/** The position of an object's last member of that key, or -1. */
export function indexOfKey(node: JsonNode | undefined, key: string): number {
  const entries = entriesOf(node, 'object');
  const positions = entries.length > LARGE_OBJECT ? keyIndexOf(entries) : undefined;
  if (positions) return positions.get(key) ?? -1;
  // This is the hottest lookup, and `findLastIndex` takes several times as long.
  for (let index = entries.length - 1; index >= 0; index--) if (entries[index]?.key === key) return index;
  return -1;
}

export function entryEnd(entry: Entry): number {
  return entry.valueStart + entry.node.width;
}

export function nodeAt(root: JsonNode | undefined, path: JsonPath): JsonNode | undefined {
  return path.reduce((node, key) => entryOf(node, key)?.node, root);
}

export function stringAt(root: JsonNode | undefined, path: JsonPath): string | undefined {
  const node = nodeAt(root, path);
  return node?.kind === 'string' ? node.value : undefined;
}

export function locate(document: JsonDocument, path: JsonPath): LocatedNode | undefined {
  let node = document.root;
  let start = document.start;
  for (const key of path) {
    const entry = entryOf(node, key);
    if (!entry) return undefined;
    node = entry.node;
    start += entry.valueStart;
  }
  return { node, start, end: start + node.width };
}

/** The entries that enclose an offset, outermost first, each with the place of its value. */
export function* entriesAround(document: JsonDocument, offset: number): Generator<{ entry: Entry; start: number }> {
  let node = document.root;
  let start = document.start;
  while (isContainer(node)) {
    const relative = offset - start;
    const entry = node.entries[countWhile(node.entries, (candidate) => candidate.start <= relative) - 1];
    if (!entry || relative > entryEnd(entry)) return;
    node = entry.node;
    start += entry.valueStart;
    yield { entry, start };
  }
}

export function pathAt(document: JsonDocument, offset: number): JsonPath {
  return Array.from(entriesAround(document, offset), ({ entry }) => entry.key);
}

export function startsWithPath(path: JsonPath, prefix: JsonPath): boolean {
  return prefix.length <= path.length && prefix.every((key, depth) => path[depth] === key);
}
