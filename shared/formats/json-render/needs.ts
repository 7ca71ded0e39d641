import { entriesOf, isContainer, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../document/json-tree';
import { memoize } from '../../document/memoize';
import { isObject, plainValue } from '../../document/plain-json';
import { bindingsIn } from '../flat/events';
import { error, needing, type Remark, replacement, sameButForCase, warning } from '../remark';
import { listed } from '../words';
import type { Vocabulary } from './vocabulary';

/** A name that the app around the spec must supply. */
export interface Need {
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

export const functionsIn = memoize((node: JsonNode): readonly Need[] =>
  (isContainer(node) ? node.entries : []).flatMap(({ key, node: value }): Need[] => {
    if (key === '$computed' && value.kind === 'string') return [{ kind: 'function', name: value.value, path: [key] }];
    return isContainer(value) ? functionsIn(value).map((need) => ({ ...need, path: [key, ...need.path] })) : [];
  }),
);

export function needsOf(element: JsonNode, { components, actions, own, surface }: Vocabulary): Need[] {
  if (!isObject(plainValue(element))) return [];
  const type = stringAt(element, ['type']) ?? '';
  const isKnown = (action: string): boolean =>
    actions.kinds.some((kind) => kind.type === action) || (own?.handlers?.includes(action) ?? false);
  const ofActions = handlersOf(element).map(({ node, path }): Need => ({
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

const catalogTypes = memoize(({ components }: Vocabulary): string[] =>
  [...components.values()].filter(({ origin }) => origin !== 'seen').map(({ type }) => type),
);

/** Whether the project's own catalog is loaded, or the spec uses nothing but a standard one. */
export function isCatalogKnown(needs: readonly Need[], vocabulary: Vocabulary): boolean {
  const isStandard = ({ kind, name }: Need): boolean =>
    kind !== 'component' || sameButForCase(name, catalogTypes(vocabulary)) !== undefined;
  return vocabulary.own?.prompt !== undefined || needs.every(isStandard);
}

/** Without the project's catalog, Tendril cannot tell a mistake from something of the app's, so it says so once. */
export function needRemarks(needs: readonly Need[], vocabulary: Vocabulary): Remark[] {
  const { own } = vocabulary;
  const isJudged = ({ kind }: Need): boolean => (kind === 'function' ? own?.functions : own?.prompt) !== undefined;
  const respelling = ({ kind, name, path }: Need): Remark['fix'] =>
    kind === 'component' ? replacement(path, sameButForCase(name, catalogTypes(vocabulary))) : undefined;
  const isMistake = (need: Need): boolean => isJudged(need) || respelling(need) !== undefined;
  // Among an app's own components, `TextArea` is likelier one more of them than a slip for `Textarea`.
  const condition = isCatalogKnown(needs, vocabulary) ? 'catalog' : 'review';
  const mistakes = needs.filter(isMistake).map((need) => {
    const remark = isJudged(need) ? error : warning;
    const message = `The catalog has no ${need.kind} “${need.name}”.`;
    return needing(condition, remark(`unknown-${need.kind}`, message, need.path, { fix: respelling(need) }));
  });

  const rest = needs.filter((need) => !isMistake(need));
  const parts = (['component', 'action', 'function'] as const).flatMap((kind) => {
    const names = new Set(rest.filter((need) => need.kind === kind).map(({ name }) => name));
    return names.size === 0 ? [] : `the ${kind}${names.size > 1 ? 's' : ''} ${listed(names, MOST_NAMED)}`;
  });
  const message = `Your app must supply ${parts.join('; ')}. To preview and check them, choose Use Your Own Catalog.`;
  return [...mistakes, ...rest.slice(0, 1).map(({ path }) => warning('supplied-by-app', message, path))];
}
