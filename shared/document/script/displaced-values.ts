import type { DraftEntry, ValueDraft } from '../editing/value-draft';
import { isContainer, type JsonNode, type JsonPath, type LocatedNode } from '../json-tree';
import { type LockedPart, lockedParts, lockOf } from '../locks';
import { printCompact } from '../text-style';
import { carriedValue } from './carried-source';
import { dedentedCode } from './code-indent';
import { restOfLine, skipTrivia } from './trivia';

/**
 * The values that an edit removes or replaces. Edits carry values as JSON, so one that is written again elsewhere is
 * found here by its value, and keeps its own text with the comments, quotes and code in it.
 */
export class DisplacedValues {
  /** The code inside values that are replaced. Unlike a removal, a replacement may not drop it. */
  readonly replacedLocks: LockedPart[] = [];
  readonly #displaced: LocatedNode[] = [];
  readonly #added: DraftEntry[] = [];
  /** The comment that ends the line of each removed entry, by where its value starts. */
  readonly #comments = new Map<number, string>();
  #byValue: Map<string, LocatedNode> | undefined;
  #addedValues: Set<string> | undefined;

  constructor(
    private readonly text: string,
    draft: ValueDraft,
    root: JsonNode,
    start: number,
  ) {
    this.#collect(draft, root, start, []);
  }

  /** The text that this value had, without its indentation. */
  textOf(node: JsonNode): string | undefined {
    const found = this.#index.get(printCompact(node));
    return found && dedentedCode(this.text, found);
  }

  /** Whether the value at `start` is added again as an entry, and takes the comment at the end of its line along. */
  movesComment(node: JsonNode, start: number): boolean {
    const added = (this.#addedValues ??= new Set(this.#added.map(({ value }) => printCompact(value.toNode()))));
    return (
      this.#comments.has(start) &&
      spellingsOf(node).some((json) => added.has(json) && this.#index.get(json)?.start === start)
    );
  }

  /** The comment that ended the line of a moved entry. Only the first copy of the entry gets it. */
  takeComment(node: JsonNode): string {
    const { start = -1 } = this.#index.get(printCompact(node)) ?? {};
    const comment = this.#comments.get(start);
    if (comment !== undefined) this.#comments.set(start, '');
    return comment ?? '';
  }

  #collect(value: ValueDraft, old: JsonNode, start: number, path: JsonPath): void {
    if (value.source !== undefined) {
      this.#displaced.push({ node: old, start, end: start + old.width });
      for (const { lock } of lockedParts(old)) this.replacedLocks.push({ lock, path });
      return;
    }
    for (const difference of value.differences()) {
      if (!('removed' in difference)) {
        const { key, node, valueStart } = difference.original;
        this.#collect(difference.value, node, start + valueStart, [...path, key]);
        continue;
      }
      for (const entry of difference.added) this.#added.push(entry);
      for (const { node, valueStart } of difference.removed) this.#addRemoved(node, start + valueStart);
    }
  }

  #addRemoved(node: JsonNode, start: number): void {
    const end = start + node.width;
    this.#displaced.push({ node, start, end });
    const comment = restOfLine(this.text, this.text[end] === ',' ? end + 1 : end);
    // After a comma on a later line, the comment does not end the entry.
    const isBeforeComma = this.text[end] !== ',' && this.text[skipTrivia(this.text, end)] === ',';
    if (comment.trim() !== '' && !isBeforeComma) this.#comments.set(start, comment);
  }

  get #index(): Map<string, LocatedNode> {
    if (this.#byValue) return this.#byValue;
    const index = new Map<string, LocatedNode>();
    const add = (node: JsonNode, start: number, isWhole: boolean): void => {
      const lock = lockOf(node);
      if (lock?.role === 'member' && lock.value === 'known') return;
      // A plain scalar inside another value has nothing to keep but its quotes, and may be equal by chance.
      if (isWhole || lock || isContainer(node)) {
        for (const json of spellingsOf(node))
          if (!index.has(json)) index.set(json, { node, start, end: start + node.width });
      }
      if (!lock && isContainer(node))
        for (const entry of node.entries) add(entry.node, start + entry.valueStart, false);
    };
    for (const { node, start } of this.#displaced) add(node, start, true);
    return (this.#byValue = index);
  }
}

/** A format may carry a constant's value, such as a child's key, and not its placeholder. */
function spellingsOf(node: JsonNode): string[] {
  const carried = carriedValue(node);
  return carried === node ? [printCompact(node)] : [printCompact(carried), printCompact(node)];
}
