import { entriesOf, isContainer, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../document/json-tree';
import { memoize } from '../../util/memoize';
import { isObject, plainValue } from '../../document/plain-json';
import { bindingsIn } from '../flat/events';
import {
  error,
  withFixCondition,
  type NodeDiagnostic,
  replaceValueFix,
  findSimilarName,
  warning,
} from '../diagnostics/node-diagnostic';
import { formatList } from '../../util/words';
import type { ResolvedCatalog } from './resolved-catalog';

/** A name that the app around the spec must supply. */
export interface Requirement {
  readonly kind: 'component' | 'action' | 'function';
  readonly name: string;
  readonly path: JsonPath;
}

const MOST_NAMED = 40;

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
    return isContainer(value) ? functionsIn(value).map((need) => ({ ...need, path: [key, ...need.path] })) : [];
  }),
);

export function findRequirements(
  element: JsonNode,
  { components, actions, own, surface }: ResolvedCatalog,
): Requirement[] {
  if (!isObject(plainValue(element))) return [];
  const type = stringAt(element, ['type']) ?? '';
  const isKnown = (action: string): boolean =>
    actions.kinds.some((kind) => kind.type === action) || (own?.handlers?.includes(action) ?? false);
  const ofActions = handlersOf(element).map(({ node, path }): Requirement => ({
    kind: 'action',
    name: stringAt(node, ['action']) ?? '',
    path: [...path, 'action'],
  }));
  return [
    ...(type === '' || (components.get(type)?.origin ?? 'seen') !== 'seen'
      ? []
      : [{ kind: 'component', name: type, path: ['type'] } as const]),
    ...ofActions.filter(({ name }) => !isKnown(name)),
    ...functionsIn(element).filter(({ name }) => surface.runs.includes('$computed') && !own?.functions?.includes(name)),
  ];
}

const catalogTypes = memoize(({ components }: ResolvedCatalog): string[] =>
  [...components.values()].filter(({ origin }) => origin !== 'seen').map(({ type }) => type),
);

/** Whether the project's own catalog is loaded, or the spec uses nothing but a standard one. */
export function isCatalogKnown(needs: readonly Requirement[], resolvedCatalog: ResolvedCatalog): boolean {
  const isStandard = ({ kind, name }: Requirement): boolean =>
    kind !== 'component' || findSimilarName(name, catalogTypes(resolvedCatalog)) !== undefined;
  return resolvedCatalog.own?.prompt !== undefined || needs.every(isStandard);
}

/** Without the project's catalog, Tendril cannot tell a mistake from something of the app's, so it says so once. */
export function requirementDiagnostics(
  needs: readonly Requirement[],
  resolvedCatalog: ResolvedCatalog,
): NodeDiagnostic[] {
  const { own } = resolvedCatalog;
  const isJudged = ({ kind }: Requirement): boolean =>
    (kind === 'function' ? own?.functions : own?.prompt) !== undefined;
  const respelling = ({ kind, name, path }: Requirement): NodeDiagnostic['fix'] =>
    kind === 'component' ? replaceValueFix(path, findSimilarName(name, catalogTypes(resolvedCatalog))) : undefined;
  const isMistake = (need: Requirement): boolean => isJudged(need) || respelling(need) !== undefined;
  // Among an app's own components, `TextArea` is likelier one more of them than a slip for `Textarea`.
  const condition = isCatalogKnown(needs, resolvedCatalog) ? 'catalog' : 'review';
  const mistakes = needs.filter(isMistake).map((need) => {
    const diagnostic = isJudged(need) ? error : warning;
    const message = `The catalog has no ${need.kind} “${need.name}”.`;
    return withFixCondition(
      condition,
      diagnostic(`unknown-${need.kind}`, message, need.path, { fix: respelling(need) }),
    );
  });

  const rest = needs.filter((need) => !isMistake(need));
  const parts = (['component', 'action', 'function'] as const).flatMap((kind) => {
    const names = new Set(rest.filter((need) => need.kind === kind).map(({ name }) => name));
    return names.size === 0 ? [] : `the ${kind}${names.size > 1 ? 's' : ''} ${formatList(names, MOST_NAMED)}`;
  });
  const message = `Your app must supply ${parts.join('; ')}. To preview and check them, choose Use Your Own Catalog.`;
  return [...mistakes, ...rest.slice(0, 1).map(({ path }) => warning('supplied-by-app', message, path))];
}
