import type { Project } from '../../package/project';
import { PSEUDO_LOCALE, pseudoTranslate } from '../../package/pseudo-locale';
import { localeOfTable } from '../../package/strings';
import { hostOf } from '../../protocol/resources';
import { languageOf } from './language/locale';

/** What follows `scheme://`, or undefined if the value has another scheme or none. */
export function afterScheme(scheme: 'dp' | 'file' | 'l10n' | 'sf', value: unknown): string | undefined {
  const prefix = `${scheme}://`;
  return typeof value === 'string' && value.startsWith(prefix) ? value.slice(prefix.length) : undefined;
}

/** The path in the module that a `file://` value names. */
export function filePathOf(value: unknown): string | undefined {
  return afterScheme('file', value)
    ?.replace(/^\.?\//, '')
    .normalize('NFC');
}

/** Whether a `navigate` action can open the URL outside the app. */
export function isOpenable(url: string): boolean {
  return hostOf(url) !== undefined || /^(mailto|tel):\S/i.test(url);
}

/** The module's string tables, best for `locale` first: its region, its language, English, and then the rest. */
export function tablesFor(project: Project, locale: string): ReadonlyMap<string, string>[] {
  const wanted = [locale.toLowerCase(), languageOf(locale), 'en', 'base'];
  const rank = (path: string): number => {
    const tableLocale = localeOfTable(path).toLowerCase();
    const position = wanted.findIndex(
      (tag) => tableLocale === tag || (tag.length === 2 && tableLocale.startsWith(`${tag}-`)),
    );
    return position === -1 ? wanted.length : position;
  };
  const tables = [...project.sources.values()]
    .sort((first, second) => rank(first.path) - rank(second.path))
    .flatMap((file) => file.good.strings ?? []);
  if (locale !== PSEUDO_LOCALE) return tables;
  return tables.map((table) => new Map(Array.from(table, ([key, text]) => [key, pseudoTranslate(text)])));
}
