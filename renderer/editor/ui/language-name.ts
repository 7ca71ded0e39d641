import { lazy } from '#shared/util/memoize';
import { PSEUDO_LOCALE } from '#shared/package/pseudo-locale';

const names = lazy(() => new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }));

/** Undefined for a tag that is not a known language, such as `Base`. */
export function languageName(locale: string): string | undefined {
  if (locale === PSEUDO_LOCALE) return 'Pseudo-locale';
  try {
    return names().of(locale);
  } catch {
    return undefined;
  }
}
