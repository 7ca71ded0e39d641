/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Converts between offsets and positions, whichever line ends the text mixes. */
export class LineIndex {
  readonly #lineStarts: number[] = [0];

  constructor(text: string) {
    for (const lineEnd of text.matchAll(/\r\n?|\n/g)) this.#lineStarts.push(lineEnd.index + lineEnd[0].length);
  }

  positionAt(offset: number): Position {
    const line = countWhile(this.#lineStarts, (start) => start <= offset);
    return { line, column: offset - (this.#lineStarts[line - 1] ?? 0) + 1 };
  }

  offsetAt({ line, column }: Position): number {
    return (this.#lineStarts[line - 1] ?? 0) + column - 1;
  }
}

/** Counts the leading items that pass the test, by binary search. No item after the first failure may pass. */
export function countWhile<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}
