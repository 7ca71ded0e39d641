import { toCardinal } from 'n2words/en-US';
import { currencyOf, languageOf } from '../locale';
import { asInteger, asString, type Dict } from '../value';

type Options = Intl.NumberFormatOptions;

const ROUNDING_MODES = new Map<string | undefined, Options['roundingMode']>([
  ['up', 'expand'],
  ['down', 'trunc'],
  ['halfUp', 'halfExpand'],
  ['halfDown', 'halfTrunc'],
  ['ceiling', 'ceil'],
  ['floor', 'floor'],
]);

const STYLES = new Map<string, Options>([
  ['integer', { maximumFractionDigits: 0 }],
  ['percent', { style: 'percent' }],
  ['currency', { style: 'currency' }],
  ['scientific', { notation: 'scientific' }],
  ['number.compact', { notation: 'compact' }],
]);

const ENGLISH_ORDINALS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

export function formatNumber(value: number | bigint, options: Dict, locale: string): string {
  const style = asString(options.get('style')) ?? 'number';
  if (style === 'spellout') return toCardinal(value);
  if (style === 'ordinal') return ordinal(Math.round(Number(value)), locale);

  const preset = STYLES.get(style);
  const minimum = asInteger(options.get('minimumFractionDigits'));
  const maximum = asInteger(options.get('maximumFractionDigits')) ?? preset?.maximumFractionDigits;
  const sign = options.get('signDisplay');

  return new Intl.NumberFormat(locale, {
    ...preset,
    currency: asString(options.get('currencyCode')) ?? currencyOf(locale),
    minimumFractionDigits: minimum,
    maximumFractionDigits: maximum === undefined ? undefined : Math.max(maximum, minimum ?? 0),
    useGrouping: options.get('usesGroupingSeparator') === false ? false : 'auto',
    roundingMode: ROUNDING_MODES.get(asString(options.get('roundingMode'))) ?? 'halfEven',
    signDisplay: sign === 'always' || sign === 'never' ? sign : 'auto',
  }).format(value);
}

function ordinal(number: number, locale: string): string {
  const digits = number.toLocaleString(locale);
  if (languageOf(locale) !== 'en') return `${digits}.`;
  return digits + (ENGLISH_ORDINALS[new Intl.PluralRules('en', { type: 'ordinal' }).select(number)] ?? 'th');
}
