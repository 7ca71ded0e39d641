import type { DocumentDraft } from '../editing/document-draft';
import { EditRefused } from '../editing/edit-refused';
import { ValueDraft } from '../editing/value-draft';
import {
  isContainer,
  type JsonDocument,
  type JsonEdit,
  type JsonKey,
  type JsonNode,
  type JsonPath,
  locate,
  stringAt,
} from '../json-tree';
import { parseJson } from '../parse-json';
import { plainValue } from '../plain-json';
import { keysOfPointer } from '../pointer';
import { tryParse, ParseError } from '../parse-error';
import { printNode } from '../text-style';

/** A line of a stream that is not blank. */
export interface StreamLine {
  readonly number: number;
  readonly start: number;
  readonly text: string;
}

/** What one patch does, with its pointers resolved against the value that it is applied to. */
export interface Patch {
  readonly op: string;
  readonly pointer: string;
  readonly line: JsonDocument;
  /** The path that is removed before anything is written. */
  readonly removed?: JsonPath;
  readonly copied?: JsonPath;
  readonly written?: { readonly op: 'set' | 'insert'; readonly path: JsonPath; readonly value: ValueDraft };
}

const OPS = ['add', 'replace', 'remove', 'move', 'copy', 'test'];
const MAX_POINTER_KEYS = 64;

export function* linesOf(text: string): Generator<StreamLine> {
  let number = 0;
  for (const { 1: line = '', index: start } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    number += 1;
    if (line.trim() !== '') yield { number, start, text: line };
  }
}

/** Undefined where the pointer leads past the end of a list, or into a plain value. */
function resolve(draft: DocumentDraft, pointer: string): JsonPath | undefined {
  const path: JsonKey[] = [];
  let value: ValueDraft | undefined = draft.root;
  for (const key of keysOfPointer(pointer)) {
    if (value && !isContainer(value.original) && value.kind !== 'null') return undefined;
    const length = value?.size ?? 0;
    const isList: boolean = value ? value.kind === 'array' : key === '-' || key === '0';
    const index = key === '-' ? length : Number(/^\d+$/.exec(key)?.[0] ?? NaN);
    if (isList && !(index <= length)) return undefined;
    path.push(isList ? index : key);
    value = value?.get(isList ? index : key);
  }
  return path.length > MAX_POINTER_KEYS ? undefined : path;
}

/** The patch on a line, or why the line is bad. As in json-render, a write makes the parents that it lacks. */
export function readPatch({ text, start }: StreamLine, draft: DocumentDraft): Patch | string {
  const line = tryParse(() => parseJson(text));
  if (line instanceof ParseError) return line.message.replace('The file', 'The line').replace('the file', 'the line');
  const [op = '', pointer, from] = ['op', 'path', 'from'].map((key) => stringAt(line.root, [key]));
  if (!OPS.includes(op)) return `A patch needs an "op" of ${OPS.join(', ')}.`;
  if (!pointer?.startsWith('/')) return 'A patch needs a "path" that starts with a slash.';
  const path = resolve(draft, pointer);
  if (!path) return cannotWrite(pointer);

  const patch = { op, pointer, line };
  const present = draft.at(path);
  if (op === 'remove') return present ? { ...patch, removed: path } : `There is nothing at ${pointer} to remove.`;
  if (op === 'move' || op === 'copy') {
    const origin = from === undefined ? undefined : resolve(draft, from);
    const value = origin && draft.at(origin);
    if (!value || origin.length === 0) return `There is nothing at "from" to ${op}.`;
    return { ...patch, [op === 'move' ? 'removed' : 'copied']: origin, written: { op: 'insert', path, value } };
  }
  const given = locate(line, ['value']);
  if (!given) return `This “${op}” has no "value".`;
  if (op === 'test') return passesTest(present, given.node) ? patch : `The test of ${pointer} fails.`;
  const value = new ValueDraft(given.node, start + given.start);
  return { ...patch, written: { op: op === 'add' ? 'insert' : 'set', path, value } };
}

/** Reads no more of the draft than the expected value holds. */
function passesTest(value: ValueDraft | undefined, expected: JsonNode): boolean {
  if (value?.kind !== expected.kind) return false;
  if (!isContainer(expected)) return plainValue(value.original) === plainValue(expected);
  return (
    value.size === expected.entries.length &&
    expected.entries.every(({ key, node }) => passesTest(value.get(key), node))
  );
}

/** Gives the problem if the patch cannot be applied, and then changes nothing. */
export function applyPatch(draft: DocumentDraft, { pointer, removed, copied, written }: Patch): string | undefined {
  if (removed) draft.remove(removed);
  if (!written) return undefined;
  const { op, path, value } = written;
  try {
    draft.write(op, path, copied ? new ValueDraft(value.toNode(), value.start) : value);
    return undefined;
  } catch (error) {
    if (!(error instanceof EditRefused)) throw error;
    // Taking an item out of a list can put another kind of value on the way to the target.
    if (removed) draft.write('insert', removed, value);
    return cannotWrite(pointer);
  }
}

function cannotWrite(pointer: string): string {
  return `${pointer} leads past the end of a list, or into a plain value.`;
}

export function editsOfPatch({ removed, written }: Patch): JsonEdit[] {
  const removal: JsonEdit[] = removed ? [{ op: 'remove', path: removed }] : [];
  return written
    ? [...removal, { op: written.op, path: written.path, source: printNode(written.value.toNode()) }]
    : removal;
}
