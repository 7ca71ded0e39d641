import { type CursorContext, getCursorContext } from '../cursor-context';
import type { JsonKey } from '../json-tree';

/** A key or list item that later lines may be nested in. */
interface OpenEntry {
  readonly column: number;
  readonly key: JsonKey;
}

const DASH = /^-(?: +|$)/;
const KEY = /^("[^"]*"|'[^']*'|[^\s"'#[{][^:]*):(?: +|$)/;
const SCALAR_IN_BRACKETS = /"(?:[^"\\]|\\.)*"?|'[^']*'?|[^\s"'{}[\],:](?:[^{}[\],:]|:(?=\S))*/g;

const unquoted = (scalar: string): string => scalar.trimEnd().replace(/^(["'])(.*)\1$/, '$2');

/** Uses indentation alone, so it works while the file does not parse. Brackets count only on the cursor's line. */
export function getYamlCursorContext(text: string, offset: number): CursorContext {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const last = lines.pop() ?? '';
  const open: OpenEntry[] = [];
  for (const line of lines) if (!/^\s*(#|$)/.test(line)) enter(open, line);

  const column = enter(open, last);
  const typed = last.slice(column);
  const isKey = last.slice(0, column).trim() === '';
  const path = open.filter((opened) => !isKey || opened.column < column).map(({ key }) => key);
  if (!/^[[{]/.test(typed)) return { path, role: isKey ? 'key' : 'value', ...startOf(typed, offset) };

  const inner = placeInBrackets(typed, offset);
  return { ...inner, path: [...path, ...inner.path] };
}

/** Follows a line's dashes and its key, and returns the column of what comes after them. */
function enter(open: OpenEntry[], line: string): number {
  let column = line.length - line.trimStart().length;
  for (let dash = DASH.exec(line.slice(column)); dash; dash = DASH.exec(line.slice(column))) {
    // A list may stand in the same column as its key.
    while ((open.at(-1)?.column ?? -1) > column) open.pop();
    const above = open.at(-1);
    const previous = above?.column === column && typeof above.key === 'number' ? above.key : -1;
    if (previous >= 0) open.pop();
    open.push({ column, key: previous + 1 });
    column += dash[0].length;
  }
  const [written, key] = KEY.exec(line.slice(column)) ?? [];
  if (written === undefined || key === undefined) return column;
  while ((open.at(-1)?.column ?? -1) >= column) open.pop();
  open.push({ column, key: unquoted(key) });
  return column + written.length;
}

/** With every scalar in double quotes, what is between brackets reads as JSON. */
function placeInBrackets(typed: string, offset: number): CursorContext {
  const last = [...typed.matchAll(SCALAR_IN_BRACKETS)].at(-1);
  const scalar = last && last.index + last[0].length === typed.length ? last[0] : '';
  const json = typed.replace(SCALAR_IN_BRACKETS, (written) => JSON.stringify(unquoted(written)));
  const { path, role } = getCursorContext(json, json.length);
  return { path, role, ...startOf(scalar, offset) };
}

/** Where the scalar that ends at the cursor starts. Empty in a comment, or after a closing quote. */
function startOf(scalar: string, offset: number): Pick<CursorContext, 'stringStart' | 'isBare'> {
  const start = offset - scalar.length;
  if (/^(?:"(?:[^"\\]|\\.)*|'[^']*)$/.test(scalar)) return { stringStart: start + 1 };
  return /^["'#]| #/.test(scalar) ? {} : { stringStart: start, isBare: true };
}
