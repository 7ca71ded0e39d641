import { ActionBindingSchema, VisibilityConditionStrictSchema } from '@json-render/core';
import { entriesOf, type JsonNode, nodeAt, stringAt } from '../../../document/json-tree';
import { itemsOf, type Json, memberOf, membersOf, plainValue } from '../../../document/plain-json';
import { formatList } from '../../../util/words';
import {
  error,
  findSimilarName,
  fix,
  type NodeDiagnostic,
  renameKeyFix,
  warning,
  withBasePath,
  withFixCondition,
} from '../../diagnostics/node-diagnostic';
import { schemaDiagnostics } from '../../diagnostics/resolve-diagnostics';
import { ELEMENT_FIELDS } from '../catalog/fit';
import type { CatalogComponent, ResolvedCatalog } from '../catalog/resolved-catalog';
import { functionsIn, handlersOf } from './requirements';

const CONDITION_KEYS = ['$and', '$or', 'not', 'eq', 'neq', 'gt', 'gte', 'lt', 'lte'];

/** The checks that need only the element itself. */
export function elementDiagnostics(element: JsonNode, resolvedCatalog: ResolvedCatalog): NodeDiagnostic[] {
  if (element.kind !== 'object') return [];
  const component = resolvedCatalog.components.get(stringAt(element, ['type']) ?? '');
  const visible = nodeAt(element, ['visible']);
  const diagnostics = propDiagnostics(element, component, resolvedCatalog);
  if (visible && !VisibilityConditionStrictSchema.safeParse(plainValue(visible)).success) {
    diagnostics.push(
      error(
        'invalid-visible',
        'A condition is true, false, or has one of $state, $item and $index, as in { "$state": "/tab", "eq": "home" }.',
        ['visible'],
      ),
    );
  }
  if (nodeAt(element, ['repeat']) && !nodeAt(element, ['repeat', 'statePath'])) {
    diagnostics.push(error('malformed', '“repeat” needs a “statePath”: the list to repeat over.', ['repeat']));
  }
  const events = component?.checks.events ? component.events : undefined;
  return [
    ...diagnostics,
    ...handlerDiagnostics(element, events, resolvedCatalog),
    ...unsupportedFeatureDiagnostics(element, resolvedCatalog),
  ];
}

function propDiagnostics(
  element: JsonNode,
  component: CatalogComponent | undefined,
  { catalog }: ResolvedCatalog,
): NodeDiagnostic[] {
  const props = nodeAt(element, ['props']);
  if (!props) {
    const quickFix = fix('Add empty props', { set: ['props'], to: {} });
    return [warning('missing-props', 'An element needs “props”, even if it is empty.', [], { fix: quickFix })];
  }
  const checked = component?.checks.props === 'none' ? undefined : component;
  const knownKeys = Object.keys(checked?.props.shape ?? {});
  const listsAllProps = checked?.checks.props === 'all';

  const ofKeys = entriesOf(props, 'object').flatMap(({ key: written }): NodeDiagnostic[] => {
    const key = String(written);
    if (knownKeys.includes(key)) return [];
    if (ELEMENT_FIELDS.includes(key) && (listsAllProps || looksLikeElementField(key, plainValue(props))))
      return [misplacedField(element, key)];
    if (!listsAllProps) return [];
    const [path, message] = [['props', key], `${checked.type} has no property “${key}”.`];
    const quickFix = renameKeyFix(path, findSimilarName(key, knownKeys));
    return [warning('unknown-prop', message, path, { within: 'key', fix: quickFix })];
  });
  const ofValues = checked && props.kind === 'object' ? schemaDiagnostics(catalog, checked.props, props) : [];
  return [...ofKeys, ...ofValues.map((it) => withBasePath(['props'], it))].map((it) => withFixCondition('catalog', it));
}

function misplacedField(element: JsonNode, key: string): NodeDiagnostic {
  const path = ['props', key];
  const quickFix = nodeAt(element, [key])
    ? undefined
    : fix('Move it out of the props', { copy: path, to: [key] }, { remove: path, keeps: 1 });
  return error(`${key}-in-props`, `“${key}” belongs beside “props”, not in it.`, path, {
    within: 'key',
    fix: quickFix,
  });
}

/** Whether a prop has a shape that only json-render's own field of that name has. */
function looksLikeElementField(key: string, props: Json | undefined): boolean {
  const value = memberOf(props, key);
  if (key === 'repeat') return memberOf(value, 'statePath') !== undefined;
  // `true` and a plain binding are ordinary values for a prop.
  if (key === 'visible') return membersOf(value).some(([name]) => CONDITION_KEYS.includes(name));
  return membersOf(value).some(([, handler]) => memberOf(itemsOf(handler)[0] ?? handler, 'action') !== undefined);
}

const BINDING = ActionBindingSchema.omit({ params: true });

function handlerDiagnostics(
  element: JsonNode,
  events: readonly string[] | undefined,
  { actions, catalog, surface }: ResolvedCatalog,
): NodeDiagnostic[] {
  const unknownEvents = entriesOf(nodeAt(element, ['on']), 'object').filter(
    ({ key }) => events && surface.runs.includes('on') && !events.includes(String(key)),
  );
  return [
    ...unknownEvents.map(({ key }) => {
      const advice = events?.length ? ` It has ${formatList(events)}.` : '';
      return warning('unknown-event', `This component has no event “${key}”.${advice}`, ['on', key], { within: 'key' });
    }),
    ...handlersOf(element).flatMap(({ node, path }) => {
      if (stringAt(node, ['action']) === undefined)
        return error('malformed', 'An action is an object such as { "action": "setState", "params": … }.', path);
      const [kind, params] = [
        actions.kinds.find(({ type }) => type === stringAt(node, ['action'])),
        nodeAt(node, ['params']),
      ];
      const ofParams =
        kind && params ? schemaDiagnostics(catalog, kind.schema, params).map((it) => withBasePath(['params'], it)) : [];
      return [...schemaDiagnostics(catalog, BINDING, node), ...ofParams].map((it) => withBasePath(path, it));
    }),
  ];
}

function unsupportedFeatureDiagnostics(element: JsonNode, { surface }: ResolvedCatalog): NodeDiagnostic[] {
  const used = [
    ...(['on', 'watch', 'slots'] as const).filter((key) => nodeAt(element, [key])).map((key) => ({ key, path: [key] })),
    ...functionsIn(element).map(({ path }) => ({ key: '$computed' as const, path })),
  ];
  return used
    .filter(({ key }) => !surface.runs.includes(key))
    .map(({ key, path }) =>
      warning('not-on-surface', `The ${surface.title} renderer ignores “${key}”.`, path, { within: 'key' }),
    );
}
