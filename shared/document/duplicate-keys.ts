import { type ContainerNode, isContainer, type JsonDocument } from './json-tree';
import { memoize } from '../util/memoize';
import { applyOrdered } from './text-change';

/** A member that a later one of the same key hides. `next` is where the member after it starts. */
export interface HiddenMember {
  readonly key: string;
  readonly start: number;
  readonly keyEnd: number;
  readonly next: number;
}

function shifted({ key, start, keyEnd, next }: HiddenMember, by: number): HiddenMember {
  return { key, start: start + by, keyEnd: keyEnd + by, next: next + by };
}

const hiddenIn = memoize(({ kind, entries }: ContainerNode): readonly HiddenMember[] => {
  const last = kind === 'object' ? new Map(entries.map((entry) => [entry.key, entry])) : undefined;
  return entries.flatMap((entry, index) => {
    const { key, start, keyEnd, node, valueStart } = entry;
    if (last && last.get(key) !== entry)
      return { key: String(key), start, keyEnd, next: entries[index + 1]?.start ?? start };
    return isContainer(node) ? hiddenIn(node).map((member) => shifted(member, valueStart)) : [];
  });
});

export function hiddenMembers({ root, start, dialect }: JsonDocument): HiddenMember[] {
  return isContainer(root) && !dialect ? hiddenIn(root).map((member) => shifted(member, start)) : [];
}

/** Parsers differ on which of two equal keys counts. This keeps the last, as the preview does. */
export function withoutHiddenMembers(document: JsonDocument): string {
  const removals = hiddenMembers(document).map(({ start, next }) => ({
    offset: start,
    length: next - start,
    text: '',
  }));
  return applyOrdered(document.text, removals);
}
