/** StemJSON distinguishes integers from doubles: an integer is a `bigint` and a double a `number`. None is `null`. */
export type Value = null | boolean | bigint | number | string | Date | List | Dict;
export type List = readonly Value[];
export type Dict = ReadonlyMap<string, Value>;

export const EMPTY_DICT: Dict = new Map();

/** The longest text or list that one operation may build. Past it the result is none. */
export const MAX_LENGTH = 1_000_000;

export function isList(value: Value | undefined): value is List {
  return Array.isArray(value);
}

export function isDict(value: Value | undefined): value is Dict {
  return value instanceof Map;
}

export function isNumeric(value: Value | undefined): value is bigint | number {
  return typeof value === 'bigint' || typeof value === 'number';
}

export function asNumber(value: Value | undefined): number | undefined {
  return isNumeric(value) ? Number(value) : undefined;
}

/** Accepts a double with no fraction too, since every division gives a double. */
export function asInteger(value: Value | undefined): number | undefined {
  const number = asNumber(value);
  return Number.isInteger(number) ? number : undefined;
}

export function asString(value: Value | undefined): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

export function asList(value: Value | undefined): List {
  return isList(value) ? value : [];
}

export function asDict(value: Value | undefined): Dict {
  return isDict(value) ? value : EMPTY_DICT;
}

export function valueAt(value: Value | undefined, ...keys: readonly string[]): Value | undefined {
  return keys.reduce((current, key) => asDict(current).get(key), value);
}

/** Integers have 64 bits, as on a phone. One that outgrows them becomes a double. */
export function integer(value: bigint): Value {
  return BigInt.asIntN(64, value) === value ? value : double(Number(value));
}

export function double(value: number): Value {
  return Number.isFinite(value) ? value : null;
}

export function numberFromSpelling(spelling: string): Value {
  return /[.eE]/.test(spelling) ? double(Number(spelling)) : integer(BigInt(spelling));
}

export function dateFromSeconds(seconds: number): Date | null {
  const date = new Date(seconds * 1000);
  return Number.isNaN(date.getTime()) ? null : date;
}

export function secondsOf(date: Date): number {
  return date.getTime() / 1000;
}

export function isTruthy(value: Value | undefined): boolean {
  if (isList(value)) return value.length > 0;
  if (isDict(value)) return value.size > 0;
  return Boolean(value);
}

export function isEqual(first: Value | undefined, second: Value | undefined): boolean {
  if (first === second) return true;
  if (isList(first) && isList(second)) {
    return first.length === second.length && first.every((item, index) => isEqual(item, second[index]));
  }
  if (isDict(first) && isDict(second)) {
    return first.size === second.size && [...first].every(([key, item]) => isEqual(item, second.get(key)));
  }
  return compare(first, second) === 0;
}

/** Stricter than `==`: `1` and `1.0` are equal, but they render differently. */
export function isIdentical(first: Value | undefined, second: Value | undefined): boolean {
  if (isList(first) && isList(second) && first !== second) {
    return first.length === second.length && first.every((item, index) => isIdentical(item, second[index]));
  }
  if (isDict(first) && isDict(second) && first !== second) {
    return first.size === second.size && [...first].every(([key, item]) => isIdentical(item, second.get(key)));
  }
  return typeof first === typeof second && isEqual(first, second);
}

/** Negative, zero or positive; undefined for values that have no order between them. */
export function compare(first: Value | undefined, second: Value | undefined): number | undefined {
  if (isNumeric(first) && isNumeric(second)) return order(first, second);
  if (typeof first === 'string' && typeof second === 'string') return order(first.normalize(), second.normalize());
  if (typeof first === 'boolean' && typeof second === 'boolean') return order(Number(first), Number(second));
  if (first instanceof Date && second instanceof Date) return order(first.getTime(), second.getTime());
  return undefined;
}

function order<Ordered extends string | number | bigint>(first: Ordered, second: Ordered): number {
  if (first < second) return -1;
  return first > second ? 1 : 0;
}
