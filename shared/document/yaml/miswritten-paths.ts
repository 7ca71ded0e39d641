import {
  entriesAround,
  isContainer,
  type JsonDocument,
  type JsonNode,
  type JsonPath,
  nodeAt,
  pathAt,
} from '../json-tree';
import { isSameValue } from '../same-value';
import type { ParseError } from '../parse-error';
import type { TextChange } from '../text-change';
import { ALIASED } from './parse-yaml';

/** The places in `before` whose edits gave `result` in place of `wanted`. For an alias that changed, that is its anchor. */
export function miswrittenPaths(before: JsonDocument, wanted: JsonNode, result: JsonNode): JsonPath[] {
  return differingPaths(wanted, result, []).map((path) => anchorPathFor(before, path) ?? path);
}

/** The place of the last change before a syntax error that the changes caused. */
export function pathBeforeProblem(before: JsonDocument, changes: readonly TextChange[], problem: ParseError): JsonPath {
  let [growth, offset] = [0, 0];
  for (const change of changes) {
    if (change.offset + growth > problem.start) break;
    growth += change.text.length - change.length;
    offset = change.offset;
  }
  return pathAt(before, offset).slice(0, -1);
}

function differingPaths(first: JsonNode, second: JsonNode, path: JsonPath): JsonPath[] {
  if (!isContainer(first) || !isContainer(second) || first.kind !== second.kind)
    return isSameValue(first, second) ? [] : [path];
  if (first.entries.length !== second.entries.length) return [path];
  return first.entries.flatMap(({ key, node }, index) => {
    const other = second.entries[index];
    return other?.key === key ? differingPaths(node, other.node, [...path, key]) : [path];
  });
}

function anchorPathFor(document: JsonDocument, path: JsonPath): JsonPath | undefined {
  const nodes = path.map((_, depth) => nodeAt(document.root, path.slice(0, depth + 1)));
  const anchor = nodes.map((node) => node && ALIASED.get(node)).findLast(Boolean);
  if (!anchor) return undefined;
  const way = Array.from(entriesAround(document, anchor.start), ({ entry }) => entry);
  return way.slice(0, way.findIndex(({ node }) => node === anchor.node) + 1).map(({ key }) => key);
}
