import type { Mistake, MistakeKind } from './mistakes';
import type { TextRange } from './text-change';

/** How one language is found among the Markdown code fences and sentences of a model's answer. */
export interface FenceRules {
  readonly language: string;
  /** Matches each whole fence line, with its line end. */
  readonly fence: RegExp;
  /** Matches the labels that an opening fence can give this language. */
  readonly label: RegExp;
  /** Whether a stretch between fences is written in the language. */
  isData(stretch: string): boolean;
  /** Whether several stretches of data make one file when they are joined. */
  readonly canJoin: boolean;
}

export interface Fences {
  /** Each fence line. Its correction also removes the sentences beside it. */
  readonly mistakes: Mistake[];
  /** The stretches that the corrections keep. With no fence, the whole text. */
  readonly data: TextRange[];
}

export const ANY_FENCE = /(?<![^\r\n])[ \t]*(?:```|~~~)[^\r\n]*(?:\r\n?|\n|$)/g;

/** Data is never removed: where it is not clear which stretch is the file, the fences have no correction. */
export function findFences(text: string, rules: FenceRules): Fences {
  const lines = /```|~~~/.test(text) ? [...text.matchAll(rules.fence)] : [];
  if (lines.length === 0) return { mistakes: [], data: [{ start: 0, end: text.length }] };

  const stretches = [0, ...lines.map((line) => line.index + line[0].length)].map((start, index) => ({
    start,
    end: lines[index]?.index ?? text.length,
    label: /\w+/.exec(lines[index - 1]?.[0] ?? '')?.[0],
  }));
  const likely = stretches.filter(({ start, end }) => rules.isData(text.slice(start, end)));
  // A block in another language, such as an example of use, can look like data too.
  const labelled = likely.filter(({ label }) => label === undefined || rules.label.test(label));
  const data = new Set<TextRange>(labelled.length > 0 ? labelled : likely);
  const isClear = data.size === 1 || (data.size > 1 && rules.canJoin);
  const kind = fenceKind(rules.language, isClear);

  const mistakes = lines.map(({ index: start, 0: line }, index): Mistake => {
    const [before, after] = [stretches[index], stretches[index + 1]] as [TextRange, TextRange];
    const offset = index === 0 && !data.has(before) ? 0 : start;
    const length = (data.has(after) ? after.start : after.end) - offset;
    const correction = isClear ? { offset, length, text: '' } : undefined;
    return { kind, start, end: start + line.trimEnd().length, correction };
  });
  return { mistakes, data: isClear ? [...data] : [] };
}

export function fenceKind(language: string, isClear = true): MistakeKind {
  const advice = isClear
    ? `Keep only the ${language} between the fences.`
    : `Keep only one block of ${language}, without its fences.`;
  return { message: `This is a Markdown code fence. ${advice}`, fixTitle: `Keep only the ${language}` };
}
