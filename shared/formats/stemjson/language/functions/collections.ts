import { spend, tooLarge } from '../../../kit/budget';
import { add, contains, subscript, withoutKey } from '../operators';
import { charactersOf } from '../text';
import {
  asDict,
  asInteger,
  asString,
  compare,
  isDict,
  isList,
  isNumeric,
  type List,
  MAX_LENGTH,
  type Value,
} from '../value';
import type { BuiltIn, BuiltIns } from './signature';

export const collectionFunctions: BuiltIns = {
  count: ([subject]) => sizeOf(subject),
  length: ([subject]) => sizeOf(subject),
  empty: ([subject]) => sizeOf(subject) === 0n,
  notEmpty: ([subject]) => sizeOf(subject) !== 0n,
  contains: ([subject = null, sought = null]) => (subject === null ? false : contains(subject, sought)),

  sort: ofList(sort),
  first: ofList((items, [key]) => fieldOf(items[0], key)),
  last: ofList((items, [key]) => fieldOf(items.at(-1), key)),
  min: ofList((items, [key]) => extreme(items, key, -1)),
  max: ofList((items, [key]) => extreme(items, key, 1)),
  sum: ofList(sum),
  range,

  setAt: atIndex('existing', (items, index, value) => items.with(index, value)),
  removeAt: atIndex('existing', (items, index) => items.toSpliced(index, 1)),
  insertAt: atIndex('or end', (items, index, value) => items.toSpliced(index, 0, value)),
  slice,

  keys: ([dict]) => sortedKeys(dict),
  values: ([dict]) => sortedKeys(dict).map((key) => subscript(dict ?? null, key)),
  removeKey: ([dict, key]) => (isDict(dict) && typeof key === 'string' ? withoutKey(dict, key) : dict),
};

function sizeOf(subject: Value | undefined): bigint | null {
  if (subject === null || subject === undefined) return 0n;
  if (typeof subject === 'string') return BigInt(charactersOf(subject).length);
  if (isList(subject)) return BigInt(subject.length);
  return isDict(subject) ? BigInt(subject.size) : null;
}

function ofList(compute: (items: List, rest: List) => Value): BuiltIn {
  return ([items, ...rest]) => (isList(items) ? compute(items, rest) : null);
}

/** The item's value under `key`, or the item itself when there is no key to look up. */
function fieldOf(item: Value | undefined, key: Value | undefined): Value {
  return typeof key === 'string' && isDict(item) ? subscript(item, key) : (item ?? null);
}

function sort(items: List, rest: List): Value {
  const lastArgument = asString(rest.at(-1));
  const hasDirection = lastArgument === 'asc' || lastArgument === 'desc';
  const key = hasDirection && rest.length === 1 ? undefined : rest[0];
  const sign = lastArgument === 'desc' ? -1 : 1;

  spend(items.length * Math.log2(items.length + 1));
  return items.toSorted((firstItem, secondItem) => {
    const [first, second] = [fieldOf(firstItem, key), fieldOf(secondItem, key)];
    const order = compare(first, second);
    // Items that lack the key go last in either direction.
    return order === undefined ? Number(first === null) - Number(second === null) : sign * order;
  });
}

function extreme(items: List, key: Value | undefined, wantedOrder: -1 | 1): Value {
  const candidates = items.filter((item) => fieldOf(item, key) !== null);
  const isBetter = (item: Value, best: Value): boolean =>
    compare(fieldOf(item, key), fieldOf(best, key)) === wantedOrder;
  return candidates.reduce((best, item) => (isBetter(item, best) ? item : best), candidates[0] ?? null);
}

function sum(items: List, [key]: List): Value {
  const numbers = items.map((item) => fieldOf(item, key)).filter(isNumeric);
  return numbers.reduce<Value>((total, number) => add(total, number, ''), 0n);
}

function range(args: List): Value {
  const [start, end] = (args.length === 1 ? [0n, ...args] : args).map(asInteger);
  if (start === undefined || end === undefined) return null;
  if (end - start > MAX_LENGTH) return tooLarge('A range');
  spend(Math.max(0, end - start));
  return Array.from({ length: Math.max(0, end - start) }, (_, offset) => BigInt(start + offset));
}

/** An index out of range, or a subject that is not a list, leaves the subject unchanged. */
function atIndex(bounds: 'existing' | 'or end', edit: (items: List, index: number, value: Value) => List): BuiltIn {
  return ([items, position, value = null]) => {
    const given = asInteger(position);
    if (!isList(items) || given === undefined) return items;
    const index = given < 0 ? items.length + given : given;
    const lastIndex = bounds === 'existing' ? items.length - 1 : items.length;
    return index >= 0 && index <= lastIndex ? edit(items, index, value) : items;
  };
}

function slice([items = null, start, end]: List): Value {
  if (!isList(items)) return items;
  const from = asInteger(start);
  return from === undefined ? null : items.slice(from, asInteger(end));
}

function sortedKeys(dict: Value | undefined): string[] {
  return [...asDict(dict).keys()].sort();
}
