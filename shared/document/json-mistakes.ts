import { ANY_FENCE, fenceKind, type FenceRules, findFences } from './fences';
import { type Mistake, type MistakeKind, NO_BREAK_SPACE, createMistake } from './mistakes';
import { ParseError } from './parse-error';

const COMMENT_KIND: MistakeKind = {
  message: 'JSON has no comments. Remove this one.',
  fixTitle: 'Remove the comments',
};
const TRAILING_COMMA: MistakeKind = {
  message: 'JSON allows no comma before a closing bracket. Remove it.',
  fixTitle: 'Remove the trailing commas',
};
const CURLY_QUOTE: MistakeKind = {
  message: 'This is a curly quote. JSON needs straight double quotes (").',
  fixTitle: 'Straighten the quotes',
};
const SINGLE_QUOTE: MistakeKind = {
  message: 'JSON needs double quotes ("), not single ones.',
  fixTitle: 'Use double quotes',
};

const FENCED_JSON: FenceRules = {
  language: 'JSON',
  fence: ANY_FENCE,
  label: /^(json|spec)/i,
  // A line that starts with a bracket or a key, and is no Markdown link.
  isData: (stretch) => /^[^\S\r\n]*(?:[{}\]]|\[(?![^\]\r\n]*\]\()|["“][^"”\r\n]*["”]\s*:)/m.test(stretch),
  canJoin: false,
};

const ENDS_VALUE = String.raw`(?=\s*(?:[:,}\]]|/[/*]|$))`;
const SOUND_STRING = new RegExp(String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"${ENDS_VALUE}`, 'y');
const CURLY_STRING = new RegExp(String.raw`["“”„](.*?)(?<!\\)["“”]${ENDS_VALUE}`, 'y');
const SINGLE_STRING = new RegExp(String.raw`['‘’](.*?)(?<!\\)['‘’]${ENDS_VALUE}`, 'y');
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const NOTABLE = /["“”„'‘’/,\]}\u00a0]|[^\s"“”„'‘’/,\]}]+/g;

/** Finds common syntax mistakes in order, and stops at the first text that it cannot interpret. */
export function mistakesIn(text: string): Mistake[] {
  const { mistakes, data } = findFences(text, FENCED_JSON);
  const inside = data.flatMap(({ start, end }) => mistakesFrom(text.slice(0, end), start));
  return [...mistakes, ...inside].sort((first, second) => first.start - second.start);
}

function mistakesFrom(text: string, from: number): Mistake[] {
  const found: Mistake[] = [];
  let lastComma: number | undefined;
  const matchAt = (pattern: RegExp, offset: number): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    return pattern.exec(text);
  };
  const replace = (kind: MistakeKind, offset: number, length: number, written: string): void =>
    void found.push(createMistake(kind, offset, length, written));

  for (let token = matchAt(NOTABLE, from); token; token = matchAt(NOTABLE, token.index + token[0].length)) {
    const { 0: first, index } = token;
    if (first === '\u00a0') {
      replace(NO_BREAK_SPACE, index, 1, ' ');
    } else if (first === '/') {
      token = matchAt(COMMENT, index);
      if (!token) break;
      found.push(commentAt(text, index, index + token[0].length, found.at(-1)));
    } else {
      if (lastComma !== undefined && ']}'.includes(first)) replace(TRAILING_COMMA, lastComma, 1, '');
      lastComma = first === ',' ? index : undefined;
      if (!/["“”„'‘’]/.test(first)) continue;

      const sound = matchAt(SOUND_STRING, index);
      token = sound ?? matchAt(CURLY_STRING, index) ?? matchAt(SINGLE_STRING, index);
      if (!token) break;
      if (sound) continue;
      // Straight quotes at both ends enclose another mistake, such as a missing comma, which the parser names.
      if (first === '"' && token[0].endsWith('"')) break;
      replace(first === "'" ? SINGLE_QUOTE : CURLY_QUOTE, index, token[0].length, requoted(token[1] ?? ''));
    }
  }
  return found;
}

function requoted(content: string): string {
  const spellings = new Map([
    ['"', '\\"'],
    ["\\'", "'"],
  ]);
  return `"${content.replace(/\\.|"/g, (part) => spellings.get(part) ?? part)}"`;
}

/** Removing a comment also removes the spaces before it, and its line if nothing else is on that. */
function commentAt(text: string, start: number, end: number, previous: Mistake | undefined): Mistake {
  const earliest = previous?.correction ? previous.correction.offset + previous.correction.length : 0;
  let offset = start;
  while (offset > earliest && ' \t'.includes(text.charAt(offset - 1))) offset -= 1;
  const startsLine = offset === 0 || text[offset - 1] === '\n';
  const lineEnd = startsLine ? (/^\r?\n/.exec(text.slice(end, end + 2))?.[0] ?? '') : '';
  if (startsLine && lineEnd === '') offset = start;
  return { kind: COMMENT_KIND, start, end, correction: { offset, length: end + lineEnd.length - offset, text: '' } };
}

const FIRST_SIGNS: readonly (readonly [RegExp, MistakeKind])[] = [
  [/^\/\/.*|^\/\*/, COMMENT_KIND],
  [/^```.*/, fenceKind('JSON')],
  [/^[“”„‘’]/, CURLY_QUOTE],
  [/^'/, SINGLE_QUOTE],
  [/^\u00a0/, NO_BREAK_SPACE],
];

/** The error for finding something other than `expected` at `offset`. */
export function unexpectedTokenError(text: string, offset: number, expected: string): ParseError {
  if (offset >= text.length) {
    const end = text.trimEnd().length;
    if (end === 0) return new ParseError('The file is empty.', 0, 0);
    return new ParseError(`The file ends too early: expected ${expected}.`, end - 1, end);
  }

  const ahead = text.slice(offset, offset + 80);
  for (const [pattern, kind] of FIRST_SIGNS) {
    const found = pattern.exec(ahead);
    if (found) return new ParseError(kind.message, offset, offset + found[0].length);
  }

  const token = /^(?:[\p{L}\p{N}_.+-]+|.)/su.exec(ahead)?.[0] ?? '';
  return new ParseError(`Expected ${expected}, but found ${describe(token)}.`, offset, offset + token.length);
}

function describe(token: string): string {
  if (token === '"') return 'a quote';
  if (!/^[\p{C}\p{Z}]/u.test(token)) return `“${token}”`;
  const code = (token.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `the invisible character U+${code}`;
}
