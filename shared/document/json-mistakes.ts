import { SyntaxProblem } from './syntax-problem';

/** What people write that JSON does not allow. */
const MISTAKES: readonly (readonly [RegExp, string])[] = [
  [/^\/\/.*|^\/\*/, 'JSON has no comments. Remove this one.'],
  [/^```.*/, 'This is a Markdown code fence. Keep only the JSON between the fences.'],
  [/^[“”„‘’]/, 'This is a curly quote. JSON needs straight double quotes (").'],
  [/^'/, 'JSON needs double quotes ("), not single ones.'],
  [/^\u00a0/, 'This is a non-breaking space. Replace it with a plain space.'],
];

/** Says what stands at `offset` in place of the `expected` thing. */
export function unexpected(text: string, offset: number, expected: string): SyntaxProblem {
  if (offset >= text.length) {
    const end = text.trimEnd().length;
    if (end === 0) return new SyntaxProblem('The file is empty.', 0, 0);
    return new SyntaxProblem(`The file ends too early: expected ${expected}.`, end - 1, end);
  }

  const ahead = text.slice(offset, offset + 80);
  for (const [pattern, message] of MISTAKES) {
    const found = pattern.exec(ahead);
    if (found) return new SyntaxProblem(message, offset, offset + found[0].length);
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
