import { itemsOf, type Json, memberOf, textOf } from '../../../document/plain-json';
import { resolve } from './resolve';
import type { MythikScope } from './scope';
import { asNumber, asText } from './values';

type FormRule = (value: Json, argument: (name: string) => Json) => boolean;

const isFilled = (value: Json): boolean => value !== false && asText(value).trim() !== '' && asText(value) !== '[]';
const equalsOther: FormRule = (value, argument) => value === argument('other');

function matches(pattern: string, text: string): boolean {
  try {
    return new RegExp(pattern).test(text);
  } catch {
    return false;
  }
}

export const RULES = new Map<string, FormRule>(
  Object.entries({
    required: isFilled,
    requiredIf: (value, argument) => !argument('field') || isFilled(value),
    email: (value) => /^[^\s@]+@[^\s@.]+\.[^\s@]+$/.test(asText(value)),
    url: (value) => URL.canParse(asText(value)),
    numeric: (value) => !Number.isNaN(Number(asText(value))),
    minLength: (value, argument) => asText(value).length >= asNumber(argument('min')),
    maxLength: (value, argument) => asText(value).length <= asNumber(argument('max')),
    min: (value, argument) => asNumber(value) >= asNumber(argument('min')),
    max: (value, argument) => asNumber(value) <= asNumber(argument('max')),
    pattern: (value, argument) => matches(asText(argument('pattern')), asText(value)),
    matches: equalsOther,
    equalTo: equalsOther,
    greaterThan: (value, argument) => asNumber(value) > asNumber(argument('other')),
    lessThan: (value, argument) => asNumber(value) < asNumber(argument('other')),
  } satisfies Record<string, FormRule>),
);

/** The messages of the rules that the value breaks. An empty value breaks only those that require one. */
export function brokenRules(rules: Json | undefined, value: Json, scope: MythikScope): string[] {
  return itemsOf(resolve(rules ?? null, scope)).flatMap((rule) => {
    const type = asText(memberOf(rule, 'type'));
    const applies = type.startsWith('required') || isFilled(value);
    const passes = RULES.get(type)?.(value, (name) => memberOf(memberOf(rule, 'args'), name) ?? null) ?? true;
    return applies && !passes ? (textOf(memberOf(rule, 'message')) ?? `Fails the “${type}” rule`) : [];
  });
}
