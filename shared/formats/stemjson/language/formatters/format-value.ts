import { parseLocale } from '../locale';
import type { Environment } from '../scope';
import { asDict, asNumber, asString, dateFromSeconds, type Dict, isNumeric, secondsOf, type Value } from '../value';
import { formatDate } from './date';
import { formatDuration } from './duration';
import { formatNumber } from './number';

/** Applies a `_format` descriptor. Undefined when it does not apply, and the value then shows as it is. */
export function formatValue(value: Value, descriptor: Value, environment: Environment): string | undefined {
  const seconds = value instanceof Date ? secondsOf(value) : asNumber(value);
  const [kind, given] = [...asDict(descriptor)][0] ?? [];
  if (seconds === undefined) return undefined;

  const options: Dict = typeof given === 'string' ? new Map([['style', given]]) : asDict(given);
  const locale = parseLocale(asString(options.get('locale')))?.toString() ?? environment.locale;
  try {
    if (kind === 'number') return formatNumber(isNumeric(value) ? value : seconds, options, locale);
    if (kind === 'duration') return formatDuration(seconds, options, locale);
    const date = kind === 'date' ? dateFromSeconds(seconds) : null;
    return date ? formatDate(date, options, locale, environment.now()) : undefined;
  } catch (error) {
    // Intl and date-fns reject a bad option this way, such as a currency code that is still being typed.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
