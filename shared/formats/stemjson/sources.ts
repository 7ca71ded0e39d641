import type { Project } from '../../package/project';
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

/** The module's string tables, best for `locale` first: its region, its language, English, and then the rest. */
export function tablesFor(project: Project, locale: string): ReadonlyMap<string, string>[] {
  const wanted = [locale.toLowerCase(), languageOf(locale), 'en', 'base'];
  const rank = (path: string): number => {
    const own = tableLocale(path);
    const place = wanted.findIndex((tag) => own === tag || (tag.length === 2 && own.startsWith(`${tag}-`)));
    return place === -1 ? wanted.length : place;
  };
  return [...project.sources.values()]
    .sort((first, second) => rank(first.path) - rank(second.path))
    .flatMap((file) => file.good.strings ?? []);
}

/** A table is named for its locale, as `uk.strings`, or sits in a folder that is, as `uk.lproj`. */
function tableLocale(path: string): string {
  const name = /([^/]+)\.lproj\//.exec(path) ?? /([^/]+)\.strings$/i.exec(path);
  return name?.[1]?.replaceAll('_', '-').toLowerCase() ?? '';
}
