import { isObject, type Json } from '../../../document/plain-json';

/** json-render's own expressions, present and past. */
const EXPRESSION_KEYS = /^\$(state|item|index|bind|bindState|bindItem|cond|computed|template|and|or|path|then|else)$/;
/** JSON Schema's keys, which are data in a prop. */
const DATA_KEYS = /^\$(schema|ref|id|defs|comment|anchor)$/;

/** The directive that an object with these keys calls, such as `$format`. */
export function directiveAmong(keys: readonly string[]): string | undefined {
  if (keys.some((key) => EXPRESSION_KEYS.test(key))) return undefined;
  return keys.find((key) => /^\$[a-z]/i.test(key) && !DATA_KEYS.test(key));
}

/** Whether evaluating a value calls a directive or a `$computed` function. */
export function callsProjectCode(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const keys = Object.keys(value);
  return (
    keys.includes('$computed') || directiveAmong(keys) !== undefined || Object.values(value).some(callsProjectCode)
  );
}

function argumentsText(value: Json): string {
  const shown = withDirectivesAsText(value);
  if (typeof shown !== 'object' || shown === null) return String(shown);
  return Object.values(shown).map(argumentsText).join(', ');
}

/** Replaces each directive that nothing evaluated with text, as in `$format(currency, 12.5)`. */
export function withDirectivesAsText(value: Json): Json {
  if (typeof value !== 'object' || value === null) return value;
  if (!isObject(value)) return value.map(withDirectivesAsText);
  const name = directiveAmong(Object.keys(value));
  if (name !== undefined) return `${name}(${Object.values(value).map(argumentsText).join(', ')})`;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withDirectivesAsText(member)]));
}
