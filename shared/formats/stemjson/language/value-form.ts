import { tryParse, ParseError } from '../../../document/parse-error';
import type { Expression } from './expression';
import { Parser } from './parser';
import { Scanner } from './scanner';

/**
 * A string is exactly one of: plain text, one bare reference, or one `{{ … }}`. `mixed` is text with markers in it and
 * `broken` is a reference or expression that does not parse; both show as they are written.
 */
export type ValueForm =
  | { readonly kind: 'text' | 'mixed' }
  | { readonly kind: 'computed'; readonly expression: Expression }
  | { readonly kind: 'broken'; readonly problem: ParseError };

const ANY_MARKER = /[$@#{]\{/;
const END = /$/y;
const MAX_CACHE_SIZE = 50_000;

const cache = new Map<string, ValueForm>();

export function formOfString(source: string): ValueForm {
  if (!ANY_MARKER.test(source)) return { kind: 'text' };
  let form = cache.get(source);
  if (!form) {
    if (cache.size >= MAX_CACHE_SIZE) cache.clear();
    form = parseForm(source);
    cache.set(source, form);
  }
  return form;
}

/** The state key that a two-way binding such as `${name}` writes to, and the keys below it. */
export function boundPath(source: string): string[] | undefined {
  const form = formOfString(source);
  return form.kind === 'computed' ? statePath(form.expression) : undefined;
}

function statePath(expression: Expression): string[] | undefined {
  if (expression.kind === 'state') return [expression.name];
  if (expression.kind !== 'subscript' || expression.key.kind !== 'literal') return undefined;
  const parent = statePath(expression.subject);
  return parent && typeof expression.key.value === 'string' ? [...parent, expression.key.value] : undefined;
}

function parseForm(source: string): ValueForm {
  const isWrapped = /^\s*\{\{[^]*\}\}\s*$/.test(source);
  if (!isWrapped && !/^[$@#]\{[^]*\}$/.test(source)) return { kind: 'mixed' };

  const scanner = new Scanner(source, 0);
  const parser = new Parser(scanner);
  const expression = tryParse(() => {
    if (!isWrapped) return parser.reference();
    scanner.expect('{{');
    const inner = parser.expression();
    if (!scanner.take('}}')) scanner.fail('an operator or the end of the expression');
    return inner;
  });

  if (expression instanceof ParseError) return { kind: 'broken', problem: expression };
  return expression && scanner.match(END) ? { kind: 'computed', expression } : { kind: 'mixed' };
}
