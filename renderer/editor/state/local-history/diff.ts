import { structuredPatch } from 'diff';
import { diffText } from '#shared/document/text-change';
import { isSameContent } from '#shared/package/file-steps';
import { contentOf, pathsOf, type Project } from '#shared/package/project';

/** A line in three parts. The middle one is what differs from the paired line. */
export interface DiffLine {
  readonly kind: 'same' | 'removed' | 'added' | 'gap';
  readonly number?: number;
  readonly parts: readonly [string, string?, string?];
}

const DIFF_TIMEOUT_MS = 1000;
/** The characters of context on each side of a change, which keeps a minified file's single line short. */
const CONTEXT_CHARS = 120;

export function differingPaths(first: Project, second: Project): string[] {
  const paths = [...new Set([...pathsOf(first), ...pathsOf(second)])];
  return paths.filter((path) => !isSameContent(contentOf(first, path), contentOf(second, path)));
}

/** Undefined if the texts have too little in common to be compared in time. */
export function diffLines(before: string, after: string): DiffLine[] | undefined {
  const patch = structuredPatch('', '', before, after, '', '', { context: 3, timeout: DIFF_TIMEOUT_MS });
  return patch?.hunks.flatMap(({ lines, oldStart, newStart }, position) => {
    const hunkLines = lines.filter((line) => !line.startsWith('\\'));
    let [oldNumber, newNumber] = [oldStart, newStart];
    const numbered = hunkLines.map((line, index): DiffLine => {
      const kind = KINDS.get(line.charAt(0)) ?? 'same';
      const number = kind === 'removed' ? oldNumber : newNumber;
      if (kind !== 'added') oldNumber += 1;
      if (kind !== 'removed') newNumber += 1;
      return { kind, number, parts: splitAtChange(line.slice(1), pairedLine(hunkLines, index)) };
    });
    return position === 0 ? numbered : [{ kind: 'gap', parts: [''] }, ...numbered];
  });
}

const KINDS = new Map<string, DiffLine['kind']>([
  ['-', 'removed'],
  ['+', 'added'],
]);

/** If exactly one line replaces one other, returns the other line of the pair. */
function pairedLine(lines: readonly string[], index: number): string | undefined {
  const start = lines[index]?.startsWith('-') ? index : index - 1;
  const signs = [-1, 0, 1, 2].map((step) => lines[start + step]?.charAt(0) ?? ' ').join('');
  return signs === ' -+ ' ? lines[start === index ? index + 1 : start]?.slice(1) : undefined;
}

function splitAtChange(line: string, paired: string | undefined): DiffLine['parts'] {
  const clip = (text: string, length = CONTEXT_CHARS): string =>
    text.length > length ? `${text.slice(0, length)}…` : text;
  const [change] = paired === undefined ? [] : diffText(paired, line);
  if (!change) return [clip(line, 4 * CONTEXT_CHARS)];
  const head =
    change.offset > CONTEXT_CHARS
      ? `…${line.slice(change.offset - CONTEXT_CHARS, change.offset)}`
      : line.slice(0, change.offset);
  return [head, clip(change.text, 4 * CONTEXT_CHARS), clip(line.slice(change.offset + change.text.length))];
}
