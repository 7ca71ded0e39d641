import type { TextRange } from './text-change';

/** Why a text cannot be read, and where. Parsers throw it; `attempt` turns it into a value. */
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
