import { ActionBindingSchema, type Spec, validateSpec, VisibilityConditionStrictSchema } from '@json-render/core';
import { entriesOf, type JsonDocument, type JsonNode, nodeAt, stringAt } from '../../../document/json-tree';
import { memoize } from '../../../util/memoize';
import { itemsOf, type Json, memberOf, membersOf, plainValue } from '../../../document/plain-json';
import type { Project } from '../../../package/project';
import { pictureDiagnostics } from '../../kit/file-references';
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { resolveDiagnostics, schemaDiagnostics } from '../../diagnostics/resolve-diagnostics';
import { elementsOf } from '../../flat/outline';
import { sanitizeTree } from '../../flat/sanitize-tree';
import { layerAround, structureDiagnostics } from '../../flat/structure-checks';
import { type ElementTree, treesIn } from '../../flat/trees';
import {
  error,
  fix,
  type FixStep,
  withFixCondition,
  type NodeDiagnostic,
  renameKeyFix,
  findSimilarName,
  warning,
  withBasePath,
} from '../../diagnostics/node-diagnostic';
import { formatList } from '../../../util/words';
import { appOf } from '../app';
import { appDiagnostics } from './app-checks';
import { ELEMENT_FIELDS } from '../catalog/fit';
import { fontDiagnostics } from './font-checks';
import { migrationOf } from './migrate';
import { functionsIn, handlersOf, isCatalogKnown, requirementDiagnostics, findRequirements } from './requirements';
import { flattened, isNested } from '../nested';
import { isMigrated, oldGrammarDiagnostics } from './old-grammar';
import { placementDiagnostics } from './placement-checks';
import { describedComponent, type ResolvedCatalog } from '../catalog/resolved-catalog';

const CONDITION_KEYS = ['$and', '$or', 'not', 'eq', 'neq', 'gt', 'gte', 'lt', 'lte'];

export function validator(resolvedCatalog: ResolvedCatalog): (project: Project) => Diagnostic[] {
  const checked = memoize((element: JsonNode) => {
    const migration = migrationOf(element, resolvedCatalog);
    const steps = [...migration.steps, ...migration.pressSteps];
    const diagnostics = elementDiagnostics(element, resolvedCatalog).filter(
      (diagnostic) => !isMigrated(diagnostic, steps),
    );
    return { migration, diagnostics, requirements: findRequirements(element, resolvedCatalog) };
  });

  function check(document: JsonDocument, file: string): Diagnostic[] {
    const { root } = document;
    if (isNested(plainValue(root)))
      return resolveDiagnostics(file, document, [nestedDiagnostic(root)], () => undefined);
    const app = appOf(root);
    const trees = treesIn(app);
    const elements = trees.flatMap((tree) =>
      Array.from(elementsOf(root, tree), ([key, node]) => ({
        node,
        path: [...tree.path, 'elements', key],
        ...checked(node),
      })),
    );
    const requirements = elements.flatMap(({ requirements: ofElement, path }) =>
      ofElement.map((requirement) => ({ ...requirement, path: [...path, ...requirement.path] })),
    );
    const diagnostics = [
      ...(app ? appDiagnostics(root) : []),
      ...trees.flatMap((tree) => [...structureDiagnostics(root, tree), ...repeatDiagnostics(root, tree)]),
      ...trees.flatMap((tree) => placementDiagnostics(root, tree, resolvedCatalog)),
      // A project's own components may bring their own fonts.
      ...(resolvedCatalog.projectCatalog ? [] : fontDiagnostics(root, resolvedCatalog.surface)),
      ...elements.flatMap(({ diagnostics: ofElement, path }) =>
        ofElement.map((diagnostic) => withBasePath(path, diagnostic)),
      ),
      ...oldGrammarDiagnostics(elements, resolvedCatalog, isCatalogKnown(requirements, resolvedCatalog)),
      ...requirementDiagnostics(requirements, resolvedCatalog),
    ];
    return resolveDiagnostics(file, document, diagnostics, layerAround(root, app));
  }

  return (project) => {
    const document = project.sources.get(project.entry)?.good.json;
    return document ? [...check(document, project.entry), ...pictureDiagnostics(project)] : [];
  };
}

