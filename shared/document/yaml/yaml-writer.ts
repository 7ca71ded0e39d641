import type { DocumentDraft } from '../editing/document-draft';
import { spliceEntries } from '../editing/entry-changes';
import type { EditedEntry, Splice, ValueDraft } from '../editing/value-draft';
import { type Entry, entryEnd, isContainer, type JsonDocument, type JsonNode } from '../json-tree';
import { isSameValue } from '../same-value';
import { diffRange, type TextChange } from '../text-change';
import { printCompact, DEFAULT_STYLE } from '../text-style';
import { ALIASED } from './parse-yaml';
import { isBlock, printYaml, printYamlEntry, printYamlFlow, printYamlString } from './print-yaml';

/** The changes that give a YAML text the draft's value. They are in the order of the text, and do not overlap. */
export function yamlChanges({ text, root, start }: JsonDocument, { root: value }: DocumentDraft): TextChange[] {
  const writer = new YamlWriter(text);
  if (canWriteInside(value)) writer.writeInside(value);
  else if (!isSameValue(value.toNode(), root)) writer.replace(start, root.width, printYaml(value.toNode()));
  return writer.changes;
}

/** An edited alias is replaced by its value, since only this use of the anchor is to change. */
function canWriteInside(value: ValueDraft): boolean {
  return value.source === undefined && isBlock(value.original) && !ALIASED.has(value.original) && value.size > 0;
}

class YamlWriter {
  readonly changes: TextChange[] = [];
  readonly #lineEnd: string;
  /** The new value of each node visited so far. Anchors are visited before their aliases. */
  readonly #written = new Map<JsonNode, ValueDraft>();

  constructor(private readonly text: string) {
    this.#lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  }

  writeInside(parent: ValueDraft): void {
    const { original: container, start } = parent;
    if (!isContainer(container)) return;
    const differences = [...parent.differences()];
    const removed = differences.flatMap((difference) => ('removed' in difference ? difference.removed : []));
    const comments = container.kind === 'array' ? this.#commentsAfter(start, removed) : new Map<string, string>();
    const site = { text: this.text, style: { ...DEFAULT_STYLE, lineEnd: this.#lineEnd }, container, start };

    for (const difference of differences) {
      if (!('removed' in difference)) this.#writeEntry(start, difference);
      else if (!this.#isFlow(start)) this.#spliceLines(start, difference, comments);
      else this.changes.push(spliceEntries(site, difference, ({ value }) => printYamlFlow(value.toNode())));
    }
  }

  replace(offset: number, length: number, written: string): void {
    this.changes.push(...diffRange(this.text, offset, length, written));
  }

  #writeEntry(parentStart: number, { key, original, value }: EditedEntry): void {
    if (key !== original.key) {
      const print = this.#isFlow(parentStart) && /[,[\]{}]/.test(String(key)) ? JSON.stringify : printYamlString;
      this.replace(parentStart + original.start, original.keyEnd - original.start, print(String(key)));
    }
    this.#written.set(original.node, value);
    if (canWriteInside(value)) return this.writeInside(value);

    const anchor = ALIASED.get(original.node);
    const asWritten = (anchor && this.#written.get(anchor.node)?.toNode()) ?? original.node;
    const wanted = value.toNode();
    if (!isSameValue(wanted, asWritten)) this.#replaceValue(parentStart, original, wanted);
  }

  #replaceValue(parentStart: number, entry: Entry, value: JsonNode): void {
    const start = parentStart + entry.valueStart;
    const { width } = entry.node;
    const wasQuoted = this.text[start] === '"' && value.kind === 'string';
    const isPlainWords = value.kind === 'string' && /^[\p{L}\p{N} ]+$/u.test(value.value);
    if (wasQuoted || (this.#isFlow(parentStart) && !isPlainWords))
      return this.replace(start, width, printYamlFlow(value));
    const wasInline = width > 0 && (!isBlock(entry.node) || this.#isFlow(start));
    if (wasInline && !isBlock(value)) return this.replace(start, width, printYaml(value));

    const entryStart = this.#startOf(parentStart, entry);
    const lines = this.#placed(printYamlEntry(entry.key, value), entryStart);
    // The key stays as it is spelled.
    const [from, keyLength] =
      typeof entry.key === 'number' ? [entryStart, 0] : [parentStart + entry.keyEnd, printYamlString(entry.key).length];
    this.replace(from, start + width - from, lines.slice(keyLength));
  }

  #spliceLines(parentStart: number, { previous, next, removed, added }: Splice, comments: Map<string, string>): void {
    const written = added.map(({ key, value }) => {
      const node = value.toNode();
      return printYamlEntry(key, node) + (isContainer(node) ? '' : (comments.get(printCompact(node)) ?? ''));
    });
    const insert = (offset: number, lines: string): void => {
      if (written.length > 0) this.changes.push({ offset, length: 0, text: this.#placed(lines, parentStart) });
    };

    if (previous) insert(this.#endOf(parentStart, previous), `\n${written.join('\n')}`);
    else insert(parentStart, written.join('\n') + (next ? '\n' : ''));

    for (const [index, entry] of removed.entries()) {
      const [start, end] = [this.#startOf(parentStart, entry), this.#endOf(parentStart, entry)];
      // The first entry can share its line with a dash, so what follows moves up into its place.
      if (!previous && next) this.#cut(start, this.#skip(/\s*/y, end));
      else if (!previous && index === 0) this.#cut(start, end);
      else this.#cut(this.#endOfLineBefore(start), end);
    }
  }

  /** By value, the comments after these items. A move removes an item and adds it again, and its comment goes along. */
  #commentsAfter(parentStart: number, items: readonly Entry[]): Map<string, string> {
    const commentAfter = (item: Entry): string =>
      this.text.slice(parentStart + entryEnd(item), this.#endOf(parentStart, item)).trimEnd();
    return new Map(
      items.filter(({ node }) => !isContainer(node)).map((item) => [printCompact(item.node), commentAfter(item)]),
    );
  }

  #cut(start: number, end: number): void {
    this.changes.push({ offset: start, length: end - start, text: '' });
  }

  /** Where an entry starts. A list item starts at its dash. */
  #startOf(parentStart: number, { key, start }: Entry): number {
    return typeof key === 'number' ? this.text.lastIndexOf('-', parentStart + start - 1) : parentStart + start;
  }

  /** Where the entry's last line ends. */
  #endOf(parentStart: number, entry: Entry): number {
    return this.#skip(/[^\r\n]*/y, parentStart + entryEnd(entry));
  }

  #endOfLineBefore(offset: number): number {
    const lineFeed = this.text.lastIndexOf('\n', offset);
    return this.text[lineFeed - 1] === '\r' ? lineFeed - 1 : lineFeed;
  }

  #skip(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return offset + (pattern.exec(this.text)?.[0].length ?? 0);
  }

  #isFlow(offset: number): boolean {
    return '[{'.includes(this.text.charAt(offset));
  }

  #placed(lines: string, at: number): string {
    const column = at === 0 ? 0 : at - this.text.lastIndexOf('\n', at - 1) - 1;
    return lines.replaceAll('\n', this.#lineEnd + ' '.repeat(column));
  }
}
