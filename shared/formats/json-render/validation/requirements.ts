import { builtInValidationFunctions } from '@json-render/core';
import { entriesOf, isContainer, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../../document/json-tree';
import { codeIn, isUnknown } from '../../../document/locks';
import { memoize } from '../../../util/memoize';
import { isObject, plainValue } from '../../../document/plain-json';
import { bindingsIn } from '../../flat/events';
import {
  error,
  withFixCondition,
  type NodeDiagnostic,
  replaceValueFix,
  findSimilarName,
  warning,
} from '../../diagnostics/node-diagnostic';
import type { CustomCatalog } from '../../../protocol/setup';
import { formatList } from '../../../util/words';
import type { ResolvedCatalog } from '../catalog/resolved-catalog';
import { directiveAmong } from '../code/directives';

const KINDS = ['component', 'action', 'function', 'directive', 'check'] as const;

/** A name that the host app must supply. */
export interface Requirement {
  readonly kind: (typeof KINDS)[number];
  readonly name: string;
  readonly path: JsonPath;
}

const MAX_LISTED = 40;

export function handlersOf(element: JsonNode): { node: JsonNode; path: JsonPath }[] {
  return ['on', 'watch'].flatMap((kind) =>
    entriesOf(nodeAt(element, [kind]), 'object').flatMap(({ key, node: handler }) =>
      (isContainer(handler) ? bindingsIn(handler) : [{ node: handler, path: [] }]).map(({ node, path }) => ({
        node,
        path: [kind, key, ...path],
      })),
    ),
  );
}

export const functionsIn = memoize((node: JsonNode): readonly Requirement[] =>
  (isContainer(node) ? node.entries : []).flatMap(({ key, node: value }): Requirement[] => {
    if (key === '$computed' && value.kind === 'string') return [{ kind: 'function', name: value.value, path: [key] }];
    return isContainer(value) ? under(key, functionsIn(value)) : [];
  }),
);

function under(key: string | number, requirements: readonly Requirement[]): Requirement[] {
  return requirements.map((requirement) => ({ ...requirement, path: [key, ...requirement.path] }));
}

/** A check has a `message`, which tells it from the items of another prop named `checks`. */
function customChecksIn(checks: JsonNode): Requirement[] {
  return entriesOf(checks, 'array').flatMap(({ key, node }): Requirement[] => {
    const name = nodeAt(node, ['message']) && stringAt(node, ['type']);
    const isCustom = name !== undefined && !Object.hasOwn(builtInValidationFunctions, name);
    return isCustom ? [{ kind: 'check', name, path: [key, 'type'] }] : [];
  });
}

function directivesAndChecksIn(node: JsonNode | undefined): Requirement[] {
  if (!node || !isContainer(node)) return [];
  const name = directiveAmong(node.entries.map(({ key }) => String(key)));
  const inner = node.entries.flatMap(({ key, node: value }) =>
    under(key, [...(key === 'checks' ? customChecksIn(value) : []), ...directivesAndChecksIn(value)]),
  );
  return name === undefined ? inner : [{ kind: 'directive', name, path: [name] }, ...inner];
}

export function findRequirements(
  element: JsonNode,
  { components, actions, projectCatalog, surface }: ResolvedCatalog,
): Requirement[] {
  if (!isObject(plainValue(element))) return [];
  const type = stringAt(element, ['type']) ?? '';
  const isKnown = (action: string): boolean =>
    actions.kinds.some((kind) => kind.type === action) || (projectCatalog?.handlers?.includes(action) ?? false);
  const handlers = handlersOf(element).filter(({ node }) => !isUnknown(node));
  const ofActions = handlers.map(({ node, path }): Requirement => ({
    kind: 'action',
    name: stringAt(node, ['action']) ?? '',
    path: [...path, 'action'],
  }));
  const isUnmet = ({ kind, name }: Requirement): boolean =>
    kind === 'check'
      ? surface.runs.includes('on') && !projectCatalog?.checks?.includes(name)
      : !projectCatalog?.directives?.includes(name) || !surface.runs.includes('$computed');
  const requirements = [
    ...(type === '' || (components.get(type)?.origin ?? 'inferred') !== 'inferred'
      ? []
      : [{ kind: 'component', name: type, path: ['type'] } as const]),
    ...ofActions.filter(({ name }) => !isKnown(name)),
    ...functionsIn(element).filter(
      ({ name }) => surface.runs.includes('$computed') && !projectCatalog?.functions?.includes(name),
    ),
    ...['props', 'on', 'watch']
      .flatMap((key) => under(key, directivesAndChecksIn(nodeAt(element, [key]))))
      .filter(isUnmet),
  ];
  // In a script, code may give the name.
  return requirements.filter(({ name }) => codeIn(name) === undefined);
}

const catalogTypes = memoize(({ components }: ResolvedCatalog): string[] =>
  [...components.values()].filter(({ origin }) => origin !== 'inferred').map(({ type }) => type),
);

/** Whether the project's own catalog is loaded, or the spec uses nothing but a standard one. */
export function isCatalogKnown(requirements: readonly Requirement[], resolvedCatalog: ResolvedCatalog): boolean {
  const isStandard = ({ kind, name }: Requirement): boolean =>
    kind !== 'component' || findSimilarName(name, catalogTypes(resolvedCatalog)) !== undefined;
  return resolvedCatalog.projectCatalog?.prompt !== undefined || requirements.every(isStandard);
}

/** Without the project's catalog, a mistake looks the same as an app-supplied name, so they share one warning. */
export function requirementDiagnostics(
  requirements: readonly Requirement[],
  resolvedCatalog: ResolvedCatalog,
): NodeDiagnostic[] {
  const { projectCatalog, surface } = resolvedCatalog;
  const { prompt, functions, checks } = projectCatalog ?? {};
  // A component may read an object with a `$` key itself, so an unknown directive is never certain to be a mistake.
  const listOf = { component: prompt, action: prompt, function: functions, check: checks, directive: undefined };
  const isVerifiable = ({ kind }: Requirement): boolean => listOf[kind] !== undefined;
  const spellingFix = ({ kind, name, path }: Requirement): NodeDiagnostic['fix'] =>
    kind === 'component' ? replaceValueFix(path, findSimilarName(name, catalogTypes(resolvedCatalog))) : undefined;
  const isMistake = (requirement: Requirement): boolean =>
    isVerifiable(requirement) || spellingFix(requirement) !== undefined;
  // In an app with custom components, `TextArea` is more likely another of them than a typo for `Textarea`.
  const condition = isCatalogKnown(requirements, resolvedCatalog) ? 'catalog' : 'review';
  const mistakes = requirements.filter(isMistake).map((requirement) => {
    const diagnostic = isVerifiable(requirement) ? error : warning;
    const message = `${requirement.kind === 'check' ? 'Your code' : 'The catalog'} has no ${requirement.kind} “${requirement.name}”.`;
    return withFixCondition(
      condition,
      diagnostic(`unknown-${requirement.kind}`, message, requirement.path, { fix: spellingFix(requirement) }),
    );
  });

  // The renderers that have `$computed` are those that have directives.
  const isIgnored = ({ kind }: Requirement): boolean => kind === 'directive' && !surface.runs.includes('$computed');
  const ignored = requirements
    .filter(isIgnored)
    .map(({ name, path }) =>
      warning('not-on-surface', `The ${surface.title} renderer ignores “${name}”.`, path, { within: 'key' }),
    );

  const rest = requirements.filter((requirement) => !isMistake(requirement) && !isIgnored(requirement));
  return [
    ...codeProblemDiagnostics(projectCatalog),
    ...mistakes,
    ...ignored,
    ...rest.slice(0, 1).map(({ path }) => warning('supplied-by-app', suppliedByAppMessage(rest), path)),
  ];
}

export function codeProblemDiagnostics(projectCatalog: CustomCatalog | undefined): NodeDiagnostic[] {
  const problems = projectCatalog?.problems ?? [];
  return problems.map(({ code, message }) =>
    (code === 'missing-package' || code === 'older-json-render' ? warning : error)(code, message, []),
  );
}

export function suppliedByAppMessage(requirements: readonly Omit<Requirement, 'path'>[]): string {
  const parts = KINDS.flatMap((kind) => {
    const names = new Set(requirements.filter((requirement) => requirement.kind === kind).map(({ name }) => name));
    return names.size === 0 ? [] : `the ${kind}${names.size > 1 ? 's' : ''} ${formatList(names, MAX_LISTED)}`;
  });
  const advice = 'To preview and check them, choose Use Your Own Catalog, or run `tendril connect` in your app.';
  return `Your app must supply ${parts.join('; ')}. ${advice}`;
}
