/** Trivia is the white space and the comments between tokens. */
const TRIVIA = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const COMMENTS = /\/\/.*|\/\*[^]*?\*\//g;
const COMMENTS_TO_LINE_END = /(?:[ \t]*\/\*(?:(?!\*\/).)*\*\/)*[ \t]*(?:\/\/.*)?(?=[\r\n])/y;

export function skipTrivia(text: string, offset: number): number {
  TRIVIA.lastIndex = offset;
  TRIVIA.test(text);
  return TRIVIA.lastIndex;
}

/** The rest of the line, if it holds nothing but trivia. */
export function restOfLine(text: string, offset = 0): string {
  COMMENTS_TO_LINE_END.lastIndex = offset;
  return COMMENTS_TO_LINE_END.exec(text)?.[0] ?? '';
}

/** Whatever follows such trivia must start on a new line. */
export function endsInLineComment(trivia: string): boolean {
  const last = [...trivia.matchAll(COMMENTS)].at(-1);
  return last !== undefined && last[0].startsWith('//') && last.index + last[0].length === trivia.length;
}
