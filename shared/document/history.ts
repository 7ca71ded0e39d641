import type { TextChange } from './text-change';

export interface FileChanges {
  readonly path: string;
  readonly changes: readonly TextChange[];
}

/** A text file's text, or the hash of an asset's bytes. */
export type FileContent = { readonly text: string } | { readonly hash: string };

/** Adds or replaces a whole file or, with no content, removes it. */
export interface FileReplacement {
  readonly path: string;
  readonly content?: FileContent;
  /** The file becomes the project's entry file. */
  readonly isEntry?: true;
}

export type FileStep = FileChanges | FileReplacement;

/** One undo step. `Place` is the selection, which undo and redo restore. */
export interface HistoryEntry<Place, Note = never> {
  readonly label: string;
  readonly forward: readonly FileStep[];
  readonly backward: readonly FileStep[];
  readonly before: Place;
  readonly after: Place;
  /** Extra data that is handed back when the step is undone or redone. */
  readonly note?: Note;
  /** Steps in a row that share a gesture become one: a run of typing, a drag of a slider. */
  readonly gesture?: symbol;
}

/**
 * Undo and redo for typed and visual edits alike, across all files. Steps are cut by gestures, never by a timer. Each
 * step's offsets hold only in the state that the step before it left, so every change is recorded and none is dropped.
 */
export class History<Place, Note = never> {
  readonly #done: HistoryEntry<Place, Note>[] = [];
  readonly #undone: HistoryEntry<Place, Note>[] = [];
  #openGesture: symbol | undefined;

  get undoLabel(): string | undefined {
    return this.#done.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.#undone.at(-1)?.label;
  }

  record(step: HistoryEntry<Place, Note>): void {
    const continues = step.gesture !== undefined && step.gesture === this.#openGesture;
    const previous = continues ? this.#done.pop() : undefined;
    this.#done.push(previous ? join(previous, step) : step);
    this.#undone.length = 0;
    this.#openGesture = step.gesture;
  }

  undo(): HistoryEntry<Place, Note> | undefined {
    return this.#pass(this.#done, this.#undone);
  }

  redo(): HistoryEntry<Place, Note> | undefined {
    return this.#pass(this.#undone, this.#done);
  }

  /** Makes the next change a step of its own, so that undo can stop at the present text. */
  endGesture(): void {
    this.#openGesture = undefined;
  }

  #pass(from: HistoryEntry<Place, Note>[], to: HistoryEntry<Place, Note>[]): HistoryEntry<Place, Note> | undefined {
    this.endGesture();
    const step = from.pop();
    if (step) to.push(step);
    return step;
  }
}

function join<Place, Note>(
  first: HistoryEntry<Place, Note>,
  second: HistoryEntry<Place, Note>,
): HistoryEntry<Place, Note> {
  return {
    ...first,
    forward: concatenate(first.forward, second.forward),
    backward: concatenate(second.backward, first.backward),
    after: second.after,
  };
}

/** Joins consecutive changes to one file, so that devices never see the intermediate states of an undone gesture. */
function concatenate(first: readonly FileStep[], second: readonly FileStep[]): FileStep[] {
  const [last, next] = [first.at(-1), second[0]];
  if (!last || last.path !== next?.path || !('changes' in last && 'changes' in next)) return [...first, ...second];
  return [...first.slice(0, -1), { path: last.path, changes: [...last.changes, ...next.changes] }, ...second.slice(1)];
}
