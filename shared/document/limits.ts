import { isContainer, type JsonNode } from './json-tree';
import { ParseError } from './parse-error';

/** Far above any real screen, and low enough that nothing derived from a file runs out of stack or memory. */
export const MAX_DEPTH = 512;
export const MAX_VALUES = 2_000_000;
export const MAX_TEXT_BYTES = 32 * 1024 * 1024;

export function tooDeep(offset: number): ParseError {
  return new ParseError(`Values are nested more than ${MAX_DEPTH} deep here.`, offset);
}

export function tooManyValues(offset: number): ParseError {
  return new ParseError(`A file can hold at most ${MAX_VALUES.toLocaleString('en')} values.`, offset);
}

export function tooLargeAsJson(offset: number): ParseError {
  return new ParseError(`As JSON, this file would be over the limit of ${MAX_TEXT_BYTES / 2 ** 20} MB.`, offset);
}

export interface ValueSize {
  values: number;
  /** The total length of its keys and strings. */
  characters: number;
  /** The depths of all its values, added up. */
  depths: number;
}

/**
 * Throws a `ParseError` as soon as a limit is passed. Aliases and copies share their nodes, so a short file can stand
 * for a huge value.
 */
export function measure(root: JsonNode, rootStart: number): ValueSize {
  const size: ValueSize = { values: 0, characters: 0, depths: 0 };
  const visit = (node: JsonNode, start: number, depth: number): void => {
    // The offsets inside a shared node describe the place where it was first written.
    const offset = Math.min(start, rootStart + root.width);
    size.values += 1;
    size.depths += depth;
    if (node.kind === 'string') size.characters += node.value.length;
    if (node.kind === 'number') size.characters += node.spelling.length;
    if (size.values > MAX_VALUES) throw tooManyValues(offset);
    if (size.characters > MAX_TEXT_BYTES) throw tooLargeAsJson(offset);
    if (!isContainer(node)) return;
    if (depth >= MAX_DEPTH) throw tooDeep(offset);
    for (const entry of node.entries) {
      if (typeof entry.key === 'string') size.characters += entry.key.length;
      visit(entry.node, start + entry.valueStart, depth + 1);
    }
  };
  visit(root, rootStart, 0);
  return size;
}
