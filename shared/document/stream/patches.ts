import type { JsonEdit } from '../json-edit';
import {
  entriesOf,
  entryOf,
  isContainer,
  type JsonDocument,
  type JsonKey,
  type JsonNode,
  type JsonPath,
  locate,
  nodeAt,
  stringAt,
} from '../json-tree';
import { parseJson } from '../parse-json';
import { keysOfPointer } from '../pointer';
import { attempt, SyntaxProblem } from '../syntax-problem';
import { printCompact, printNode } from '../text-style';

/** A line of a stream that is not blank. */
export interface Line {
  readonly number: number;
  readonly start: number;
  readonly text: string;
}

/** What one patch does, with its pointers resolved against the value that it is applied to. */
export interface Patch {
  readonly op: string;
  readonly pointer: string;
  readonly line: JsonDocument;
  /** Taken away first. */
  readonly removed?: JsonPath;
  readonly written?: { readonly path: JsonPath; readonly node: JsonNode; readonly makesRoom: boolean };
}

const OPS = ['add', 'replace', 'remove', 'move', 'copy', 'test'];
const MAX_POINTER_KEYS = 64;

export function linesOf(text: string): Line[] {
  let number = 0;
  return [...text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)].flatMap(({ 1: line = '', index: start }) => {
    number += 1;
    return line.trim() === '' ? [] : { number, start, text: line };
  });
}

/** Undefined where the pointer leads past the end of a list, or into a plain value. */
function resolve(root: JsonNode, pointer: string): JsonPath | undefined {
  const path: JsonKey[] = [];
  let node: JsonNode | undefined = root;
  for (const key of keysOfPointer(pointer)) {
    const { length } = entriesOf(node, 'array');
    const isList: boolean = node ? node.kind === 'array' : key === '-' || key === '0';
    const index = key === '-' ? length : Number(/^\d+$/.exec(key)?.[0] ?? NaN);
    if ((isList && !(index <= length)) || (node && !isContainer(node) && node.kind !== 'null')) return undefined;
    path.push(isList ? index : key);
    node = entryOf(node, isList ? index : key)?.node;
  }
  return path.length > MAX_POINTER_KEYS ? undefined : path;
}

/** The patch on a line, or why the line is bad. As in json-render, a write makes the parents that it lacks. */
export function readPatch(text: string, root: JsonNode): Patch | string {
  const line = attempt(() => parseJson(text));
  if (line instanceof SyntaxProblem)
    return line.message.replace('The file', 'The line').replace('the file', 'the line');
  const [op = '', pointer, from] = ['op', 'path', 'from'].map((key) => stringAt(line.root, [key]));
  if (!OPS.includes(op)) return `A patch needs an "op" of ${OPS.join(', ')}.`;
  if (!pointer?.startsWith('/')) return 'A patch needs a "path" that starts with a slash.';
  const path = resolve(root, pointer);
  if (!path) return `Nothing can stand at ${pointer}.`;

  const patch = { op, pointer, line };
  const present = nodeAt(root, path);
  if (op === 'remove') return present ? { ...patch, removed: path } : `There is nothing at ${pointer} to remove.`;
  if (op === 'move' || op === 'copy') {
    const origin = from === undefined ? undefined : resolve(root, from);
    const node = origin && nodeAt(root, origin);
    if (!node || origin.length === 0) return `There is nothing at "from" to ${op}.`;
    return { ...patch, removed: op === 'move' ? origin : undefined, written: { path, node, makesRoom: true } };
  }
  const node = locate(line, ['value'])?.node;
  if (!node) return `This “${op}” has no "value".`;
  if (op !== 'test') return { ...patch, written: { path, node, makesRoom: op === 'add' } };
  return present && printCompact(present) === printCompact(node) ? patch : `The test of ${pointer} fails.`;
}

export function editsOfPatch({ removed, written }: Patch): JsonEdit[] {
  const removal: JsonEdit[] = removed ? [{ op: 'remove', path: removed }] : [];
  if (!written) return removal;
  return [
    ...removal,
    { op: written.makesRoom ? 'insert' : 'set', path: written.path, source: printNode(written.node) },
  ];
}
