import { type ContainerNode, type Entry, entryEnd, type JsonKey } from './json-tree';
import type { TextChange } from './text-change';
import { indentAt, placeSource, type TextStyle } from './text-style';

/** An object or array, with what it takes to write into it. */
export interface Site {
  readonly text: string;
  readonly style: TextStyle;
  readonly container: ContainerNode;
  readonly start: number;
}

/** Adds an item at the index `key`, or a member named `key` after the last one. */
export function addEntry(site: Site, key: JsonKey, source: string): TextChange {
  const { entries } = site.container;
  const index = typeof key === 'number' ? key : entries.length;
  const written = typeof key === 'number' ? source : `${JSON.stringify(key)}:${site.style.space}${source}`;

  const neighbour = entries[index] ?? entries.at(-1);
  if (!neighbour) return fillEmpty(site, written);

  const gap = gapNear(site, index);
  const indent = /[\r\n]/.test(gap) ? indentAt(gap, gap.length) : indentAt(site.text, site.start + neighbour.start);
  const placed = placeSource(written, indent, site.style);
  if (index < entries.length) return { offset: site.start + neighbour.start, length: 0, text: `${placed},${gap}` };
  return { offset: site.start + entryEnd(neighbour), length: 0, text: `,${gap}${placed}` };
}

export function removeEntry({ container, start }: Site, entry: Entry): TextChange {
  const index = container.entries.indexOf(entry);
  const next = container.entries[index + 1];
  const previous = container.entries[index - 1];
  const cut = (from: number, to: number): TextChange => ({ offset: start + from, length: to - from, text: '' });

  if (previous) return cut(entryEnd(previous), entryEnd(entry));
  if (next) return cut(entry.start, next.start);
  return cut(1, container.width - 1);
}

function fillEmpty({ text, style, container, start }: Site, written: string): TextChange {
  const inside = { offset: start + 1, length: container.width - 2 };
  const wasOpenedUp = /[\r\n]/.test(text.slice(start, start + container.width));
  const wantsOwnLine = wasOpenedUp || written.startsWith('{') || /[\r\n]/.test(written);
  const outer = indentAt(text, start);

  if (style.lineEnd && wantsOwnLine) {
    const inner = outer + style.indent;
    return { ...inside, text: style.lineEnd + inner + placeSource(written, inner, style) + style.lineEnd + outer };
  }
  const padding = container.kind === 'object' ? style.space : '';
  return { ...inside, text: padding + placeSource(written, outer, style) + padding };
}

/** The white space that this container puts after a comma, nearest to `index`. */
function gapNear({ text, style, container, start }: Site, index: number): string {
  const { entries } = container;
  const model = entries[Math.min(Math.max(index, 1), entries.length - 1)];
  const end = start + (model?.start ?? 0);
  let from = end;
  while (/\s/.test(text.charAt(from - 1))) from -= 1;

  const gap = text.slice(from, end);
  return entries.length > 1 || /[\r\n]/.test(gap) ? gap : style.space;
}
