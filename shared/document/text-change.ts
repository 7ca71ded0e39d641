/** Replaces `length` UTF-16 units at `offset`. In a list, each change sees the text that the one before it left. */
export interface TextChange {
  readonly offset: number;
  readonly length: number;
  readonly text: string;
}

export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** Engines compare whole strings far faster than a loop over characters can. */
const COMPARED_AT_ONCE = 1024;

export function applyChange(text: string, change: TextChange): string {
  const end = change.offset + change.length;
  if (end > text.length) throw new RangeError('The change lies outside the text.');
  return text.slice(0, change.offset) + change.text + text.slice(end);
}

export function applyChanges(text: string, changes: readonly TextChange[]): string {
  return changes.reduce(applyChange, text);
}

/** In one pass. Unlike in `applyChanges`, each offset counts in `text` itself: the changes are in order, and do not overlap. */
export function applyOrdered(text: string, changes: readonly TextChange[]): string {
  let from = 0;
  const parts = changes.map(({ offset, length, text: written }) => {
    const kept = text.slice(from, offset);
    from = offset + length;
    return kept + written;
  });
  return parts.join('') + text.slice(from);
}

/** The part of `text` that the changes touch, with the changes relative to that part. This avoids copying a long text. */
function narrowed(
  text: string,
  changes: readonly TextChange[],
): { start: number; stretch: string; local: TextChange[] } {
  let [start, tail, length] = [text.length, text.length, text.length];
  for (const change of changes) {
    start = Math.min(start, change.offset);
    tail = Math.min(tail, length - change.offset - change.length);
    length += change.text.length - change.length;
  }
  const local = changes.map((change) => ({ ...change, offset: change.offset - start }));
  return { start, stretch: text.slice(start, text.length - tail), local };
}

/** One change with the same outcome, if they all lie within `reach` characters. */
export function joinChanges(text: string, changes: readonly TextChange[], reach: number): TextChange | undefined {
  const { start, stretch, local } = narrowed(text, changes);
  return stretch.length > reach
    ? undefined
    : { offset: start, length: stretch.length, text: applyChanges(stretch, local) };
}

/** The changes that lead from the result of `changes` back to `text`. */
export function invertChanges(text: string, changes: readonly TextChange[]): TextChange[] {
  const inverse: TextChange[] = [];
  const { start, stretch, local } = narrowed(text, changes);
  let current = stretch;
  for (const change of local) {
    const removed = copyOf(current, change.offset, change.offset + change.length);
    inverse.push({ offset: start + change.offset, length: change.text.length, text: removed });
    current = applyChange(current, change);
  }
  return inverse.reverse();
}

/** One change that spans everything that differs, or none if the texts are equal. */
export function diffText(before: string, after: string): TextChange[] {
  if (before === after) return [];
  const shorter = Math.min(before.length, after.length);

  let head = sharedLength(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  if (splitsPair(before, head) || splitsPair(after, head)) head -= 1;

  const fromEnd = (text: string, from: number, to: number): string => text.slice(text.length - to, text.length - from);
  let tail = sharedLength(shorter - head, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to));
  if (splitsPair(before, before.length - tail) || splitsPair(after, after.length - tail)) tail -= 1;

  return [{ offset: head, length: before.length - head - tail, text: copyOf(after, head, after.length - tail) }];
}

/** The smallest change that puts `written` in the place of `length` units at `offset`. */
export function diffRange(text: string, offset: number, length: number, written: string): TextChange[] {
  const changes = diffText(text.slice(offset, offset + length), written);
  return changes.map((change) => ({ ...change, offset: offset + change.offset }));
}

function sharedLength(limit: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const step of [COMPARED_AT_ONCE, 1]) {
    while (length + step <= limit && agree(length, length + step)) length += step;
  }
  return length;
}

/** Code editors cannot place an edit inside a surrogate pair or a CRLF. */
function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])$/.test(text.slice(offset - 1, offset + 1));
}

/** A plain slice would keep its whole version of the file alive for as long as the undo history holds it. */
function copyOf(text: string, start: number, end: number): string {
  return structuredClone(text.slice(start, end));
}
