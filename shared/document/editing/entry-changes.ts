import { type ContainerNode, entryEnd } from '../json-tree';
import type { TextChange } from '../text-change';
import { indentAt, indentSource, type TextStyle } from '../text-style';
import type { DraftEntry, Splice } from './value-draft';

/** An object or array in brackets, with the text and style of its file. */
export interface ContainerText {
  readonly text: string;
  readonly style: TextStyle;
  readonly container: ContainerNode;
  readonly start: number;
}

/** The change that removes and adds entries with their commas. `print` gives a value's text from the left margin. */
export function spliceEntries(site: ContainerText, splice: Splice, print: (entry: DraftEntry) => string): TextChange {
  const { index, previous, next, removed, added } = splice;
  const { container, start, style } = site;
  const written = added.map((entry) =>
    container.kind === 'array' ? print(entry) : `${JSON.stringify(entry.key)}:${style.space}${print(entry)}`,
  );
  const replace = (from: number, to: number, text: string): TextChange => ({
    offset: start + from,
    length: to - from,
    text,
  });

  const first = removed[0] ?? next ?? previous;
  if (!first) return fillEmpty(site, written);
  const gap = gapNear(site, index);
  const indent = /[\r\n]/.test(gap) ? indentAt(gap, gap.length) : indentAt(site.text, start + first.start);
  const placed = written.map((source) => indentSource(source, indent, style));

  if (next && (!previous || removed.length === 0)) {
    return replace(first.start, next.start, placed.map((source) => `${source},${gap}`).join(''));
  }
  const end = entryEnd(removed.at(-1) ?? first);
  if (previous) return replace(entryEnd(previous), end, placed.map((source) => `,${gap}${source}`).join(''));
  return placed.length > 0 ? replace(first.start, end, placed.join(`,${gap}`)) : replace(1, container.width - 1, '');
}

function fillEmpty({ text, style, container, start }: ContainerText, written: readonly string[]): TextChange {
  const inside = { offset: start + 1, length: container.width - 2 };
  const wasOpenedUp = /[\r\n]/.test(text.slice(start, start + container.width));
  const wantsOwnLines = wasOpenedUp || written.some((source) => source.startsWith('{') || /[\r\n]/.test(source));
  const outer = indentAt(text, start);

  if (style.lineEnd && wantsOwnLines) {
    const inner = outer + style.indent;
    const lines = written.map((source) => style.lineEnd + inner + indentSource(source, inner, style));
    return { ...inside, text: lines.join(',') + style.lineEnd + outer };
  }
  const padding = container.kind === 'object' ? style.space : '';
  const parts = written.map((source) => indentSource(source, outer, style));
  return { ...inside, text: padding + parts.join(`,${style.space}`) + padding };
}

/** The white space that this container puts after a comma, nearest to `index`. */
function gapNear({ text, style, container, start }: ContainerText, index: number): string {
  const { entries } = container;
  const model = entries[Math.min(Math.max(index, 1), entries.length - 1)];
  const end = start + (model?.start ?? 0);
  let from = end;
  while (/\s/.test(text.charAt(from - 1))) from -= 1;

  const gap = text.slice(from, end);
  return entries.length > 1 || /[\r\n]/.test(gap) ? gap : style.space;
}
