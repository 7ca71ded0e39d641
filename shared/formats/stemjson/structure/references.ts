import type { JsonPath } from '../../../document/json-tree';
import type { TextRange } from '../../../document/text-change';
import { type Expression, partsOf } from '../language/expression';
import { formOfString } from '../language/value-form';
import type { Declaration, StringValue } from './parts';

/** A name and its range in a string's value. */
export interface Reference extends TextRange {
  readonly name: string;
}

type RoleOf = (id: string) => Declaration['role'] | undefined;

/** Keys of an action's input, or of an interceptor, whose value is an id. */
const ID_KEYS = new Set<unknown>(['repositoryId', 'serviceId', 'dependencyId', 'provider', 'moduleId']);

function wholeValueReference(value: string): Reference[] {
  return [{ name: value, start: 0, end: value.length }];
}

function partsIn(value: string): Expression[] {
  const form = formOfString(value);
  return form.kind === 'computed' ? partsOf(form.expression) : [];
}

function endsWith(path: JsonPath, ...keys: string[]): boolean {
  return keys.every((key, index) => path.at(index - keys.length) === key);
}

/** What follows `scheme://`, as the whole value or quoted in an expression. */
export function schemeReferences(scheme: 'dp' | 'file' | 'l10n', value: string): Reference[] {
  const pattern = new RegExp(`^${scheme}://(?:\\.?/)?(.+)$|(?<=['"])${scheme}://([^'"]+)(?=['"])`, 'g');
  return Array.from(value.matchAll(pattern), (match) => {
    const name = match[1] ?? match[2] ?? '';
    const end = match.index + match[0].length;
    return { name, start: end - name.length, end };
  });
}

export function idReferences({ value, path }: StringValue, roleOf: RoleOf): Reference[] {
  const role = roleOf(value);
  // A shared action is often named through context, for a template to call.
  const isPassedDown = role === 'shared-action' && path[0] === 'context' && !String(path[1]).startsWith('_');
  if (role && (ID_KEYS.has(path.at(-1)) || endsWith(path, 'template', 'input') || isPassedDown))
    return wholeValueReference(value);

  // An action's result is read as `@{id}`.
  const results = partsIn(value).flatMap((part) =>
    part.kind === 'context' && roleOf(part.name)?.endsWith('action') ? part : [],
  );
  return [...schemeReferences('dp', value), ...results];
}

export function stateReferences({ value, path }: StringValue): Reference[] {
  const isNamed = (path[1] === 'onChange' && path.at(-1) === 'observed') || endsWith(path, 'listen', 'input', 'state');
  return isNamed ? wholeValueReference(value) : partsIn(value).flatMap((part) => (part.kind === 'state' ? part : []));
}

export function stringReferences({ value }: StringValue): Reference[] {
  const localized = Array.from(value.matchAll(/(?<=\blocalize\(\s*['"])(?!l10n:)[^'"]+/g), ({ 0: name, index }) => {
    return { name, start: index, end: index + name.length };
  });
  return [...schemeReferences('l10n', value), ...localized];
}
