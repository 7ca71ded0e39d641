import type { TextRange } from './text-change';

/** Why a text cannot be read, and where. Parsers throw it; `attempt` turns it into a value. */
export class SyntaxProblem extends Error implements TextRange {
  constructor(
    message: string,
    readonly start: number,
    readonly end: number = start + 1,
  ) {
    super(message);
  }
}

export function attempt<Result>(parse: () => Result): Result | SyntaxProblem {
  try {
    return parse();
  } catch (error) {
    if (error instanceof SyntaxProblem) return error;
    throw error;
  }
}
