import { isContainer, type JsonDocument, type JsonNode } from '../json-tree';
import { applyOrdered, diffRange, type TextChange } from '../text-change';
import { indentAt, indentSource, styleOf, type TextStyle } from '../text-style';
import type { DocumentDraft } from './document-draft';
import { spliceEntries } from './entry-changes';
import type { ValueDraft } from './value-draft';

/** The changes that give a JSON text the draft's value. They are in the order of the text, and do not overlap. */
export function jsonChanges(document: JsonDocument, draft: DocumentDraft): TextChange[] {
  const writer = new JsonWriter(document.text, styleOf(document));
  writer.write(draft.root, document.root, document.start);
  return writer.changes;
}

class JsonWriter {
  readonly changes: TextChange[] = [];

  constructor(
    private readonly text: string,
    private readonly style: TextStyle,
  ) {}

  /** `value` takes the place of the node `old`, which is at `start`. */
  write(value: ValueDraft, old: JsonNode, start: number): void {
    if (value.source === undefined) return this.#writeInside(value);
    const placed = indentSource(this.#print(value), indentAt(this.text, start), this.style);
    this.changes.push(...diffRange(this.text, start, old.width, placed));
  }

  #writeInside(value: ValueDraft): void {
    const { original: container, start } = value;
    if (!isContainer(container)) return;
    const site = { text: this.text, style: this.style, container, start };

    for (const difference of value.differences()) {
      if ('removed' in difference) {
        this.changes.push(spliceEntries(site, difference, (entry) => this.#print(entry.value)));
        continue;
      }
      const { key, original } = difference;
      if (key !== original.key) {
        const length = original.keyEnd - original.start;
        this.changes.push({ offset: start + original.start, length, text: JSON.stringify(key) });
      }
      this.write(difference.value, original.node, start + original.valueStart);
    }
  }

  /** The text of a new value, with the later edits to it. */
  #print(value: ValueDraft): string {
    const writer = new JsonWriter(value.source ?? '', this.style);
    writer.#writeInside(value);
    return applyOrdered(writer.text, writer.changes);
  }
}
