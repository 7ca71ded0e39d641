import { asString, type Dict } from '../value';

const UNITS = [
  { letter: 'd', unit: 'day', seconds: 86_400 },
  { letter: 'h', unit: 'hour', seconds: 3_600 },
  { letter: 'm', unit: 'minute', seconds: 60 },
  { letter: 's', unit: 'second', seconds: 1 },
] as const;

const WIDTHS = new Map<string, 'short' | 'long'>([
  ['short', 'short'],
  ['full', 'long'],
]);

/** Worded styles name only the largest units: 3,723 seconds is "1h 2m". */
const MAX_WORDED_UNITS = 2;

export function formatDuration(seconds: number, options: Dict, locale: string): string {
  const style = asString(options.get('style')) ?? 'abbreviated';
  const parts = split(Math.abs(seconds), asString(options.get('allowedUnits')) ?? '');
  const sign = seconds <= -1 ? '-' : '';

  if (style === 'positional') {
    const width = options.get('zeroPad') === false ? 1 : 2;
    return sign + parts.map(({ count }) => String(count).padStart(width, '0')).join(':');
  }

  const unitDisplay = WIDTHS.get(style) ?? 'narrow';
  const nonZero = parts.filter(({ count }) => count > 0).slice(0, MAX_WORDED_UNITS);
  const words = (nonZero.length > 0 ? nonZero : parts.slice(-1)).map(({ unit, count }) =>
    count.toLocaleString(locale, { style: 'unit', unit, unitDisplay }),
  );
  return sign + new Intl.ListFormat(locale, { type: 'unit', style: unitDisplay }).format(words);
}

function split(total: number, letters: string): { unit: string; count: number }[] {
  const allowed = /[dhms]/.test(letters) ? letters : 'hms';
  let left = total;
  return UNITS.filter(({ letter }) => allowed.includes(letter)).map(({ unit, seconds }) => {
    const count = Math.floor(left / seconds);
    left -= count * seconds;
    return { unit, count };
  });
}
