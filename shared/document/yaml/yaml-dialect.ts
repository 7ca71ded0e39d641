import { addEntry, removeEntry } from '../entry-changes';
import { applyEdits, EditRefused, type JsonEdit } from '../json-edit';
import {
  type ContainerNode,
  type Dialect,
  type Entry,
  entryEnd,
  entryOf,
  isContainer,
  type JsonDocument,
  type JsonKey,
  type JsonNode,
  type JsonPath,
  locate,
  nodeAt,
} from '../json-tree';
import { parseJson } from '../parse-json';
import { attempt, SyntaxProblem } from '../syntax-problem';
import { applyChanges, diffText, type TextChange } from '../text-change';
import { printCompact, printNode, USUAL_STYLE } from '../text-style';
import { ALIASED, parseYaml } from './parse-yaml';
import { isBlock, printYaml, printYamlEntry, printYamlString } from './print-yaml';

/** Edits change only the lines that they are about, so comments, quoting and order stay. */
export const yamlDialect: Dialect = {
  parse: (text) => ({ ...parseYaml(text), dialect: yamlDialect }),
  change: (document, edit) => {
    const wanted = applyEdits(parseJson(printNode(document.root)), [edit]).document.root;
    if (printCompact(wanted) === printCompact(document.root)) return [];
    const changes = new YamlWriter(document).write(edit, wanted);
    // YAML has many spellings. One that an edit would get wrong is refused, and never written.
    const result = attempt(() => parseYaml(applyChanges(document.text, changes)));
    if (result instanceof SyntaxProblem || printCompact(result.root) !== printCompact(wanted)) {
      throw new EditRefused('This part of the YAML is shared by an anchor, or oddly written. Change it in the code.');
    }
    return changes;
  },
};

interface Parent {
  readonly node: ContainerNode;
  readonly start: number;
}

class YamlWriter {
  readonly #text: string;
  readonly #lineEnd: string;

  constructor(private readonly document: JsonDocument) {
    this.#text = document.text;
    this.#lineEnd = /\r\n/.test(document.text) ? '\r\n' : '\n';
  }

  /** `wanted` is the whole value as it should be afterwards. */
  write(edit: JsonEdit, wanted: JsonNode): TextChange[] {
    const { root } = this.document;
    // What an alias stands for is written out, since only this use of it is to change.
    const firstGap = edit.path.findIndex((_, depth) => {
      const holder = nodeAt(root, edit.path.slice(0, depth));
      return !holder || !isBlock(holder) || ALIASED.has(holder);
    });
    const path = firstGap === -1 ? edit.path : edit.path.slice(0, firstGap);
    const [key, parent] = [path.at(-1), this.#parentOf(path)];
    const value = nodeAt(wanted, path) ?? wanted;
    if (key === undefined || !parent) return this.#replace(this.document.start, root.width, printYaml(wanted));

    const entry = entryOf(parent.node, key);
    const op = path === edit.path ? edit.op : 'set';
    if (!entry || (op === 'insert' && typeof key === 'number')) return [this.#add(parent, key, value)];
    if (op === 'remove' && parent.node.entries.length > 1) return [this.#remove(parent, entry)];
    if (op === 'remove') return this.write({ op: 'set', path: path.slice(0, -1), source: '' }, wanted);
    if (edit.op !== 'rename') return this.#set(parent, entry, value);
    return this.#replace(parent.start + entry.start, entry.keyEnd - entry.start, printYamlString(edit.key));
  }

  #parentOf(path: JsonPath): Parent | undefined {
    const located = locate(this.document, path.slice(0, -1));
    return located && isContainer(located.node) ? { node: located.node, start: located.start } : undefined;
  }

  #set(parent: Parent, entry: Entry, value: JsonNode): TextChange[] {
    const start = parent.start + entry.valueStart;
    const { width } = entry.node;
    const wasQuoted = this.#text[start] === '"' && value.kind === 'string';
    const isPlainWords = value.kind === 'string' && /^[\p{L}\p{N} ]+$/u.test(value.value);
    if (wasQuoted || (this.#isFlow(parent.start) && !isPlainWords))
      return this.#replace(start, width, printNode(value).replace(/\n */g, ' '));
    const wasInline = width > 0 && (!isBlock(entry.node) || this.#isFlow(start));
    if (wasInline && !isBlock(value)) return this.#replace(start, width, printYaml(value));

    const from = this.#lineStartOf(parent, entry);
    return this.#replace(from, start + width - from, this.#placed(printYamlEntry(entry.key, value), from));
  }

  #add(parent: Parent, key: JsonKey, value: JsonNode): TextChange {
    const { entries } = parent.node;
    if (this.#isFlow(parent.start)) return addEntry(this.#siteOf(parent), key, printNode(value).replace(/\n */g, ' '));
    const previous = entries[typeof key === 'number' ? Math.min(key, entries.length) - 1 : entries.length - 1];
    const written = printYamlEntry(key, value) + this.#commentOfTwin(parent, value);
    if (!previous) return { offset: parent.start, length: 0, text: this.#placed(`${written}\n`, parent.start) };
    const offset = this.#endOfLine(parent.start + entryEnd(previous));
    return { offset, length: 0, text: this.#placed(`\n${written}`, parent.start) };
  }

  /** A move writes an item anew before it removes the old one, whose comment goes along. */
  #commentOfTwin({ node, start }: Parent, value: JsonNode): string {
    const items = node.kind === 'array' && !isContainer(value) ? node.entries : [];
    const twin = items.find((item) => printCompact(item.node) === printCompact(value));
    const end = twin && start + entryEnd(twin);
    return end === undefined ? '' : this.#text.slice(end, this.#endOfLine(end)).trimEnd();
  }

  #remove(parent: Parent, entry: Entry): TextChange {
    if (this.#isFlow(parent.start)) return removeEntry(this.#siteOf(parent), entry);
    const from = this.#lineStartOf(parent, entry);
    const end = this.#endOfLine(parent.start + entryEnd(entry));
    if (entry === parent.node.entries[0]) {
      const gap = /^\s*/.exec(this.#text.slice(end))?.[0] ?? '';
      return { offset: from, length: end + gap.length - from, text: '' };
    }
    const offset = from - this.#columnOf(from) - this.#lineEnd.length;
    return { offset, length: end - offset, text: '' };
  }

  /** Of an item, its dash. */
  #lineStartOf({ start }: Parent, entry: Entry): number {
    return typeof entry.key === 'number' ? this.#text.lastIndexOf('-', start + entry.start - 1) : start + entry.start;
  }

  #siteOf({ node, start }: Parent): Parameters<typeof addEntry>[0] {
    return { text: this.#text, style: { ...USUAL_STYLE, lineEnd: this.#lineEnd }, container: node, start };
  }

  #isFlow(offset: number): boolean {
    return '[{'.includes(this.#text.charAt(offset));
  }

  #columnOf(offset: number): number {
    return offset === 0 ? 0 : offset - this.#text.lastIndexOf('\n', offset - 1) - 1;
  }

  #endOfLine(offset: number): number {
    const rest = /[^\r\n]*/y;
    rest.lastIndex = offset;
    return offset + (rest.exec(this.#text)?.[0].length ?? 0);
  }

  #placed(lines: string, at: number): string {
    return lines.replaceAll('\n', this.#lineEnd + ' '.repeat(this.#columnOf(at)));
  }

  #replace(offset: number, length: number, text: string): TextChange[] {
    const changes = diffText(this.#text.slice(offset, offset + length), text);
    return changes.map((change) => ({ ...change, offset: offset + change.offset }));
  }
}