function nestedDiagnostic(root: JsonNode): NodeDiagnostic {
  const flat = flattened(plainValue(root));
  const steps = ['elements', 'root'].map((key): FixStep => ({ set: [key], to: memberOf(flat, key) ?? null }));
  const message = 'This is the nested form. json-render itself, and the layers here, need the flat one.';
  return warning('nested-form', message, ['root'], {
    fix: fix('Convert it to the flat form, keeping its ids', ...steps),
  });
}

/**
 * Runs json-render's validator for the rules of `repeat`. It throws on malformed specs, so it gets the sanitized tree.
 */
function repeatDiagnostics(root: JsonNode, tree: ElementTree): NodeDiagnostic[] {
  const [node, appState] = [nodeAt(root, tree.path), nodeAt(root, ['state'])];
  if (!node || ![...elementsOf(root, tree).values()].some((element) => nodeAt(element, ['repeat']))) return [];
  const spec = plainValue(node);
  const rootKey = stringAt(node, ['root']) ?? '';
  const elements = Array.from(sanitizeTree(spec, rootKey).elements, ([key, { type, children, slots, written }]) => {
    const repeat = memberOf(written.repeat, 'statePath') === undefined ? undefined : written.repeat;
    return [key, { type, props: {}, children, slots, repeat }] as const;
  });
  const state = tree.path.length > 0 ? undefined : appState && plainValue(appState);
  const { issues } = validateSpec({ root: rootKey, elements: Object.fromEntries(elements), state } as Spec);
  return issues
    .filter(({ code }) => code.startsWith('repeat'))
    .map(({ code, message, elementKey = '' }) => {
      // The app may fill the list before the spec is shown.
      const diagnostic = message.includes('has no value there') ? warning : error;
      return diagnostic(code.replaceAll('_', '-'), message, [...tree.path, 'elements', elementKey, 'repeat']);
    });
}

function elementDiagnostics(element: JsonNode, resolvedCatalog: ResolvedCatalog): NodeDiagnostic[] {
  if (element.kind !== 'object') return [];
  const known = resolvedCatalog.components.get(stringAt(element, ['type']) ?? '');
  const component = known?.origin === 'inferred' ? undefined : known;
  const props = nodeAt(element, ['props']);
  const unknownProps = entriesOf(props, 'object')
    .map(({ key }) => String(key))
    .filter((key) => !component || !Object.hasOwn(component.props.shape, key));
  const visible = nodeAt(element, ['visible']);
  // A component that no catalog describes in full may have a prop of any name and value.
  const condition = component && describedComponent(resolvedCatalog, component.type) ? 'catalog' : 'review';

  const diagnostics = unknownProps.flatMap((key): NodeDiagnostic[] => {
    const path = ['props', key];
    if (ELEMENT_FIELDS.includes(key) && resolvedCatalog.surface.id !== 'other') {
      const quickFix = nodeAt(element, [key])
        ? undefined
        : fix('Move it out of the props', { copy: path, to: [key] }, { remove: path, keeps: 1 });
      const message = `“${key}” belongs beside “props”, not in it.`;
      const moveCondition = looksLikeElementField(key, props && plainValue(props)) ? 'catalog' : condition;
      return [
        withFixCondition(moveCondition, error(`${key}-in-props`, message, path, { within: 'key', fix: quickFix })),
      ];
    }
    const quickFix = renameKeyFix(path, findSimilarName(key, Object.keys(component?.props.shape ?? {})));
    if (!component) return [];
    const message = `${component.type} has no property “${key}”.`;
    return [withFixCondition(condition, warning('unknown-prop', message, path, { within: 'key', fix: quickFix }))];
  });
  if (!props)
    diagnostics.push(
      warning('missing-props', 'An element needs “props”, even if it is empty.', [], {
        fix: fix('Add empty props', { set: ['props'], to: {} }),
      }),
    );
  if (component && props?.kind === 'object')
    diagnostics.push(
      ...schemaDiagnostics(resolvedCatalog.catalog, component.props, props).map((it) =>
        withFixCondition(condition, withBasePath(['props'], it)),
      ),
    );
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
  // A project's own component can emit events that its catalog does not list.
  const events = component?.origin === 'project' && component.events.length === 0 ? undefined : component?.events;
  return [
    ...diagnostics,
    ...handlerDiagnostics(element, events, resolvedCatalog),
    ...unsupportedFeatureDiagnostics(element, resolvedCatalog),
  ];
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
