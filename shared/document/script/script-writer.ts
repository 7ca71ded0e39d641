import type { DocumentDraft } from '../editing/document-draft';
import type { DraftEntry, EditedEntry, Splice, ValueDraft } from '../editing/value-draft';
import { type ContainerNode, type Entry, isContainer, type JsonDocument, type JsonNode } from '../json-tree';
import { lockOf } from '../locks';
import { applyOrdered, diffRange, type TextChange } from '../text-change';
import { indentAt } from '../text-style';
import { DisplacedValues } from './displaced-values';
import { lockedRefusal } from './lock-guard';
import { type ListPart, MemberList } from './member-list';
import { type Member, MEMBERS } from './members';
import { printString, ScriptPrinter } from './print-script';
import { type ScriptStyle, scriptStyleOf } from './script-style';

/** The changes that give a script's literal the draft's value. They are in the order of the text, and do not overlap. */
export function scriptChanges(document: JsonDocument, draft: DocumentDraft): TextChange[] {
  const { text, root, start } = document;
  const displaced = new DisplacedValues(text, draft.root, root, start);
  const writer = new ScriptWriter(text, scriptStyleOf(document), displaced);
  const changes = writer.write(draft.root, root, start);

  const withoutSpace = (code: string): string => code.replace(/\s+/g, '');
  const written = withoutSpace(writer.printed.join());
  const lost = displaced.replacedLocks.find(({ lock }) => !written.includes(withoutSpace(lock.source)));
  if (lost) throw lockedRefusal(lost.lock.source, [lost.path]);
  return changes;
}

class ScriptWriter {
  /** The text of every new value. */
  readonly printed: string[] = [];
  readonly #printer: ScriptPrinter;

  constructor(
    private readonly text: string,
    private readonly style: ScriptStyle,
    private readonly displaced: DisplacedValues,
  ) {
    this.#printer = new ScriptPrinter(style, (node) => displaced.textOf(node));
  }

  /** `value` takes the place of the node `old`, which is at `start`. */
  write(value: ValueDraft, old: JsonNode, start: number): TextChange[] {
    if (value.source !== undefined)
      return diffRange(this.text, start, old.width, this.#replacement(value.toNode(), old, start));
    if (!isContainer(old)) return [];
    const differences = [...value.differences()];
    const edited = differences.filter((difference): difference is EditedEntry => !('removed' in difference));
    const splices = differences.filter((difference): difference is Splice => 'removed' in difference);
    if (splices.length === 0) return edited.flatMap((entry) => this.#writeEntry(entry, start));
    return diffRange(this.text, start, old.width, this.#respliced(old, start, edited, splices));
  }

  #replacement(node: JsonNode, old: JsonNode, start: number): string {
    const { text, style } = this;
    const isPlainText = node.kind === 'string' && old.kind === 'string' && !lockOf(old);
    const placement = {
      indent: indentAt(text, start),
      column: start - text.lastIndexOf('\n', start),
      isExpanded: /^\{\s*[\r\n]/.test(text.slice(start, start + old.width)),
    };
    const printed = this.#printer.value(node, placement);
    this.printed.push(printed);
    if (!isPlainText || printed !== printString(node.value, style.quote)) return printed;
    return printString(node.value, text.charAt(start)).replaceAll('\n', style.lineEnd);
  }

  #writeEntry({ key, original, value }: EditedEntry, origin: number): TextChange[] {
    const inValue = this.write(value, original.node, origin + original.valueStart);
    if (typeof key === 'number' || key === original.key) return inValue;
    const [offset, written] = [origin + original.start, this.#printer.key(key)];
    const isShorthand = original.valueStart === original.start;
    const inKey = isShorthand
      ? { offset, length: 0, text: `${written}:${this.style.space}` }
      : { offset, length: original.keyEnd - original.start, text: written };
    return [inKey, ...inValue];
  }

  /** The whole text of a container that gains or loses entries. */
  #respliced(
    container: ContainerNode,
    start: number,
    edited: readonly EditedEntry[],
    splices: readonly Splice[],
  ): string {
    const members = MEMBERS.get(container) ?? [];
    const list = new MemberList(this.text, start, container, members, this.style);
    const editedByEntry = new Map(edited.map((entry) => [entry.original, entry]));
    const removed = new Set(splices.flatMap((splice) => splice.removed));
    // An earlier duplicate of a key would count in the place of the one that is removed or renamed.
    const freedKeys = new Set(
      [...removed, ...edited.filter(isRenamed).map(({ original }) => original)].map(({ key }) => key),
    );
    const addedBefore = new Map(splices.map(({ next, added }) => [next, added]));
    const isExpanded = list.items.some(({ code }) => /^[^\r\n]*\{\s*[\r\n]/.test(code));
    const addedParts = (next: Entry | undefined): ListPart[] =>
      (addedBefore.get(next) ?? []).map((entry) => this.#addedPart(container, entry, isExpanded));

    const parts = members.flatMap((member, index): ListPart[] => {
      const [entry, ...others] = member.entries;
      if (member.lock && container.kind === 'array' && others.some((other) => addedBefore.has(other)))
        throw lockedRefusal(member.lock.source);
      const added = member.entries.flatMap(addedParts);
      const edit = entry && editedByEntry.get(entry);
      if (entry && (removed.has(entry) || (!edit && !member.lock && freedKeys.has(entry.key)))) {
        const { trailing = '' } = list.items[index] ?? {};
        const movesComment =
          trailing.trim() !== '' && this.displaced.movesComment(entry.node, start + entry.valueStart);
        return [{ kind: 'removed', index, keepsTrailing: !movesComment }];
      }
      return [...added, { kind: 'kept', index, code: this.#memberText(member, start, edit) }];
    });
    return list.print([...parts, ...addedParts(undefined)]);
  }

  #memberText(member: Member, origin: number, edit: EditedEntry | undefined): string {
    const start = origin + member.start;
    const changes = edit ? this.#writeEntry(edit, origin) : [];
    return applyOrdered(
      this.text.slice(start, origin + member.end),
      changes.map((change) => ({ ...change, offset: change.offset - start })),
    );
  }

  #addedPart({ kind }: ContainerNode, { key, value }: DraftEntry, hasExpandedSiblings: boolean): ListPart {
    const node = value.toNode();
    const isExpanded =
      hasExpandedSiblings && isContainer(node) && node.entries.some((entry) => isContainer(entry.node));
    const print = (indent: string): string => {
      const printed = this.#printer.entry(kind === 'array' ? 0 : key, node, {
        indent,
        column: indent.length,
        isExpanded,
      });
      this.printed.push(printed);
      return printed;
    };
    return { kind: 'added', print, trailing: this.displaced.takeComment(node) };
  }
}

function isRenamed({ key, original }: EditedEntry): boolean {
  return key !== original.key;
}
