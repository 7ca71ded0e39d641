import { parseISO } from 'date-fns';
import { formatValue } from '../formatters/format-value';
import { valueOfJson } from '../json';
import { toText } from '../text';
import {
  asString,
  dateFromSeconds,
  double,
  integer,
  isList,
  isNumeric,
  isTruthy,
  secondsOf,
  type List,
  type Value,
} from '../value';
import type { BuiltIns, CallScope } from './signature';

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const PLACEHOLDER = /%%|%(?:(\d+)\$)?(?:\.(\d{1,2}))?l{0,2}[@dfisu]/g;

export const conversionFunctions: BuiltIns = {
  strtojson: ([text]) => (typeof text === 'string' ? valueOfJson(text) : null),
  localize,
  cast,
  format: ([value = null, descriptor = null], { environment }) => {
    return value === null ? null : (formatValue(value, descriptor, environment) ?? toText(value, environment.locale));
  },
};

function cast([value = null, type]: List, scope: CallScope): Value {
  if (value === null) return null;
  switch (asString(type)?.toLowerCase()) {
    case 'int':
      return toInteger(value);
    case 'double':
    case 'float':
    case 'number':
      return toDouble(value);
    case 'string':
    case 'str':
      return toText(value, scope.environment.locale);
    case 'bool':
    case 'boolean':
      return typeof value === 'string' && /^(false|no|0)$/i.test(value.trim()) ? false : isTruthy(value);
    case 'expression':
    case 'expr':
      return typeof value === 'string' ? scope.evaluateText(value) : value;
    case 'date':
      return toDate(value);
    default:
      return null;
  }
}

function toInteger(value: Value): Value {
  if (typeof value === 'bigint') return value;
  if (value instanceof Date) return 0n;
  if (typeof value === 'string' && /^[+-]?\d+$/.test(value.trim())) return integer(BigInt(value));
  const number = toDouble(value);
  return typeof number === 'number' ? integer(BigInt(Math.trunc(number))) : null;
}

function toDouble(value: Value): Value {
  if (isNumeric(value) || typeof value === 'boolean') return Number(value);
  if (value instanceof Date) return secondsOf(value);
  return typeof value === 'string' && DECIMAL.test(value.trim()) ? double(Number(value)) : null;
}

function toDate(value: Value): Value {
  if (value instanceof Date) return value;
  const seconds = typeof value === 'boolean' ? null : toDouble(value);
  if (typeof seconds === 'number') return dateFromSeconds(seconds);
  return typeof value === 'string' ? dateFromSeconds(secondsOf(parseISO(value))) : null;
}

/** Arguments fill the placeholders of a `.strings` value: `%@`, `%d`, `%.2f`, `%2$@`. */
function localize([code, fallback, ...rest]: List, { translate, environment }: CallScope): Value {
  if (typeof code !== 'string') return null;
  const key = code.replace(/^l10n:\/\//, '');
  const message = translate(key) ?? asString(fallback) ?? key;
  const args = isList(rest[0]) ? rest[0] : rest;
  if (args.length === 0) return message;

  let next = 0;
  return message.replace(PLACEHOLDER, (placeholder, position?: string, digits?: string) => {
    if (placeholder === '%%') return '%';
    const argument = args[position ? Number(position) - 1 : next++];
    if (digits && isNumeric(argument)) return Number(argument).toFixed(Number(digits));
    return toText(argument, environment.locale);
  });
}
