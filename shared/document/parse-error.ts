import type { TextRange } from './text-change';

/** A syntax error with its range. Parsers throw it, and `tryParse` returns it as a value. */
export class ParseError extends Error implements TextRange {
  constructor(
    message: string,
    readonly start: number,
    readonly end: number = start + 1,
  ) {
    super(message);
  }
}

export function tryParse<Result>(parse: () => Result): Result | ParseError {
  try {
    return parse();
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}
