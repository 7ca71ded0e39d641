import { lazy } from '../../../util/memoize';
import { toJson } from './json';
import type { Value } from './value';

const graphemes = lazy(() => new Intl.Segmenter(undefined, { granularity: 'grapheme' }));

/** Splits text into graphemes: a flag or an accented letter counts as one. */
export function charactersOf(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return text.split('');
  return Array.from(graphemes().segment(text), ({ segment }) => segment);
}

/** Converts a value to text, for display or concatenation. */
export function toText(value: Value | undefined, locale: string): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'string') return value;
  if (value instanceof Date) {
    const day = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
    return value.toLocaleString(locale, { ...day, hour: 'numeric', minute: '2-digit' });
  }
  return toJson(value);
}
