import dayjs, { type ManipulateType } from 'dayjs';
import { itemsOf, type Json, memberOf, textOf } from '../../../document/plain-json';
import type { OperationCall } from './scope';
import { asNumber, asText } from './values';

type Arithmetic = (numbers: number[], decimals: number) => number;

const fold =
  (step: (first: number, second: number) => number): Arithmetic =>
  ([first = 0, ...rest]) =>
    rest.reduce((result, number) => step(result, number), first);

export const MATH_OPERATIONS = new Map<string, Arithmetic>(
  Object.entries({
    add: fold((first, second) => first + second),
    subtract: fold((first, second) => first - second),
    multiply: fold((first, second) => first * second),
    divide: fold((first, second) => first / second),
    mod: fold((first, second) => first % second),
    min: fold(Math.min),
    max: fold(Math.max),
    round: ([value = 0], decimals) => Math.round(value * 10 ** decimals) / 10 ** decimals,
    floor: ([value = 0]) => Math.floor(value),
    ceil: ([value = 0]) => Math.ceil(value),
    abs: ([value = 0]) => Math.abs(value),
  } satisfies Record<string, Arithmetic>),
);

export function calculate({ get }: OperationCall): Json {
  const operands = get('args') === null ? [get('value')] : itemsOf(get('args'));
  const result = MATH_OPERATIONS.get(asText(get('$math')))?.(operands.map(asNumber), asNumber(get('decimals')));
  return result !== undefined && Number.isFinite(result) ? result : 0;
}

const DATE_PATTERNS = new Map<string, Intl.DateTimeFormatOptions>([
  ['short', { dateStyle: 'medium' }],
  ['long', { dateStyle: 'long' }],
  ['numeric', {}],
  ['time', { timeStyle: 'short' }],
  ['datetime', { dateStyle: 'medium', timeStyle: 'short' }],
]);

function dateOf(value: Json): dayjs.Dayjs {
  return dayjs(typeof value === 'number' ? value : asText(value));
}

function printDate(value: Json, pattern: string, locale: string | undefined): string {
  const date = dateOf(value);
  return date.isValid() ? new Intl.DateTimeFormat(locale, DATE_PATTERNS.get(pattern)).format(date.toDate()) : '';
}

const unitOf = (get: OperationCall['get']): ManipulateType => (textOf(get('unit')) ?? 'days') as ManipulateType;

export const DATE_OPERATIONS = new Map<string, (get: OperationCall['get']) => Json>(
  Object.entries({
    now: () => dayjs().toISOString(),
    today: () => dayjs().format('YYYY-MM-DD'),
    age: (get) => dayjs().diff(dateOf(get('from')), 'years') || 0,
    diff: (get) => (get('to') === null ? dayjs() : dateOf(get('to'))).diff(dateOf(get('from')), unitOf(get)) || 0,
    format: (get) => printDate(get('value'), textOf(get('pattern')) ?? 'short', textOf(get('locale'))),
    add: (get) =>
      dateOf(get('value'))
        .add(asNumber(get('amount')), unitOf(get))
        .toJSON(),
  } satisfies Record<string, (get: OperationCall['get']) => Json>),
);

type Formatter = (value: Json, get: OperationCall['get']) => string;

function numberAs(style: 'decimal' | 'currency' | 'percent'): Formatter {
  return (value, get) => {
    const decimals = get('decimals') ?? undefined;
    const options = {
      style,
      currency: get('currency') ?? 'USD',
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      ...Object.fromEntries(['notation', 'signDisplay', 'useGrouping'].map((key) => [key, get(key) ?? undefined])),
    };
    return new Intl.NumberFormat(textOf(get('locale')) ?? 'en-US', options as Intl.NumberFormatOptions).format(
      asNumber(value),
    );
  };
}

export const FORMATS = new Map<string, Formatter>(
  Object.entries({
    currency: numberAs('currency'),
    number: numberAs('decimal'),
    percent: numberAs('percent'),
    date: (value, get) => printDate(value, 'short', textOf(get('locale'))),
    phone: (value) => asText(value).replace(/^\D*(\d{3})\D*(\d{3})\D*(\d{4})$/, '($1) $2-$3'),
    uppercase: (value) => asText(value).toUpperCase(),
    lowercase: (value) => asText(value).toLowerCase(),
    capitalize: (value) => asText(value).replace(/(?<=^|\s)\p{L}/gu, (letter) => letter.toUpperCase()),
    truncate: (value, get) => {
      const [text, length] = [asText(value), asNumber(get('length') ?? 50)];
      return text.length > length ? `${text.slice(0, length)}...` : text;
    },
  } satisfies Record<string, Formatter>),
);

/** With an unknown format, or options that `Intl` refuses, the value shows as it is. */
export function formatted(
  format: Json | undefined,
  value: Json,
  options: Json | OperationCall['get'] | undefined,
): string {
  const get = typeof options === 'function' ? options : (key: string): Json => memberOf(options, key) ?? null;
  try {
    return FORMATS.get(asText(format))?.(value, get) ?? asText(value);
  } catch {
    return asText(value);
  }
}
