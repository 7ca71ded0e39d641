import { spend, tooLarge } from '../../kit/budget';
import type { EagerOperator, UnaryOperator } from './expression';
import { charactersOf, toText } from './text';
import {
  asInteger,
  compare,
  dateFromSeconds,
  double,
  integer,
  isDict,
  isEqual,
  isList,
  isNumeric,
  type Dict,
  isTruthy,
  MAX_LENGTH,
  secondsOf,
  type Value,
} from './value';

type Operation = (left: Value, right: Value, locale: string) => Value;

export const BINARY_OPERATIONS: Readonly<Record<EagerOperator, Operation>> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '%': remainder,
  '^': power,
  '~': contains,
  '==': isEqual,
  '!=': (left, right) => !isEqual(left, right),
  '<': ordered((order) => order < 0),
  '<=': ordered((order) => order <= 0),
  '>': ordered((order) => order > 0),
  '>=': ordered((order) => order >= 0),
};

export const UNARY_OPERATIONS: Readonly<Record<UnaryOperator, (operand: Value) => Value>> = {
  '!': (operand) => !isTruthy(operand),
  '+': (operand) => (isNumeric(operand) ? operand : null),
  '-': negate,
};

export function subscript(subject: Value, key: Value): Value {
  if (isDict(subject)) return typeof key === 'string' ? (subject.get(key) ?? null) : null;
  const index = asInteger(key);
  return isList(subject) && index !== undefined ? (subject.at(index) ?? null) : null;
}

export function contains(subject: Value, sought: Value): Value {
  if (isList(subject)) return subject.some((item) => isEqual(item, sought));
  if (typeof sought !== 'string') return null;
  if (isDict(subject)) return subject.has(sought);
  return typeof subject === 'string' ? subject.includes(sought) : null;
}

export function power(base: Value, exponent: Value): Value {
  return isNumeric(base) && isNumeric(exponent) ? double(Number(base) ** Number(exponent)) : null;
}

export function withoutKey(dict: Dict, key: string): Dict {
  return new Map([...dict].filter(([name]) => name !== key));
}

export function add(left: Value, right: Value, locale: string): Value {
  if (typeof left === 'string') return right === null ? null : bounded(left + toText(right, locale));
  if (isList(left)) return bounded(isList(right) ? [...left, ...right] : [...left, right]);
  if (isList(right)) return bounded([left, ...right]);
  if (isDict(left) && isDict(right)) return new Map([...left, ...right]);
  if (isNumeric(left) && typeof right === 'string') return toText(left, locale) + right;
  if (left instanceof Date && isNumeric(right)) return dateFromSeconds(secondsOf(left) + Number(right));
  if (typeof left === 'bigint' && typeof right === 'bigint') return integer(left + right);
  return isNumeric(left) && isNumeric(right) ? double(Number(left) + Number(right)) : null;
}

function subtract(left: Value, right: Value): Value {
  if (isList(left)) {
    const unwanted = isList(right) ? right : [right];
    spend((left.length * unwanted.length) / 4);
    return left.filter((item) => !contains(unwanted, item));
  }
  if (typeof right === 'string') {
    if (isDict(left)) return withoutKey(left, right);
    return typeof left === 'string' ? left.replaceAll(right, '') : null;
  }
  if (left instanceof Date && right instanceof Date) return secondsOf(left) - secondsOf(right);
  if (!isNumeric(right)) return null;
  if (left === null) return negate(right);
  if (left instanceof Date) return dateFromSeconds(secondsOf(left) - Number(right));
  if (typeof left === 'bigint' && typeof right === 'bigint') return integer(left - right);
  return isNumeric(left) ? double(Number(left) - Number(right)) : null;
}

function multiply(left: Value, right: Value): Value {
  if (typeof left === 'string' && typeof right === 'bigint') return repeat(left, right);
  if (typeof left === 'bigint' && typeof right === 'string') return repeat(right, left);
  if (typeof left === 'bigint' && typeof right === 'bigint') return integer(left * right);
  return isNumeric(left) && isNumeric(right) ? double(Number(left) * Number(right)) : null;
}

function divide(left: Value, right: Value): Value {
  if (typeof left === 'string' && typeof right === 'string') {
    return right === '' ? charactersOf(left) : left.split(right);
  }
  return isNumeric(left) && isNumeric(right) ? double(Number(left) / Number(right)) : null;
}

function remainder(left: Value, right: Value): Value {
  if (typeof left === 'bigint' && typeof right === 'bigint') return right === 0n ? null : left % right;
  return isNumeric(left) && isNumeric(right) ? double(Number(left) % Number(right)) : null;
}

function negate(operand: Value): Value {
  if (typeof operand === 'bigint') return integer(-operand);
  return typeof operand === 'number' ? -operand : null;
}

function repeat(text: string, times: bigint): Value {
  const count = Math.max(0, Number(times));
  return text.length * count > MAX_LENGTH ? tooLarge('A repeated text') : text.repeat(count);
}

function bounded(value: string | readonly Value[]): Value {
  return value.length > MAX_LENGTH ? tooLarge('A joined text or list') : value;
}

function ordered(predicate: (order: number) => boolean): Operation {
  return (left, right) => {
    const order = compare(left, right);
    return order !== undefined && predicate(order);
  };
}

/** Follows a path that is given as text, such as `choices[0].text`. */
export function valueAtPath(value: Value, path: string): Value {
  const keys = (path.match(/[^.[\]']+/g) ?? []).map((key) => (/^-?\d+$/.test(key) ? BigInt(key) : key));
  return keys.reduce<Value>(subscript, value);
}
