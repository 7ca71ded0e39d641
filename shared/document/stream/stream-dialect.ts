import { applyEdits, type JsonEdit } from '../json-edit';
import {
  type Dialect,
  type Entry,
  entryOf,
  isContainer,
  type JsonDocument,
  type JsonNode,
  type JsonPath,
  locate,
  nodeAt,
  startsWithPath,
  type StreamStep,
  stringAt,
} from '../json-tree';
import { MAX_VALUES } from '../limits';
import { parseJson } from '../parse-json';
import { pointerOf } from '../pointer';
import type { TextChange } from '../text-change';
import { printCompact, printNode } from '../text-style';
import { type Line, linesOf, type Patch, readPatch } from './patches';

type Applied = Patch & { readonly source: Line };

const appliedIn = new WeakMap<JsonDocument, readonly Applied[]>();

/** A JSON Lines stream of patches, as the value that they build. Each part keeps the position of the line that wrote it. */
export const streamDialect: Dialect = { parse: parseStream, change: changeStream };

function parseStream(text: string): JsonDocument {
  let root: JsonNode = { kind: 'object', width: text.length, entries: [] };
  const applied: Applied[] = [];
  let copied = 0;
  const steps = linesOf(text).map((source): StreamStep => {
    const place = { line: source.number, start: source.start, end: source.start + source.text.length };
    const patch = readPatch(source.text, root);
    if (typeof patch === 'string') return { ...place, summary: source.text, problem: patch };
    const { removed, written, op, pointer, line } = patch;
    // Each copy can double the value.
    copied += op === 'copy' && written && copied <= MAX_VALUES ? printCompact(written.node).length : 0;
    if (op === 'copy' && copied > MAX_VALUES) return { ...place, summary: source.text, problem: 'Too much is copied.' };

    if (removed) root = rewritten(root, 0, removed, undefined);
    const at = source.start + (locate(line, ['value'])?.start ?? 0);
    if (written) root = rewritten(root, 0, written.path, { ...written, at });
    applied.push({ ...patch, source });
    return { ...place, summary: `${op} ${pointer}` };
  });
  const document = { text, root, start: 0, dialect: streamDialect, steps };
  appliedIn.set(document, applied);
  return document;
}

/** The container at `start` with a value written at `path` or, with no value, removed from there. */
function rewritten(
  container: JsonNode | undefined,
  start: number,
  [key = '', ...below]: JsonPath,
  value: { node: JsonNode; at: number; makesRoom: boolean } | undefined,
): JsonNode {
  const kind = typeof key === 'number' ? 'array' : 'object';
  const entries = isContainer(container) ? [...container.entries] : [];
  const old = entryOf(container, key);
  const isReplacing = old && !(below.length === 0 && kind === 'array' && value?.makesRoom);
  const offset = old && below.length > 0 ? old.valueStart : (value?.at ?? 0) - start;
  const node = below.length > 0 ? rewritten(old?.node, start + offset, below, value) : value?.node;
  const added: Entry[] = node ? [{ key, start: offset, keyEnd: offset, valueStart: offset, node }] : [];
  entries.splice(old ? entries.indexOf(old) : entries.length, isReplacing ? 1 : 0, ...added);

  const width = Math.max(container?.width ?? 0, offset + (node?.width ?? 0));
  return {
    kind,
    width,
    entries: kind === 'array' ? entries.map((entry, index) => ({ ...entry, key: index })) : entries,
  };
}

/** Changes the line that wrote the value, if no later one builds on it. Anything else is a new patch at the end. */
function changeStream(document: JsonDocument, edit: JsonEdit): TextChange[] {
  const { text, root } = document;
  const pathsOf = ({ removed, written }: Patch): JsonPath[] =>
    [removed, written?.path].filter((path) => path !== undefined);
  const bearsOn = (path: JsonPath): boolean => {
    const reach = typeof path.at(-1) === 'number' ? path.slice(0, -1) : path;
    const subject = typeof edit.path.at(-1) === 'number' ? edit.path.slice(0, -1) : edit.path;
    return startsWithPath(subject, reach) || startsWithPath(reach, subject);
  };
  const copiesIt = ({ op, line }: Patch): boolean => {
    const [from, edited] = [`${stringAt(line.root, ['from'])}/`, `${pointerOf(edit.path)}/`];
    return op === 'copy' && (edited.startsWith(from) || from.startsWith(edited));
  };
  const last = appliedIn.get(document)?.findLast((patch) => pathsOf(patch).some(bearsOn) || copiesIt(patch));
  const base = last && ['add', 'replace'].includes(last.op) ? last.written?.path : undefined;
  const isWhole = edit.op === 'set' && base?.length === edit.path.length;

  if (last && base && startsWithPath(edit.path, base) && (isWhole || edit.path.length > base.length)) {
    const source = 'source' in edit ? { source: printCompact(parseJson(edit.source).root) } : {};
    const inLine = { ...edit, ...source, path: ['value', ...edit.path.slice(base.length)] };
    return applyEdits(last.line, [inLine]).changes.map((it) => ({ ...it, offset: last.source.start + it.offset }));
  }
  if (edit.op === 'remove' && !nodeAt(root, edit.path)) return [];
  // This refuses what JSON would refuse.
  applyEdits(parseJson(printNode(root)), [edit]);
  const lineEnd = /\r\n/.test(text) ? '\r\n' : '\n';
  const isClosed = text === '' || /[\r\n]$/.test(text);
  const line = patchFor(edit, nodeAt(root, edit.path) !== undefined);
  return [{ offset: text.length, length: 0, text: isClosed ? line + lineEnd : lineEnd + line }];
}

function patchFor(edit: JsonEdit, isThere: boolean): string {
  const path = pointerOf(edit.path);
  if (edit.op === 'remove') return JSON.stringify({ op: 'remove', path });
  if (edit.op === 'rename')
    return JSON.stringify({ op: 'move', from: path, path: pointerOf(edit.path.with(-1, edit.key)) });
  const op = edit.op === 'set' && isThere ? 'replace' : 'add';
  return `{"op":"${op}","path":${JSON.stringify(path)},"value":${printCompact(parseJson(edit.source).root)}}`;
}
