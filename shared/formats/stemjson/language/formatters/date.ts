import { differenceInCalendarDays, format, intlFormatDistance, type Locale } from 'date-fns';
import { enUS } from 'date-fns/locale/en-US';
import { asString, type Dict } from '../value';

const LENGTHS = ['short', 'medium', 'long', 'full'] as const;
const NAME_WIDTHS = { narrow: 'narrow', short: 'short', abbreviated: 'short', wide: 'long', any: 'long' } as const;

export function formatDate(date: Date, options: Dict, locale: string, now: Date): string {
  const pattern = asString(options.get('pattern'));
  const style = asString(options.get('style')) ?? (pattern ? 'custom' : 'datetime');
  const dateStyle = LENGTHS.find((length) => length === options.get('dateStyle')) ?? 'medium';
  const timeStyle = LENGTHS.find((length) => length === options.get('timeStyle')) ?? 'short';

  switch (style.toLowerCase()) {
    case 'date':
      return date.toLocaleDateString(locale, { dateStyle });
    case 'time':
      return date.toLocaleTimeString(locale, { timeStyle });
    case 'datetime':
      return dateAndTime(date, locale, { dateStyle, timeStyle });
    case 'relative':
      return intlFormatDistance(date, now, { locale, numeric: 'always', unit: relativeUnit(date, now) });
    case 'friendly':
      return nearbyDay(date, now, locale) ?? date.toLocaleDateString(locale, { dateStyle });
    case 'iso8601':
    case 'rfc3339':
      return date.toISOString();
    case 'custom':
      return pattern ? byPattern(date, pattern, locale) : dateAndTime(date, locale, { dateStyle, timeStyle });
    default:
      return byPattern(date, style, locale);
  }
}

/** Phones join a medium English date to its time with "at", where `Intl` puts a comma. */
function dateAndTime(date: Date, locale: string, options: Intl.DateTimeFormatOptions): string {
  const { dateStyle, timeStyle } = options;
  if (!locale.startsWith('en') || dateStyle !== 'medium') return date.toLocaleString(locale, options);
  return `${date.toLocaleDateString(locale, { dateStyle })} at ${date.toLocaleTimeString(locale, { timeStyle })}`;
}

/** Stops date-fns from using quarters, which phones never do. */
function relativeUnit(date: Date, now: Date): 'month' | undefined {
  const days = Math.abs(differenceInCalendarDays(date, now));
  return days > 60 && days < 365 ? 'month' : undefined;
}

function nearbyDay(date: Date, now: Date, locale: string): string | undefined {
  const days = differenceInCalendarDays(date, now);
  if (Math.abs(days) > 1) return undefined;
  const word = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(days, 'day');
  return word.charAt(0).toLocaleUpperCase(locale) + word.slice(1);
}

/** Month and weekday names come from `Intl`, so every language works with no date-fns locale to load. */
function byPattern(date: Date, pattern: string, locale: string): string {
  const name = (part: 'month' | 'weekday', width: keyof typeof NAME_WIDTHS = 'wide', inDate = true): string => {
    const formatter = new Intl.DateTimeFormat(locale, {
      [part]: NAME_WIDTHS[width],
      day: inDate ? 'numeric' : undefined,
    });
    return formatter.formatToParts(date).find(({ type }) => type === part)?.value ?? '';
  };
  const localize: Locale['localize'] = {
    ...enUS.localize,
    month: (_, options) => name('month', options?.width, options?.context !== 'standalone'),
    day: (_, options) => name('weekday', options?.width, false),
  };
  return format(date, withDateFnsZones(pattern), {
    locale: { ...enUS, localize },
    useAdditionalDayOfYearTokens: true,
    useAdditionalWeekYearTokens: true,
  });
}

/** ICU writes the zone offset as `Z`, which date-fns calls `x`. Quoted text is left alone. */
function withDateFnsZones(pattern: string): string {
  return pattern.replace(/'[^']*'|Z+/g, (token) => {
    if (token.startsWith("'")) return token;
    return token.length > 3 ? 'XXX' : 'xx';
  });
}
