import type { TextRange } from '../../../../document/text-change';
import {
  error,
  type NodeDiagnostic,
  replaceValueFix,
  findSimilarName,
  warning,
} from '../../../diagnostics/node-diagnostic';
import { afterScheme, filePathOf } from '../../sources';
import { type Dependency, type StringValue, textsOf } from '../../structure/parts';
import type { LocatedComponent } from '../../structure/screens';
import { partsIn, type ValidationContext } from './validation-context';

export interface DependencyUse extends Pick<Dependency, 'role'> {
  readonly id: string;
}

const ROLES_BY_KEY = new Map<unknown, Dependency['role']>([
  ['repositoryId', 'repository'],
  ['dependencyId', 'repository'],
  ['provider', 'repository'],
  ['serviceId', 'service'],
]);

/** The dependency that a literal string refers to, if any. */
export function dependencyUsed(text: StringValue): DependencyUse | undefined {
  const { value, path } = text;
  if (partsIn(text).length > 0) return undefined;
  if (path.at(-2) === 'template' && path.at(-1) === 'input')
    return { role: 'action', id: afterScheme('dp', value) ?? value };
  const component = afterScheme('dp', value);
  if (component !== undefined) return { role: 'component', id: component };

  const isInAction = path.at(-2) === 'input' && ['repo', 'listen', 'ai', 'service'].includes(String(path.at(-3)));
  const role = isInAction || path.at(-3) === 'operations' ? ROLES_BY_KEY.get(path.at(-1)) : undefined;
  return role && { role, id: value };
}

/** Whether the files, strings and dependencies that a component names exist. */
export function referenceDiagnostics({ node }: LocatedComponent, context: ValidationContext): NodeDiagnostic[] {
  return textsOf(node).flatMap((text) => [
    ...missingFile(text, context),
    ...missingDependency(text, context),
    ...stringKeysIn(text).flatMap(({ key, within }) => missingString(key, text, within, context)),
  ]);
}

function missingFile({ value, path }: StringValue, { project }: ValidationContext): NodeDiagnostic[] {
  const file = filePathOf(value);
  if (file === undefined || project.sources.has(file) || project.assets.has(file)) return [];
  const paths = [...project.sources.keys(), ...project.assets.keys()];
  const suggestion = paths.find((candidate) => candidate.toLowerCase() === file.toLowerCase());
  if (suggestion) {
    const message = `The file is named “${suggestion}”, and file names on phones are case-sensitive.`;
    return [warning('file-case', message, path, { fix: replaceValueFix(path, `file://${suggestion}`) })];
  }
  const advice = paths.length === 1 ? ' A single file cannot refer to other files. Use dp://, or open the folder.' : '';
  return [warning('missing-file', `The module has no file “${file}”.${advice}`, path)];
}

function missingDependency(text: StringValue, { dependencies }: ValidationContext): NodeDiagnostic[] {
  const use = dependencyUsed(text);
  const ids = use && dependencies.filter(({ role }) => role === use.role).map(({ id }) => id);
  if (!use || !ids || ids.includes(use.id)) return [];
  const suggestion = findSimilarName(use.id, ids);
  const fix = replaceValueFix(text.path, suggestion && text.value.replace(use.id, suggestion));
  return [
    error('unknown-dependency', `No module has the ${use.role} “${use.id}” among its dependencies.`, text.path, {
      fix,
    }),
  ];
}

function stringKeysIn(text: StringValue): { key: string; within?: TextRange }[] {
  const direct = afterScheme('l10n', text.value);
  if (direct !== undefined) return [{ key: direct }];
  return partsIn(text).flatMap((part) => {
    const first = part.kind === 'call' && part.name === 'localize' ? part.args[0] : undefined;
    const key = first?.kind === 'literal' ? first.value : undefined;
    return part.kind === 'call' && typeof key === 'string'
      ? [{ key: afterScheme('l10n', key) ?? key, within: part }]
      : [];
  });
}

function missingString(
  key: string,
  { path }: StringValue,
  within: TextRange | undefined,
  { strings }: ValidationContext,
): NodeDiagnostic[] {
  // A region falls back on its language.
  const has = (locale: string): boolean =>
    [locale, locale.split('-')[0] ?? ''].some((tag) => strings.get(tag)?.has(key));
  const missingLocales = [...strings.keys()].filter((locale) => !has(locale));
  if (missingLocales.length === strings.size) {
    // `localize` takes a fallback text, which is enough for a module with no string tables.
    return within && strings.size === 0
      ? []
      : [warning('missing-string', `No .strings file has the key “${key}”.`, path, { within })];
  }
  return missingLocales.length > 0
    ? [warning('missing-translation', `“${key}” has no translation in ${missingLocales.join(', ')}.`, path, { within })]
    : [];
}
