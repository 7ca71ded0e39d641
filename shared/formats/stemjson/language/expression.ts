import type { TextRange } from '../../../document/text-change';
import type { Value } from './value';

export type UnaryOperator = '!' | '+' | '-';
export type ComparisonOperator = '<' | '<=' | '>' | '>=' | '==' | '!=' | '~';
export type EagerOperator = '^' | '*' | '/' | '%' | '+' | '-' | ComparisonOperator;
export type BinaryOperator = EagerOperator | '&&' | '||' | '??';

/** A name and its range in the parsed string. */
export interface Name extends TextRange {
  readonly name: string;
}

export type Expression =
  | { readonly kind: 'literal'; readonly value: Value }
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
  | { readonly kind: 'dict'; readonly members: readonly (readonly [string, Expression])[] }
  /** `field` is a bare name, which reads the element of the enclosing filter. */
  | ({ readonly kind: 'state' | 'context' | 'system' | 'field' } & Name)
  | { readonly kind: 'subscript'; readonly subject: Expression; readonly key: Expression }
  | { readonly kind: 'filter'; readonly subject: Expression; readonly predicate: Expression }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'ternary'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  | ({ readonly kind: 'call'; readonly args: readonly Expression[] } & Name);

export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'list':
      return expression.items;
    case 'dict':
      return expression.members.map(([, value]) => value);
    case 'subscript':
      return [expression.subject, expression.key];
    case 'filter':
      return [expression.subject, expression.predicate];
    case 'unary':
      return [expression.operand];
    case 'binary':
      return [expression.left, expression.right];
    case 'ternary':
      return [expression.test, expression.yes, expression.no];
    case 'call':
      return expression.args;
    default:
      return [];
  }
}

/** The expression and all its subexpressions. */
export function partsOf(expression: Expression): Expression[] {
  return [expression, ...operandsOf(expression).flatMap(partsOf)];
}

/** The string literals that an expression can evaluate to, through its conditional branches. */
export function textOutcomesOf(expression: Expression): string[] {
  switch (expression.kind) {
    case 'literal':
      return typeof expression.value === 'string' ? [expression.value] : [];
    case 'ternary':
      return [expression.yes, expression.no].flatMap(textOutcomesOf);
    case 'binary':
      return expression.operator === '??' ? operandsOf(expression).flatMap(textOutcomesOf) : [];
    case 'call': {
      const results = expression.args.filter((_, index, { length }) => index % 2 === 1 || index === length - 1);
      return expression.name === 'switch' ? results.flatMap(textOutcomesOf) : [];
    }
    default:
      return [];
  }
}
