import { type Entry, indexOfKey, isContainer, type JsonKey, type JsonNode } from '../json-tree';
import { MAX_DEPTH, tooDeep } from '../limits';
import { parseJson } from '../parse-json';

/** A member or an item that an edit has reached. One that was added has no `original`. */
export interface DraftEntry {
  readonly original?: Entry;
  key: JsonKey;
  value: ValueDraft;
}

export type EditedEntry = Required<DraftEntry>;

/** What was removed and added between two entries that stay. `index` is its place among the original entries. */
export interface Splice {
  readonly index: number;
  readonly previous: Entry | undefined;
  readonly next: Entry | undefined;
  readonly removed: readonly Entry[];
  readonly added: readonly DraftEntry[];
}

/** A mutable copy of a value. Only the containers that edits reach are copied, so an edit costs the length of its path. */
export class ValueDraft {
  /** In an object, a removed member leaves a hole, so that the positions of the others stay valid. */
  #items: (Entry | DraftEntry | undefined)[] | undefined;
  /** For each key that was added, renamed or removed, its position, or -1. */
  #positions: Map<JsonKey, number> | undefined;
  #growth = 0;

  /** `start` is the value's offset in its text. A new value has a text of its own, `source`. */
  constructor(
    readonly original: JsonNode,
    readonly start: number,
    readonly source?: string,
  ) {}

  static parse(source: string): ValueDraft {
    const { root, start } = parseJson(source);
    return new ValueDraft(root, start, source);
  }

  get kind(): JsonNode['kind'] {
    return this.original.kind;
  }

  get size(): number {
    return this.#originalEntries.length + this.#growth;
  }

  get(key: JsonKey): ValueDraft | undefined {
    return this.#open(key)?.value;
  }

  /** A new member goes last, and so does an item past the end of a list. */
  set(key: JsonKey, value: ValueDraft): void {
    const entry = this.#open(key);
    if (entry) entry.value = value;
    else this.insert(key, value);
  }

  insert(key: JsonKey, value: ValueDraft): void {
    const items = this.#copiedItems;
    this.#growth += 1;
    if (typeof key === 'number') items.splice(key, 0, { key, value });
    else this.#place(key, items.push({ key, value }) - 1);
  }

  /** Adds a member to an object, in front of the member `next`. */
  insertBefore(next: string, key: JsonKey, value: ValueDraft): void {
    const position = this.#positionOf(next);
    const shifted = this.keysFrom(next).map((it) => [it, this.#positionOf(it)] as const);
    for (const [shiftedKey] of shifted) this.#open(shiftedKey);
    this.#copiedItems.splice(position, 0, { key, value });
    this.#growth += 1;
    this.#place(key, position);
    for (const [shiftedKey, from] of shifted) this.#place(shiftedKey, from + 1);
  }

  /** The keys of an object's member and of those after it. */
  keysFrom(first: string): JsonKey[] {
    const start = this.#positionOf(first);
    if (start === -1) return [];
    return this.#copiedItems.flatMap((item, position) =>
      item && position >= start && this.#positionOf(item.key) === position ? [item.key] : [],
    );
  }

  remove(key: JsonKey): void {
    const position = this.#positionOf(key);
    if (position === -1) return;
    this.#growth -= 1;
    if (typeof key === 'number') {
      this.#copiedItems.splice(position, 1);
    } else {
      this.#copiedItems[position] = undefined;
      this.#place(key, -1);
    }
  }

  rename(key: string, to: string): void {
    const entry = this.#open(key);
    if (!entry) return;
    entry.key = to;
    this.#place(to, this.#positionOf(key));
    this.#place(key, -1);
  }

  /** What may differ from the original, in the order of the text. */
  *differences(): Generator<EditedEntry | Splice> {
    if (!this.#items) return;
    const entries = this.#originalEntries;
    let index = 0;
    let added: DraftEntry[] = [];
    const spliceUpTo = (end: number): Splice => ({
      index,
      previous: entries[index - 1],
      next: entries[end],
      removed: entries.slice(index, end),
      added,
    });

    for (const item of this.#presentItems()) {
      const original = 'value' in item ? item.original : item;
      if (!original) {
        added.push(item as DraftEntry);
        continue;
      }
      const position = entries.indexOf(original, index);
      if (position > index || added.length > 0) {
        yield spliceUpTo(position);
        added = [];
      }
      if ('value' in item) yield { ...item, original };
      index = position + 1;
    }
    if (index < entries.length || added.length > 0) yield spliceUpTo(entries.length);
  }

  /** The value as it is now. Its offsets hold only if every new value lies in the same text, as in a patch stream. */
  toNode(depth = 0): JsonNode {
    if (!this.#items || !isContainer(this.original)) return this.original;
    if (depth >= MAX_DEPTH) throw tooDeep(this.start);
    const { kind } = this.original;
    let { width } = this.original;
    const entries = this.#presentItems().map((item, index): Entry => {
      const key = kind === 'array' ? index : item.key;
      if (!('value' in item)) return key === item.key ? item : { ...item, key };
      const node = item.value.toNode(depth + 1);
      const valueStart = item.value.start - this.start;
      width = Math.max(width, valueStart + node.width);
      if (item.original?.valueStart === valueStart) return { ...item.original, key, node };
      return { key, start: valueStart, keyEnd: valueStart, valueStart, node };
    });
    return { kind, width, entries };
  }

  get #originalEntries(): readonly Entry[] {
    return isContainer(this.original) ? this.original.entries : [];
  }

  get #copiedItems(): (Entry | DraftEntry | undefined)[] {
    return (this.#items ??= [...this.#originalEntries]);
  }

  /** Earlier duplicates of a removed or renamed key go with it, or they would count in its place. */
  #presentItems(): (Entry | DraftEntry)[] {
    return this.#copiedItems.filter(
      (item): item is Entry | DraftEntry => item !== undefined && ('value' in item || !this.#positions?.has(item.key)),
    );
  }

  #positionOf(key: JsonKey): number {
    if (typeof key === 'number') return this.kind === 'array' && key >= 0 && key < this.size ? key : -1;
    return this.#positions?.get(key) ?? indexOfKey(this.original, key);
  }

  #place(key: JsonKey, position: number): void {
    (this.#positions ??= new Map()).set(key, position);
  }

  #open(key: JsonKey): DraftEntry | undefined {
    const position = this.#positionOf(key);
    const item = position === -1 ? undefined : this.#copiedItems[position];
    if (!item || 'value' in item) return item;
    const opened = { original: item, key: item.key, value: new ValueDraft(item.node, this.start + item.valueStart) };
    this.#copiedItems[position] = opened;
    return opened;
  }
}
