import type { FileStep } from '#shared/document/history';
import { applyEdits, EditRefused } from '#shared/document/json-edit';
import type { JsonPath } from '#shared/document/json-tree';
import type { FileReferences } from '#shared/formats/interface/authoring';
import type { Format } from '#shared/formats/interface/format';
import { uniqueName, slugOf } from '#shared/formats/refactoring/names';
import type { Project } from '#shared/package/project';
import type { SourceFile } from '#shared/package/source-file';
import { localeOfTable } from '#shared/package/strings';
import { removeString, setString } from '#shared/package/strings-edit';
import type { DocumentStore } from './document-store';

const FIRST_LOCALE = 'en';

/** English first, as the other languages fall back on it. */
function tablesOf(project: Project): SourceFile[] {
  const isFirst = ({ path }: SourceFile): number => Number(localeOfTable(path) === FIRST_LOCALE);
  return [...project.sources.values()].filter(({ good }) => good.strings).sort((a, b) => isFirst(b) - isFirst(a));
}

export function localesOf(project: Project): string[] {
  return [...new Set(tablesOf(project).map(({ path }) => localeOfTable(path)))];
}

export function keysOf(project: Project): string[] {
  return [...new Set(tablesOf(project).flatMap(({ good }) => [...(good.strings?.keys() ?? [])]))];
}

/** A locale can have several tables. Returns the one with the key, or else the first. */
function tableFor(project: Project, locale: string, key: string): SourceFile | undefined {
  const tables = tablesOf(project).filter(({ path }) => localeOfTable(path) === locale);
  return tables.find(({ good }) => good.strings?.has(key)) ?? tables[0];
}

export function translationOf(project: Project, locale: string, key: string): string | undefined {
  return tableFor(project, locale, key)?.good.strings?.get(key);
}

/** The locale whose translation is displayed for the key when `wanted` is requested. */
export function resolveLocale(project: Project, key: string, wanted: string | undefined): string {
  const translated = localesOf(project).filter((locale) => translationOf(project, locale, key) !== undefined);
  return translated.find((locale) => locale === wanted) ?? translated[0] ?? localesOf(project)[0] ?? FIRST_LOCALE;
}

function textsOf({ references: { texts } }: Format): NonNullable<FileReferences['texts']> {
  if (!texts) throw new EditRefused('This format does not support translations.');
  return texts;
}

function requireValid(table: SourceFile): SourceFile {
  if (table.problem) throw new EditRefused(`Fix the syntax error in ${table.path} first.`);
  return table;
}

function translationSteps(
  { project, format }: DocumentStore,
  locale: string,
  key: string,
  text: string | undefined,
): FileStep[] {
  const table = tableFor(project, locale, key);
  const path = table?.path ?? textsOf(format).tablePath(locale);
  const before = table ? requireValid(table).text : '';
  const changes = text === undefined ? removeString(before, key) : setString(before, key, text);
  return [...(table ? [] : [{ path, content: { text: '' } }]), { path, changes }];
}

/** With no text the entry is removed, so that the language falls back on another. */
export function translate(
  store: DocumentStore,
  locale: string,
  key: string,
  text: string | undefined,
  gesture?: symbol,
): void {
  store.changeFiles(translationSteps(store, locale, key, text), { label: 'Translate', origin: 'workbench', gesture });
}

export function addKey(store: DocumentStore, key: string): void {
  translate(store, localesOf(store.project)[0] ?? FIRST_LOCALE, key, key);
}

export function removeKey(store: DocumentStore, key: string): void {
  const tables = tablesOf(store.project).filter(({ good }) => good.strings?.has(key));
  const steps = tables.map(requireValid).map(({ path, text }) => ({ path, changes: removeString(text, key) }));
  store.changeFiles(steps, { label: 'Delete text', origin: 'workbench' });
}

/** The new table is named and placed as the first one is. */
export function addLocale(store: DocumentStore, locale: string): void {
  const firstPath = tablesOf(store.project)[0]?.path;
  const siblingPath = firstPath?.replace(
    firstPath.includes('.lproj/') ? /[^/]+(?=\.lproj\/)/ : /[^/]+(?=\.strings$)/i,
    locale,
  );
  const path = siblingPath ?? textsOf(store.format).tablePath(locale);
  store.changeFiles([{ path, content: { text: '' } }], { label: 'Add language', origin: 'workbench' });
}

/** Moves the text into the first language's table, and puts a reference to it in its place. */
export function makeTranslatable(
  store: DocumentStore,
  { file, path }: { file: string; path: JsonPath },
  text: string,
): void {
  const { project, format } = store;
  const locale = localesOf(project)[0] ?? FIRST_LOCALE;
  const keys = keysOf(project);
  const same = keys.find((key) => translationOf(project, locale, key) === text);
  const key = same ?? uniqueName(slugOf(text, 'text'), (name) => keys.includes(name));
  const source = JSON.stringify(textsOf(format).toText(key));
  const { changes } = applyEdits(store.editable(file), [{ op: 'set', path, source }]);
  store.changeFiles([...translationSteps(store, locale, key, text), { path: file, changes }], {
    label: 'Make translatable',
    origin: 'workbench',
  });
}
