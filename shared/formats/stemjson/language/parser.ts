import { ParseError } from '../../../document/parse-error';
import { type BinaryOperator, type Expression, type Name, operandsOf, type UnaryOperator } from './expression';
import type { Scanner } from './scanner';
import { numberFromSpelling, type Value } from './value';

/** Counts chained operators as well as brackets, since both deepen the tree that is evaluated. */
const MAX_DEPTH = 400;

const COMPARISON = 5;
const PRECEDENCE: Readonly<Record<BinaryOperator, number>> = {
  '??': 2,
  '||': 3,
  '&&': 4,
  '<': COMPARISON,
  '<=': COMPARISON,
  '>': COMPARISON,
  '>=': COMPARISON,
  '==': COMPARISON,
  '!=': COMPARISON,
  '~': COMPARISON,
  '+': 6,
  '-': 6,
  '*': 7,
  '/': 7,
  '%': 7,
  '^': 8,
};

const BINARY_OPERATOR = /\?\?|\|\||&&|[<>=!]=|[<>~+*/%^-]/y;
const UNARY_OPERATOR = /[!+-]/y;
const NUMBER = /\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const STRING = /'[^'\\]*(?:\\[^][^'\\]*)*'|"[^"\\]*(?:\\[^][^"\\]*)*"/y;
const IDENTIFIER = /[\p{L}_][\p{L}\p{N}_]*/uy;
/** Inside a path no operator can follow a key, so a key may hold hyphens and start with a digit. */
const PATH_KEY = /[\p{L}\p{M}\p{N}_-]+/uy;
const MARKER = /[$@#]\{/y;

const MARKER_KINDS = { '${': 'state', '@{': 'context', '#{': 'system' } as const;
const KEYWORDS = new Map<string, Value>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['nil', null],
]);
const ESCAPES = new Map([
  ['n', '\n'],
  ['t', '\t'],
  ['r', '\r'],
]);

/** A recursive descent parser for expressions. Throws a `ParseError`. */
export class Parser {
  #depth = 0;

  constructor(private readonly scanner: Scanner) {}

  expression(): Expression {
    return this.#chain(
      () => this.#ternary(),
      (piped) => {
        if (!this.scanner.take('|>')) return undefined;
        const name = this.scanner.match(IDENTIFIER) ?? this.scanner.fail('a function after “|>”');
        return { kind: 'call', ...name, args: [piped, ...(this.scanner.take('(') ? this.#items(')') : [])] };
      },
    );
  }

  /** `${path}`, `@{path}` or `#{key}`, if one comes next. */
  reference(): Expression | undefined {
    const marker = this.scanner.match(MARKER)?.name as keyof typeof MARKER_KINDS | undefined;
    if (!marker) return undefined;
    const path = this.#chain(
      () => ({ kind: MARKER_KINDS[marker], ...(this.scanner.match(PATH_KEY) ?? this.scanner.fail('a key')) }),
      (subject) => this.#access(subject, 'path'),
    );
    this.scanner.expect('}');
    return path;
  }

  #ternary(): Expression {
    return this.#chain(
      () => this.#binary(0),
      (test) => {
        if (!this.scanner.take('?')) return undefined;
        const yes = this.expression();
        this.scanner.expect(':');
        return { kind: 'ternary', test, yes, no: this.#ternary() };
      },
    );
  }

  #binary(minPrecedence: number): Expression {
    return this.#chain(
      () => this.#unary(),
      (left) => {
        const operator = this.scanner.peek(BINARY_OPERATOR) as BinaryOperator | undefined;
        if (!operator || PRECEDENCE[operator] < minPrecedence) return undefined;
        this.scanner.expect(operator);
        const isRightAssociative = operator === '^';
        const right = this.#binary(PRECEDENCE[operator] + (isRightAssociative ? 0 : 1));
        return { kind: 'binary', operator, left, right };
      },
    );
  }

  #unary(): Expression {
    const operator = this.scanner.match(UNARY_OPERATOR)?.name as UnaryOperator | undefined;
    return this.#chain(
      () => (operator ? { kind: 'unary', operator, operand: this.#unary() } : this.#primary()),
      (subject) => this.#access(subject, 'expression'),
    );
  }

  #access(subject: Expression, within: 'path' | 'expression'): Expression | undefined {
    if (this.scanner.take('.')) {
      const key = this.scanner.match(within === 'path' ? PATH_KEY : IDENTIFIER) ?? this.scanner.fail('a key');
      return { kind: 'subscript', subject, key: { kind: 'literal', value: key.name } };
    }
    if (!this.scanner.take('[')) return undefined;
    const inside = this.expression();
    this.scanner.expect(']');
    if (within === 'path' && isPredicate(inside)) return { kind: 'filter', subject, predicate: inside };
    return { kind: 'subscript', subject, key: inside };
  }

  #primary(): Expression {
    const reference = this.reference();
    if (reference) return reference;
    const number = this.scanner.match(NUMBER);
    if (number) return { kind: 'literal', value: numberFromSpelling(number.name) };
    const string = this.#string();
    if (string !== undefined) return { kind: 'literal', value: string };
    const name = this.scanner.match(IDENTIFIER);
    if (name) return this.#named(name);

    if (this.scanner.take('[')) return { kind: 'list', items: this.#items(']') };
    if (this.scanner.take('{')) return { kind: 'dict', members: this.#separated('}', () => this.#member()) };
    if (!this.scanner.take('(')) this.scanner.fail('a value');
    const grouped = this.expression();
    this.scanner.expect(')');
    return grouped;
  }

  #named(name: Name): Expression {
    if (this.scanner.take('(')) return { kind: 'call', ...name, args: this.#items(')') };
    const value = KEYWORDS.get(name.name);
    return value === undefined ? { kind: 'field', ...name } : { kind: 'literal', value };
  }

  #string(): string | undefined {
    const quoted = this.scanner.match(STRING)?.name;
    return quoted?.slice(1, -1).replace(/\\([ntr'"\\])/g, (_, escaped: string) => ESCAPES.get(escaped) ?? escaped);
  }

  #member(): [string, Expression] {
    const key = this.#string() ?? this.scanner.fail('a key in quotes');
    this.scanner.expect(':');
    return [key, this.expression()];
  }

  #items(closer: string): Expression[] {
    return this.#separated(closer, () => this.expression());
  }

  #separated<Item>(closer: string, parseItem: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.scanner.take(closer)) {
      if (items.length > 0 && !this.scanner.take(',')) this.scanner.fail(`a comma or “${closer}”`);
      items.push(parseItem());
    }
    return items;
  }

  /** Parses `first`, then wraps it for as long as `extend` finds something to add. */
  #chain(first: () => Expression, extend: (current: Expression) => Expression | undefined): Expression {
    const outer = this.#depth;
    this.#deepen();
    let expression = first();
    for (let next = extend(expression); next; next = extend(expression)) {
      expression = next;
      this.#deepen();
    }
    this.#depth = outer;
    return expression;
  }

  #deepen(): void {
    this.#depth += 1;
    if (this.#depth > MAX_DEPTH) throw new ParseError('This expression is nested too deeply.', this.scanner.offset);
  }
}

/** Brackets in a path filter when they hold a test or name a field of the element; otherwise they index. */
function isPredicate(expression: Expression): boolean {
  if (expression.kind === 'unary' && expression.operator === '!') return true;
  if (expression.kind === 'binary' && PRECEDENCE[expression.operator] === COMPARISON) return true;
  if (expression.kind === 'binary' && expression.operator === '&&') return true;
  return namesField(expression);
}

function namesField(expression: Expression): boolean {
  if (expression.kind === 'filter') return namesField(expression.subject);
  return expression.kind === 'field' || operandsOf(expression).some(namesField);
}
