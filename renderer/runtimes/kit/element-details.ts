import { type Json, memberOf, membersOf } from '#shared/document/plain-json';
import type { ElementDetailGroup } from '#shared/protocol/inspection';
import { jsonOf, valueOfJson } from './json-text';

/** Lists each evaluated member with its source, which is at `path` in the node's definition. */
export function detailGroup(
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

/** Evaluates console input, which is a pointer, an expression as JSON, or text with `${…}` in it. */
export function evaluateConsoleInput(
  input: string,
  evaluateAt: (value: Json) => string,
): { json: string } | { problem: string } {
  const text = input.trim();
  const template = text.includes('${') ? { $template: text } : undefined;
  const value = text.startsWith('/') ? { $state: text } : (valueOfJson(text) ?? template);
  return value === undefined
    ? { problem: 'Type a path such as /form/name, or an expression as JSON.' }
    : { json: evaluateAt(value) };
}
