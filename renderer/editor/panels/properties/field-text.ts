import { parseJson } from '#shared/document/parse-json';
import { plainValue } from '#shared/document/plain-json';
import { tryParse, ParseError } from '#shared/document/parse-error';
import type { Field } from '#shared/formats/forms/form';

/** The text to display for a field. `source` is its JSON text, which preserves a number's spelling. */
export function textOf({ value }: Field, source: string | undefined): string {
  return value?.kind === 'string' ? value.value : (source ?? '');
}

/** The JSON text to write for the typed text, or undefined if the field does not accept it. */
export function sourceFor(field: Field, typed: string, isBinding: (text: string) => boolean): string | undefined {
  const isWords = field.control === 'text';
  const literal = isWords ? undefined : literalIn(typed, field);
  if (literal !== undefined) return literal;
  // Half-typed JSON must not be written as a string.
  const mayBeString = field.control !== 'json' || isBinding(typed);
  return mayBeString && field.accepts(typed) ? JSON.stringify(typed) : undefined;
}

function literalIn(typed: string, field: Field): string | undefined {
  // People write ".5", and in much of the world "0,5".
  const source = typed.trim().replace(/^(-?)(\d*)[.,](\d+)$/, (_, sign: string, whole: string, fraction: string) => {
    return `${sign}${whole || '0'}.${fraction}`;
  });
  const document = tryParse(() => parseJson(source));
  return document instanceof ParseError || !field.accepts(plainValue(document.root)) ? undefined : source;
}
