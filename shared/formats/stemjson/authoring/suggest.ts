import type { Json } from '../../../document/plain-json';
import type { Project } from '../../../package/project';
import type { Suggestion, Suggestions, ValueLocation } from '../../interface/authoring';
import { ICONS } from '../catalog/icons';
import { SYSTEM_VALUES } from '../language/system-values';
import { FUNCTION_HELP } from './function-help';
import { dependencyIds, type NamesInScope, scopeAt } from './scope-at';

const MAX_DETAIL = 32;

const item = (text: string, detail: string): Suggestion => ({ text, label: text, detail });

/** `before` is the value's text up to the cursor. A field that is being bound offers references from the start. */
export function suggest(location: ValueLocation, before: string, isBinding: boolean): Suggestions {
  const from = (start: number, items: readonly Suggestion[]): Suggestions => ({ start, end: before.length, items });

  const open = /([$@#])\{([^{}[\]\s]*)$/.exec(before);
  if (open)
    return from(
      open.index,
      referencesIn(scopeAt(location)).filter(({ text }) => text[0] === open[1]),
    );

  const isQuoted = before.split("'").length % 2 === 0;
  if (/^\s*\{\{/.test(before) && !isQuoted) {
    const isAfterOperand = /[\w)\]}'"]\s+$|[)\]}'"]$/.test(before);
    return from(
      before.search(/[$@#]?\w*$/),
      isAfterOperand ? [] : [...referencesIn(scopeAt(location)), ...functions('', '')],
    );
  }
  if (isQuoted && before.includes('{{')) {
    const start = before.lastIndexOf("'") + 1;
    return from(start, addresses(location.project, before.slice(start)));
  }
  if (isBinding) return from(0, [...referencesIn(scopeAt(location)), ...functions('{{ ', ' }}')]);
  return from(0, [...namesFor(location), ...addresses(location.project, before)]);
}

function referencesIn({ state, context }: NamesInScope): Suggestion[] {
  const suggestionsFor = (
    marker: string,
    source: string,
    values: ReadonlyMap<string, Json | undefined>,
  ): Suggestion[] =>
    [...values].flatMap(([name, value]) => {
      const fields = isObject(value)
        ? Object.entries(value).map(([key, inner]) => [`${name}.${key}`, inner] as const)
        : [];
      return [[name, value] as const, ...fields].map(([path, initial]) => {
        const preview = initial === undefined ? '' : ` · ${JSON.stringify(initial).slice(0, MAX_DETAIL)}`;
        return item(`${marker}{${path}}`, source + preview);
      });
    });
  const system = Array.from(SYSTEM_VALUES.keys(), (name) => item(`#{${name}}`, 'From the device'));
  return [...suggestionsFor('$', 'State', state), ...suggestionsFor('@', 'Context', context), ...system];
}

function isObject(value: Json | undefined): value is Readonly<Record<string, Json>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function functions(opening: string, closing: string): Suggestion[] {
  return Object.entries(FUNCTION_HELP).map(([label, detail]) => {
    return { label, detail, text: `${opening}${label}()${closing}`, back: closing.length + 1 };
  });
}

/** Suggests every address under the scheme that has been typed. */
function addresses(project: Project, typed: string): Suggestion[] {
  switch (/^(\w+):/.exec(typed)?.[1]) {
    case 'sf':
      return ICONS.map(({ value }) => item(value, 'Icon'));
    case 'dp':
      return sharedComponents(project);
    case 'file':
      return [...screens(project), ...Array.from(project.assets.keys(), (path) => item(`file://${path}`, 'Asset'))];
    case 'l10n': {
      const tables = [...project.sources.values()].flatMap(({ good }) => [...(good.strings ?? [])]);
      return Array.from(new Map(tables.reverse()), ([key, text]) => item(`l10n://${key}`, text)).reverse();
    }
    default:
      return [];
  }
}

function sharedComponents(project: Project): Suggestion[] {
  return dependencyIds(project, 'component').map((id) => item(`dp://${id}`, 'Reusable component'));
}

export function screens(project: Project): Suggestion[] {
  const files = [...project.sources.values()].filter(({ path, good }) => good.json && path !== project.entry);
  return files.map(({ path }) => item(`file://${path}`, 'Screen'));
}

/** Suggestions for a key whose value refers to something by name. */
function namesFor(location: ValueLocation): Suggestion[] {
  const { project, path } = location;
  const ids = (role: Parameters<typeof dependencyIds>[1]): Suggestion[] =>
    dependencyIds(project, role).map((id) => item(id, role));
  const key = path.slice(-2).join('.');

  if (/^input\.(repositoryId|dependencyId|provider)$/.test(key)) return ids('repository');
  if (key === 'input.serviceId') return ids('service');
  if (key === 'template.input') return ids('action');
  if (key === 'input.source') return [...screens(project), ...sharedComponents(project)];
  const namesState = key === 'input.state' || key.endsWith('.observed') || path.slice(-3).join('.') === 'state.input.';
  return namesState ? Array.from(scopeAt(location).state.keys(), (name) => item(name, 'State')) : [];
}
