import { CST, Lexer } from 'yaml';
import { ANY_FENCE, type FenceRules, findFences } from '../fences';
import { countWhile } from '../line-index';
import { type Mistake, type MistakeKind, NO_BREAK_SPACE, createMistake } from '../mistakes';
import type { TextRange } from '../text-change';

const CARRIAGE_RETURN: MistakeKind = {
  message: 'This line ends in a carriage return (CR) alone. YAML needs LF or CRLF line ends.',
  fixTitle: 'Use LF line ends',
};

const FENCED_YAML: FenceRules = {
  language: 'YAML',
  fence: ANY_FENCE,
  label: /^(ya?ml|spec)/i,
  // A model's sentences start with a capital letter, and a spec's keys do not.
  isData: (stretch) => /^\s*\{/.test(stretch) || /^[ \t\u00a0]*["']?[a-z_$][\w$-]*["']?:(?:\s|$)/m.test(stretch),
  canJoin: false,
};

/** After a dash or a colon, a plain space ends the syntax: what follows it may be a text that starts with any character. */
const GAP = String.raw`(?:\u00a0[ \u00a0]*| +)`;
/** A capital letter is left out, since a list's item can be a text such as "Note: soon". */
const KEY = String.raw`(?:[a-z_$/][\w$./-]*|"[^"\r\n]*"):`;
const LINE_START = new RegExp(String.raw`(?<![^\r\n])[ \u00a0]*(?:-${GAP})*(?:${KEY}${GAP})?`, 'g');
const BESIDE_PUNCTUATION = /(?<=[,:[{])\u00a0|\u00a0(?=[\]}])/g;

/** Finds code fences, lone carriage returns and misplaced non-breaking spaces, in order. */
export function yamlMistakes(text: string): Mistake[] {
  if (!/```|~~~|\u00a0|\r(?!\n)/.test(text)) return [];
  const { literals, flows } = rangesIn(text.replace(/\r(?!\n)/g, '\n'));
  const { mistakes: fences, data } = findFences(withoutLiterals(text, literals), FENCED_YAML);
  const inside = [...carriageReturns(text, literals), ...noBreakSpaces(text, literals, flows)].filter(({ start }) =>
    isWithin(data, start),
  );
  return [...fences, ...inside].sort((first, second) => first.start - second.start);
}

function carriageReturns(text: string, literals: readonly TextRange[]): Mistake[] {
  const hasLineFeeds = text.includes('\n');
  return [...text.matchAll(/\r(?!\n)/g)]
    .filter(({ index }) => !hasLineFeeds || !isWithin(literals, index))
    .map(({ index }) => createMistake(CARRIAGE_RETURN, index, 1, '\n'));
}

function noBreakSpaces(text: string, literals: readonly TextRange[], flows: readonly TextRange[]): Mistake[] {
  const offsets = new Set<number>();
  for (const { 0: start, index } of text.matchAll(LINE_START)) {
    for (const space of start.matchAll(/\u00a0/g)) offsets.add(index + space.index);
  }
  for (const { index } of text.matchAll(BESIDE_PUNCTUATION)) if (isWithin(flows, index)) offsets.add(index);
  return [...offsets]
    .filter((offset) => !isWithin(literals, offset))
    .map((offset) => createMistake(NO_BREAK_SPACE, offset, 1, ' '));
}

/** A text that holds Markdown has fences of its own, which are blanked out. They are always indented. */
function withoutLiterals(text: string, literals: readonly TextRange[]): string {
  return text.replace(/(?<=[ \t])(?:```|~~~)/g, (fence, offset: number) =>
    isWithin(literals, offset) ? '   ' : fence,
  );
}

function isWithin(ranges: readonly TextRange[], offset: number): boolean {
  return offset < (ranges[countWhile(ranges, ({ start }) => start <= offset) - 1]?.end ?? 0);
}

/** Quoted texts and block texts, in which any character is content, and the outermost brackets. */
function rangesIn(text: string): { literals: TextRange[]; flows: TextRange[] } {
  const [literals, flows]: [TextRange[], TextRange[]] = [[], []];
  let [offset, depth, flowStart] = [0, 0, 0];
  let [isScalarNext, isBlockNext] = [false, false];

  for (const token of new Lexer().lex(text)) {
    const type: CST.TokenType | 'content' | null = isScalarNext ? 'content' : CST.tokenType(token);
    isScalarNext = type === 'scalar';
    if (type === 'scalar' || type === 'doc-mode' || type === 'flow-error-end') continue;
    const [start, end] = [offset, offset + token.length];
    offset = end;

    if (type === 'block-scalar-header') isBlockNext = true;
    if (type?.endsWith('quoted-scalar') || (type === 'content' && isBlockNext)) literals.push({ start, end });
    if (type === 'content') isBlockNext = false;
    if ((type === 'flow-map-start' || type === 'flow-seq-start') && depth++ === 0) flowStart = start;
    if ((type === 'flow-map-end' || type === 'flow-seq-end') && depth > 0 && --depth === 0)
      flows.push({ start: flowStart, end });
  }
  return { literals, flows };
}
