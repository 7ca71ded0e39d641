import { type Json, memberOf, membersOf } from '#shared/document/plain-json';
import type { ElementDetailGroup } from '#shared/protocol/inspection';
import { jsonOf, valueOfJson } from './json-text';

/** Each worked-out member beside what is written for it at `path`. */
export function factGroup(
  title: string,
  path: readonly string[],
  resolved: Json,
  written: Json | undefined,
): ElementDetailGroup {
  const facts = membersOf(resolved).map(([key, value]) => {
    const source = memberOf(written, key);
    return {
      key,
      path: [...path, key],
      json: jsonOf(value),
      source: source === undefined ? undefined : jsonOf(source),
    };
  });
  return { title, facts };
}

/** The console's prompt takes a pointer, an expression as JSON, or text with `${…}` in it. */
export function answerWith(typed: string, evaluateAt: (value: Json) => string): { json: string } | { problem: string } {
  const text = typed.trim();
  const template = text.includes('${') ? { $template: text } : undefined;
  const value = text.startsWith('/') ? { $state: text } : (valueOfJson(text) ?? template);
  return value === undefined
    ? { problem: 'Type a path such as /form/name, or an expression as JSON.' }
    : { json: evaluateAt(value) };
}
