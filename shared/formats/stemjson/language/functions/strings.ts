import { tooLarge } from '../../../kit/budget';
import { charactersOf } from '../text';
import { asInteger, isEqual, isList, type List, type Value, MAX_LENGTH } from '../value';
import type { BuiltIn, BuiltIns } from './signature';

export const stringFunctions: BuiltIns = {
  upper: recase((text) => text.toUpperCase()),
  lower: recase((text) => text.toLowerCase()),
  trim: ([text]) => (typeof text === 'string' ? text.trim() : null),
  replace,
  prefix: portion((items, count) => items.slice(0, count)),
  suffix: portion((items, count) => items.slice(Math.max(0, items.length - count))),
  hasPrefix: textTest((text, part) => text.startsWith(part)),
  hasSuffix: textTest((text, part) => text.endsWith(part)),
};

/** A positive count converts that many characters from the start, a negative one from the end. */
function recase(convert: (text: string) => string): BuiltIn {
  return ([text, limit]) => {
    const count = limit === undefined ? 0 : asInteger(limit);
    if (typeof text !== 'string' || count === undefined) return null;
    if (count === 0) return convert(text);
    const characters = charactersOf(text);
    const [head, tail] = [characters.slice(0, count).join(''), characters.slice(count).join('')];
    return count > 0 ? convert(head) + tail : head + convert(tail);
  };
}

function replace([subject, from, to]: List): Value {
  if (from === undefined || to === undefined) return null;
  if (isList(subject)) return subject.map((item) => (isEqual(item, from) ? to : item));
  if (typeof subject !== 'string' || typeof from !== 'string' || typeof to !== 'string') return null;
  const parts = from === '' ? [subject] : subject.split(from);
  return (parts.length - 1) * to.length > MAX_LENGTH ? tooLarge('A replaced text') : parts.join(to);
}

function portion(take: <Item>(items: readonly Item[], count: number) => Item[]): BuiltIn {
  return ([subject, length]) => {
    const count = asInteger(length);
    if (count === undefined) return null;
    if (isList(subject)) return take(subject, Math.max(0, count));
    return typeof subject === 'string' ? take(charactersOf(subject), Math.max(0, count)).join('') : null;
  };
}

function textTest(predicate: (text: string, part: string) => boolean): BuiltIn {
  return ([text, part]) => (typeof text === 'string' && typeof part === 'string' ? predicate(text, part) : null);
}
