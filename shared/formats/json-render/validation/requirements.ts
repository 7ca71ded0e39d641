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
import { formatList } from '../../../util/words';
import type { ResolvedCatalog } from '../catalog/resolved-catalog';

/** A name that the host app must supply. */
export interface Requirement {
  readonly kind: 'component' | 'action' | 'function';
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
    return isContainer(value)
      ? functionsIn(value).map((requirement) => ({ ...requirement, path: [key, ...requirement.path] }))
      : [];
  }),
);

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
  const requirements = [
    ...(type === '' || (components.get(type)?.origin ?? 'inferred') !== 'inferred'
      ? []
      : [{ kind: 'component', name: type, path: ['type'] } as const]),
    ...ofActions.filter(({ name }) => !isKnown(name)),
    ...functionsIn(element).filter(
      ({ name }) => surface.runs.includes('$computed') && !projectCatalog?.functions?.includes(name),
    ),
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
  const { projectCatalog } = resolvedCatalog;
  const isVerifiable = ({ kind }: Requirement): boolean =>
    (kind === 'function' ? projectCatalog?.functions : projectCatalog?.prompt) !== undefined;
  const spellingFix = ({ kind, name, path }: Requirement): NodeDiagnostic['fix'] =>
    kind === 'component' ? replaceValueFix(path, findSimilarName(name, catalogTypes(resolvedCatalog))) : undefined;
  const isMistake = (requirement: Requirement): boolean =>
    isVerifiable(requirement) || spellingFix(requirement) !== undefined;
  // In an app with custom components, `TextArea` is more likely another of them than a typo for `Textarea`.
  const condition = isCatalogKnown(requirements, resolvedCatalog) ? 'catalog' : 'review';
  const mistakes = requirements.filter(isMistake).map((requirement) => {
    const diagnostic = isVerifiable(requirement) ? error : warning;
    const message = `The catalog has no ${requirement.kind} “${requirement.name}”.`;
    return withFixCondition(
      condition,
      diagnostic(`unknown-${requirement.kind}`, message, requirement.path, { fix: spellingFix(requirement) }),
    );
  });

  const rest = requirements.filter((requirement) => !isMistake(requirement));
  const parts = (['component', 'action', 'function'] as const).flatMap((kind) => {
    const names = new Set(rest.filter((requirement) => requirement.kind === kind).map(({ name }) => name));
    return names.size === 0 ? [] : `the ${kind}${names.size > 1 ? 's' : ''} ${formatList(names, MAX_LISTED)}`;
  });
  const message = `Your app must supply ${parts.join('; ')}. To preview and check them, choose Use Your Own Catalog.`;
  return [...mistakes, ...rest.slice(0, 1).map(({ path }) => warning('supplied-by-app', message, path))];
}
