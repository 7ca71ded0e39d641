import { SyntaxProblem } from './syntax-problem';
import type { TextChange, TextRange } from './text-change';

/** What people write that JSON does not allow, and that has one clear cure. */
export const MISTAKES = {
  comment: { message: 'JSON has no comments. Remove this one.', cure: 'Remove the comments' },
  fence: {
    message: 'This is a Markdown code fence. Keep only the JSON between the fences.',
    cure: 'Keep only the JSON',
  },
  comma: { message: 'JSON allows no comma before a closing bracket. Remove it.', cure: 'Remove the trailing commas' },
  curly: { message: 'This is a curly quote. JSON needs straight double quotes (").', cure: 'Straighten the quotes' },
  single: { message: 'JSON needs double quotes ("), not single ones.', cure: 'Use double quotes' },
  space: { message: 'This is a non-breaking space. Replace it with a plain space.', cure: 'Use plain spaces' },
} as const;

/** Its own range is what to point at. */
export interface Mistake extends TextRange {
  readonly kind: keyof typeof MISTAKES;
  readonly cure: TextChange;
}

const ENDS_VALUE = String.raw`(?=\s*(?:[:,}\]]|/[/*]|$))`;
const SOUND_STRING = new RegExp(String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"${ENDS_VALUE}`, 'y');
const CURLY_STRING = new RegExp(String.raw`["“”„](.*?)(?<!\\)["“”]${ENDS_VALUE}`, 'y');
const SINGLE_STRING = new RegExp(String.raw`['‘’](.*?)(?<!\\)['‘’]${ENDS_VALUE}`, 'y');
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const NOTABLE = /["“”„'‘’/,\]}\u00a0]|[^\s"“”„'‘’/,\]}]+/g;
const FENCE = /^[ \t]*(```.*)(?:\r?\n|$)/gm;

/** Every such mistake in a text, in order, as far as the text makes sense. */
export function mistakesIn(text: string): Mistake[] {
  const [opening, closing] = text.matchAll(FENCE);
  const from = opening ? opening.index + opening[0].length : 0;
  const fenceAt = ({ index, 0: line }: RegExpExecArray, start: number, end: number): Mistake => ({
    kind: 'fence',
    start: index,
    end: index + line.trimEnd().length,
    cure: { offset: start, length: end - start, text: '' },
  });
  return [
    ...(opening ? [fenceAt(opening, 0, from)] : []),
    ...mistakesFrom(text.slice(0, closing?.index), from),
    ...(closing ? [fenceAt(closing, closing.index, text.length)] : []),
  ];
}

function mistakesFrom(text: string, from: number): Mistake[] {
  const found: Mistake[] = [];
  let lastComma: number | undefined;
  const matchAt = (pattern: RegExp, offset: number): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    return pattern.exec(text);
  };
  const replace = (kind: Mistake['kind'], offset: number, length: number, cure: string): void =>
    void found.push({ kind, start: offset, end: offset + length, cure: { offset, length, text: cure } });

  for (let token = matchAt(NOTABLE, from); token; token = matchAt(NOTABLE, token.index + token[0].length)) {
    const { 0: first, index } = token;
    if (first === '\u00a0') {
      replace('space', index, 1, ' ');
    } else if (first === '/') {
      token = matchAt(COMMENT, index);
      if (!token) break;
      found.push(commentAt(text, index, index + token[0].length, found.at(-1)));
    } else {
      if (lastComma !== undefined && ']}'.includes(first)) replace('comma', lastComma, 1, '');
      lastComma = first === ',' ? index : undefined;
      if (!/["“”„'‘’]/.test(first)) continue;

      const sound = matchAt(SOUND_STRING, index);
      token = sound ?? matchAt(CURLY_STRING, index) ?? matchAt(SINGLE_STRING, index);
      if (!token) break;
      if (sound) continue;
      // Straight quotes at both ends enclose another mistake, such as a missing comma, which the parser names.
      if (first === '"' && token[0].endsWith('"')) break;
      replace(first === "'" ? 'single' : 'curly', index, token[0].length, requoted(token[1] ?? ''));
    }
  }
  return found.sort((first, second) => first.start - second.start);
}

function requoted(content: string): string {
  const spellings = new Map([
    ['"', '\\"'],
    ["\\'", "'"],
  ]);
  return `"${content.replace(/\\.|"/g, (part) => spellings.get(part) ?? part)}"`;
}

/** A comment takes the spaces before it along, and its line if it is alone there. */
function commentAt(text: string, start: number, end: number, previous: Mistake | undefined): Mistake {
  const earliest = previous ? previous.cure.offset + previous.cure.length : 0;
  let offset = start;
  while (offset > earliest && ' \t'.includes(text.charAt(offset - 1))) offset -= 1;
  const startsLine = offset === 0 || text[offset - 1] === '\n';
  const lineEnd = startsLine ? (/^\r?\n/.exec(text.slice(end, end + 2))?.[0] ?? '') : '';
  if (startsLine && lineEnd === '') offset = start;
  return { kind: 'comment', start, end, cure: { offset, length: end + lineEnd.length - offset, text: '' } };
}

/** Built in one pass, since a file can have a mistake on every line. The changes are in order, and do not overlap. */
export function withCures(text: string, cures: readonly TextChange[]): string {
  let from = 0;
  const parts = cures.map(({ offset, length, text: cure }) => {
    const kept = text.slice(from, offset);
    from = offset + length;
    return kept + cure;
  });
  return parts.join('') + text.slice(from);
}

/** The text without its mistakes of one kind, or of every kind. */
export function mended(text: string, kind?: Mistake['kind']): string {
  const chosen = mistakesIn(text).filter((mistake) => kind === undefined || mistake.kind === kind);
  return withCures(
    text,
    chosen.map(({ cure }) => cure),
  );
}

const FIRST_SIGNS: readonly (readonly [RegExp, Mistake['kind']])[] = [
  [/^\/\/.*|^\/\*/, 'comment'],
  [/^```.*/, 'fence'],
  [/^[“”„‘’]/, 'curly'],
  [/^'/, 'single'],
  [/^\u00a0/, 'space'],
];

/** Says what stands at `offset` in place of the `expected` thing. */
export function unexpected(text: string, offset: number, expected: string): SyntaxProblem {
  if (offset >= text.length) {
    const end = text.trimEnd().length;
    if (end === 0) return new SyntaxProblem('The file is empty.', 0, 0);
    return new SyntaxProblem(`The file ends too early: expected ${expected}.`, end - 1, end);
  }

  const ahead = text.slice(offset, offset + 80);
  for (const [pattern, kind] of FIRST_SIGNS) {
    const found = pattern.exec(ahead);
    if (found) return new SyntaxProblem(MISTAKES[kind].message, offset, offset + found[0].length);
  }

  const token = /^(?:[\p{L}\p{N}_.+-]+|.)/su.exec(ahead)?.[0] ?? '';
  return new SyntaxProblem(`Expected ${expected}, but found ${describe(token)}.`, offset, offset + token.length);
}

function describe(token: string): string {
  if (token === '"') return 'a quote';
  if (!/^[\p{C}\p{Z}]/u.test(token)) return `“${token}”`;
  const code = (token.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `the invisible character U+${code}`;
}
