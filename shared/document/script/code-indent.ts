import type { TextRange } from '../text-change';
import { indentAt } from '../text-style';

/** White space at the start of a line is part of the value in a template or a string that spans lines. */
function canReindent(code: string): boolean {
  return code.split(/\r\n?|\n/).every((line) => line.split('`').length % 2 === 1 && !line.endsWith('\\'));
}

/** A range of a script, without the indentation of the line on which it starts. */
export function dedentedCode(text: string, { start, end }: TextRange): string {
  const code = text.slice(start, end);
  if (!/[\r\n]/.test(code) || !canReindent(code)) return code;
  const { length } = indentAt(text, start);
  return code.replace(/(?:\r\n?|\n)([ \t]*)/g, (_, margin: string) => `\n${margin.slice(length)}`);
}

export function indentedCode(code: string, indent: string, lineEnd: string): string {
  if (!canReindent(code)) return code;
  const [first = '', ...rest] = code.split(/\r\n?|\n/);
  return [first, ...rest.map((line) => (line === '' ? line : indent + line))].join(lineEnd);
}
