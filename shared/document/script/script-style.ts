import { isContainer, type JsonDocument, type JsonNode } from '../json-tree';
import { lockOf } from '../locks';
import { MEMBERS } from './members';
import { skipTrivia } from './trivia';

/** How a literal is written, so that added text matches it. */
export interface ScriptStyle {
  readonly quote: string;
  /** The quote around keys that would need none, or an empty string if they are bare. */
  readonly keyQuote: string;
  readonly lineEnd: string;
  readonly indent: string;
  /** What follows a colon or a comma within a line. */
  readonly space: string;
  /** What stands inside the braces of an object on one line. */
  readonly padding: string;
  readonly hasTrailingCommas: boolean;
  readonly isOneLine: boolean;
}

type Samples = Record<'quote' | 'keyQuote' | 'space' | 'padding' | 'trailingComma', string[]>;

export const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
/** Enough to tell the style of a literal of any size. */
const MAX_SAMPLES = 500;

/** Each choice is the one that the literal makes most often. */
export function scriptStyleOf({ text, root, start }: JsonDocument): ScriptStyle {
  const samples: Samples = { quote: [], keyQuote: [], space: [], padding: [], trailingComma: [] };
  sample(text, root, start, samples);
  const body = text.slice(start, start + root.width);
  return {
    quote: commonest(samples.quote) ?? /['"]/.exec(text)?.[0] ?? "'",
    keyQuote: commonest(samples.keyQuote) ?? '',
    lineEnd: /\r\n?|\n/.exec(body)?.[0] ?? /\r\n?|\n/.exec(text)?.[0] ?? '\n',
    indent: indentStepOf(body),
    space: commonest(samples.space) ?? ' ',
    padding: commonest(samples.padding) ?? ' ',
    hasTrailingCommas: commonest(samples.trailingComma) === ',',
    isOneLine: !/[\r\n]/.test(body),
  };
}

function sample(text: string, node: JsonNode, start: number, samples: Samples): void {
  if (lockOf(node) || samples.space.length > MAX_SAMPLES) return;
  if (node.kind === 'string' && text[start] !== '`') samples.quote.push(text.charAt(start));
  const last = MEMBERS.get(node)?.at(-1);
  if (!isContainer(node) || !last) return;

  const afterLast = text.slice(start + last.end, start + node.width);
  if (/[\r\n]/.test(afterLast)) samples.trailingComma.push(afterLast.charAt(skipTrivia(afterLast, 0)));
  else if (node.kind === 'object') samples.padding.push(text[start + 1] === ' ' ? ' ' : '');

  for (const { key, start: keyStart, keyEnd, valueStart, node: value } of node.entries) {
    if (typeof key === 'string' && valueStart > keyEnd) {
      samples.space.push(valueStart - keyEnd > 1 ? ' ' : '');
      if (IDENTIFIER.test(key)) samples.keyQuote.push(/['"]/.exec(text.charAt(start + keyStart))?.[0] ?? '');
    }
    sample(text, value, start + valueStart, samples);
  }
}

/** The literal may itself be indented, so this is how far its first inner line lies beyond its closing bracket. */
function indentStepOf(body: string): string {
  const margins = Array.from(body.matchAll(/[\r\n]([ \t]*)\S/g), ([, margin = '']) => margin);
  return margins[0]?.slice(margins.at(-1)?.length) || '  ';
}

function commonest(values: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, first], [, second]) => second - first)[0]?.[0];
}
