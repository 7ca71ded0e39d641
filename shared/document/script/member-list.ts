import type { ContainerNode } from '../json-tree';
import { indentAt } from '../text-style';
import type { Member } from './members';
import { LINE_WIDTH } from './print-script';
import type { ScriptStyle } from './script-style';
import { endsInLineComment, restOfLine, skipTrivia } from './trivia';

/** A member's text, with the white space and comments around it. */
interface Item {
  readonly leading: string;
  readonly code: string;
  readonly beforeComma: string;
  /** The rest of the line after the comma. */
  readonly trailing: string;
}

/** A member that stays, with its text after the edits inside it, one that goes, or a new one. */
export type ListPart =
  | { readonly kind: 'kept'; readonly index: number; readonly code: string }
  | { readonly kind: 'removed'; readonly index: number; readonly keepsTrailing: boolean }
  | { readonly kind: 'added'; readonly print: (indent: string) => string; readonly trailing: string };

const hasLineBreak = (text: string): boolean => /[\r\n]/.test(text);
const isBlank = (text: string): boolean => text.trim() === '';
const leadingSpace = (text: string): string => /^\s*/.exec(text)?.[0] ?? '';

/** The text of an object or array, split at its members, so that some can be added or removed and no comment is lost. */
export class MemberList {
  readonly items: Item[] = [];
  /** The rest of the opening bracket's line, and what stands before the closing bracket. */
  readonly #opening: string;
  readonly #closing: string;
  readonly #indent: string;
  readonly #column: number;
  #hasTrailingComma = false;

  constructor(
    text: string,
    start: number,
    private readonly container: ContainerNode,
    members: readonly Member[],
    private readonly style: ScriptStyle,
  ) {
    const upTo = (from: number, index: number): string =>
      text.slice(from, start + (members[index]?.start ?? container.width - 1));
    this.#indent = indentAt(text, start);
    this.#column = start - text.lastIndexOf('\n', start);
    this.#opening = restOfLine(upTo(start + 1, 0));
    let offset = start + 1 + this.#opening.length;
    for (const [index, member] of members.entries()) {
      const end = start + member.end;
      const next = skipTrivia(text, end);
      this.#hasTrailingComma = text[next] === ',';
      const afterComma = this.#hasTrailingComma ? next + 1 : end;
      const trailing = restOfLine(upTo(afterComma, index + 1));
      const beforeComma = this.#hasTrailingComma ? text.slice(end, next) : '';
      this.items.push({
        leading: upTo(offset, index),
        code: text.slice(start + member.start, end),
        beforeComma,
        trailing,
      });
      offset = afterComma + trailing.length;
    }
    this.#closing = upTo(offset, members.length);
  }

  /** The container's text with these parts, in this order. */
  print(parts: readonly ListPart[]): string {
    return this.items.length === 0 ? this.#fill(parts) : this.#rearrange(parts);
  }

  #fill(parts: readonly ListPart[]): string {
    const { lineEnd, indent, space, padding, isOneLine, hasTrailingCommas } = this.style;
    const inner = this.#indent + indent;
    const added = parts.filter((part) => part.kind === 'added');
    const codes = added.map((part) => part.print(inner));
    const inside = this.#opening + this.#closing;
    const hasComments = !isBlank(inside) || added.some(({ trailing }) => trailing !== '');
    const pad = this.container.kind === 'object' ? padding : '';
    const inline = this.#enclose(pad + codes.join(`,${space}`) + pad);
    const fits = isOneLine || (!hasLineBreak(inline) && this.#column + inline.length < LINE_WIDTH);
    if (fits && !hasComments && !hasLineBreak(inside)) return inline;
    const lines = added.map(({ trailing }, index) => {
      const comma = index < added.length - 1 || hasTrailingCommas ? ',' : '';
      return lineEnd + inner + codes[index] + comma + trailing;
    });
    return this.#enclose(inside.trimEnd() + lines.join('') + lineEnd + this.#indent);
  }

  #rearrange(parts: readonly ListPart[]): string {
    const count = parts.filter(({ kind }) => kind !== 'removed').length;
    const firstSpace = leadingSpace(this.items[0]?.leading ?? '');
    let [written, position, nearest] = ['', 0, 0];
    /** The comments and white space since the last code. */
    let trivia = this.#opening;

    for (const part of parts) {
      if (part.kind !== 'added') nearest = part.index + 1;
      const gap = this.#gapNear(nearest);
      const item = this.#itemFor(part, gap);
      const isFirst = position === 0 && isBlank(trivia.slice(this.#opening.length));
      const wasFirst = part.kind !== 'added' && part.index === 0;
      const laterSpace = wasFirst ? gap : leadingSpace(item.leading);
      const leading = (isFirst ? firstSpace : laterSpace) + item.leading.trimStart();
      if (part.kind === 'removed') {
        const left = [item.beforeComma, part.keepsTrailing ? item.trailing : ''].filter((it) => !isBlank(it));
        trivia = this.#append(trivia, leading.trimEnd());
        for (const comment of left) trivia = this.#append(trivia, gap + comment.trim());
        continue;
      }
      position += 1;
      const comma = position < count || this.#hasTrailingComma ? ',' : '';
      written += this.#append(trivia, leading, true) + item.code + item.beforeComma + comma;
      trivia = item.trailing;
    }
    const inside = written + this.#append(trivia, this.#closing, true);
    return this.#enclose(isBlank(inside) ? '' : inside);
  }

  #itemFor(part: ListPart, gap: string): Item {
    if (part.kind === 'added') {
      const indent = hasLineBreak(gap) ? indentAt(gap, gap.length) : this.#indent;
      return { leading: gap, code: part.print(indent), beforeComma: '', trailing: part.trailing };
    }
    const item = this.items[part.index] as Item;
    return part.kind === 'kept' ? { ...item, code: part.code } : item;
  }

  /** The white space that this container puts after a comma, nearest to `index`. */
  #gapNear(index: number): string {
    const { leading = '' } = this.items[Math.min(Math.max(index, 1), this.items.length - 1)] ?? {};
    const gap = leadingSpace(leading);
    // A blank line above a comment sets off a group, and is not the usual gap.
    if (hasLineBreak(gap)) return isBlank(leading) ? gap : this.style.lineEnd + indentAt(gap, gap.length);
    return this.items.length > 1 ? gap : this.style.space;
  }

  /** Starts a new line where a line comment would otherwise swallow what follows. */
  #append(trivia: string, more: string, isBeforeCode = false): string {
    const needsLine = (more !== '' || isBeforeCode) && !/^[\r\n]/.test(more) && endsInLineComment(trivia);
    return needsLine ? trivia + this.style.lineEnd + this.#indent + more.trimStart() : trivia + more;
  }

  #enclose(inside: string): string {
    return this.container.kind === 'object' ? `{${inside}}` : `[${inside}]`;
  }
}
