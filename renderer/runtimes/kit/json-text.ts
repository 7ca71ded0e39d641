import { ParseError, tryParse } from '#shared/document/parse-error';
import { parseJson } from '#shared/document/parse-json';
import { type Json, plainValue } from '#shared/document/plain-json';
import { memoize } from '#shared/util/memoize';

const jsonOfObject = memoize((value: object) => JSON.stringify(value));

/** Like `JSON.stringify`, but cached per object, and `undefined` becomes `null`. */
export function jsonOf(value: unknown): string {
  return typeof value === 'object' && value !== null ? jsonOfObject(value) : (JSON.stringify(value) ?? 'null');
}

/** Undefined if the text is not valid JSON. */
export function valueOfJson(json: string): Json | undefined {
  const document = tryParse(() => parseJson(json));
  return document instanceof ParseError ? undefined : plainValue(document.root);
}
