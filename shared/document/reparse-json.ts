import {
  type ContainerNode,
  entriesAround,
  type Entry,
  isContainer,
  type JsonDocument,
  type JsonNode,
} from './json-tree';
import { countWhile } from './line-index';
import { JsonParser, type NodeReuser } from './parse-json';
import { tryParse, ParseError } from './parse-error';
import { applyChange, applyOrdered, type TextChange } from './text-change';

/** Past this many changes, one parse for all of them is cheaper than one parse for each. */
export const MAX_SEPARATE_CHANGES = 8;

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
  const after = root
    ? { text, root, start: before.start }
    : new JsonParser(text, reuseFrom(before, [change])).document();
  lastParsed.set(before, { change, after: new WeakRef(after) });
  return after;
}

/** The same, for changes that are in the order of the text and do not overlap. */
export function reparseAll(before: JsonDocument, changes: readonly TextChange[]): JsonDocument {
  if (changes.length <= MAX_SEPARATE_CHANGES) return changes.reduceRight(reparseJson, before);
  return new JsonParser(applyOrdered(before.text, changes), reuseFrom(before, changes)).document();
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
  const parsed = tryParse(() =>
    new JsonParser(applyChange(own.text, local), reuseFrom(own, [local])).document(around.length),
  );
  if (parsed instanceof ParseError || parsed.root.width !== entry.node.width + growth) return undefined;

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

function reuseFrom(before: JsonDocument, changes: readonly TextChange[]): NodeReuser {
  // For each change, where its text ends afterwards, and how far it has moved what follows.
  let growth = 0;
  const written = changes.map(({ offset, length, text }) => {
    growth += text.length - length;
    return { end: offset + length + growth, growth };
  });

  return (offset) => {
    const passed = countWhile(written, ({ end }) => end <= offset);
    const oldOffset = offset - (written[passed - 1]?.growth ?? 0);
    const nextChange = changes[passed]?.offset ?? Infinity;
    const node = oldOffset < nextChange ? containerStartingAt(before, oldOffset) : undefined;
    return node && oldOffset + node.width <= nextChange ? node : undefined;
  };
}

function containerStartingAt(document: JsonDocument, offset: number): ContainerNode | undefined {
  for (const { entry, start } of entriesAround(document, offset)) {
    if (start === offset && isContainer(entry.node)) return entry.node;
  }
  return undefined;
}
