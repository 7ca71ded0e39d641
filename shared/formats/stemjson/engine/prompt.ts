import { resolveStandalone } from '../language/evaluate';
import { toJson } from '../language/json';
import type { Scope } from '../language/scope';
import { formOfString } from '../language/value-form';
import { valueDiagnostics } from '../validation/local/expressions';

/** Evaluates what was typed at the console. The braces around an expression may be left out. */
export function answerPrompt(input: string, scope: Scope): { json: string } | { problem: string } {
  const source = input.trim().startsWith('{{') ? input.trim() : `{{ ${input} }}`;
  const firstError = valueDiagnostics({ value: source, path: [] }).find(({ severity }) => severity === 'error');
  if (firstError) return { problem: firstError.message };
  if (formOfString(source).kind !== 'computed') return { problem: 'Type one expression, such as ${count} + 1.' };
  const { value, problem } = resolveStandalone(source, scope);
  return problem === undefined ? { json: toJson(value) } : { problem };
}
