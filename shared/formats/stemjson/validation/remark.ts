import { entryOf, type JsonDocument, type JsonPath, locate } from '../../../document/json-tree';
import type { TextRange } from '../../../document/text-change';
import type { Severity } from '../../finding';

/** A finding that is placed by path, so that it stays true while the text around its component moves. */
export interface Remark {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly path: JsonPath;
  /** The part of the string at `path` that is meant, counted in its value. */
  readonly within?: TextRange;
}

export function error(code: string, message: string, path: JsonPath, within?: TextRange): Remark {
  return { severity: 'error', code, message, path, within };
}

export function warning(code: string, message: string, path: JsonPath, within?: TextRange): Remark {
  return { ...error(code, message, path, within), severity: 'warning' };
}

/** An object is marked by its first key and a missing value by its parent, so no underline covers a whole screen. */
export function rangeOf(document: JsonDocument, path: JsonPath, within?: TextRange): TextRange {
  const located = locate(document, path);
  if (!located) return rangeOf(document, path.slice(0, -1));
  const { node, start, end } = located;

  if (node.kind === 'object') {
    const marked = entryOf(node, 'type') ?? node.entries[0];
    if (marked) return { start: start + marked.start, end: start + marked.keyEnd };
  }
  if (node.kind === 'array') return { start, end: start + 1 };
  if (!within) return { start, end };

  const units = document.text.slice(start + 1, end - 1).match(/\\u.{4}|\\.|[^]/g) ?? [];
  const offsetOf = (index: number): number => start + 1 + units.slice(0, index).join('').length;
  return { start: offsetOf(within.start), end: offsetOf(within.end) };
}
