import { ParseError } from '../../../document/parse-error';
import type { Name } from './expression';

const WHITE_SPACE = /\s*/y;

/** A cursor over an expression. There is no token list, because a name in a path and a name outside one differ. */
export class Scanner {
  constructor(
    private readonly source: string,
    public offset: number,
  ) {}

  /** Moves past `pattern`, which must be sticky, if it comes next. */
  match(pattern: RegExp): Name | undefined {
    const start = this.#skipSpace();
    pattern.lastIndex = start;
    const name = pattern.exec(this.source)?.[0];
    if (name === undefined) return undefined;
    this.offset += name.length;
    return { name, start, end: this.offset };
  }

  peek(pattern: RegExp): string | undefined {
    const found = this.match(pattern);
    if (found) this.offset = found.start;
    return found?.name;
  }

  take(symbol: string): boolean {
    const isNext = this.source.startsWith(symbol, this.#skipSpace());
    if (isNext) this.offset += symbol.length;
    return isNext;
  }

  expect(symbol: string): void {
    if (!this.take(symbol)) this.fail(`“${symbol}”`);
  }

  fail(expected: string): never {
    const start = this.#skipSpace();
    const rest = this.source.slice(start);
    if (rest === '' || rest.trimEnd() === '}}') {
      throw new ParseError(`Expected ${expected}, but the expression ends here.`, start, this.source.length);
    }
    if (/^['"]/.test(rest) && !rest.includes(rest.charAt(0), 1)) {
      throw new ParseError('This text has no closing quote.', start, this.source.length);
    }
    const token = /^(?:[$@#]\{|[\p{L}\p{N}_]+|.)/su.exec(rest)?.[0] ?? rest;
    throw new ParseError(`Expected ${expected}, but found “${token}”.`, start, start + token.length);
  }

  #skipSpace(): number {
    WHITE_SPACE.lastIndex = this.offset;
    WHITE_SPACE.test(this.source);
    this.offset = WHITE_SPACE.lastIndex;
    return this.offset;
  }
}
