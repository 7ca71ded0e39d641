import { ActionBindingSchema, type Spec, validateSpec, VisibilityConditionStrictSchema } from '@json-render/core';
import { entriesOf, type JsonDocument, type JsonNode, nodeAt, stringAt } from '../../document/json-tree';
import { memoize } from '../../document/memoize';
import { itemsOf, type Json, memberOf, membersOf, plainValue } from '../../document/plain-json';
import type { Project } from '../../package/project';
import { pictureFindings } from '../files-by-path';
import type { Finding } from '../finding';
import { findingsOf, schemaRemarks } from '../findings-of';
import { elementsOf } from '../flat/outline';
import { soundTree } from '../flat/pruning';
import { layerAround, structureRemarks } from '../flat/structure-checks';
import { type Tree, treesIn } from '../flat/trees';
import { error, fix, type Mend, needing, type Remark, renaming, sameButForCase, warning, under } from '../remark';
import { listed } from '../words';
import { appOf } from './app';
import { appRemarks } from './app-checks';
import { ELEMENT_FIELDS } from './fit';
import { fontRemarks } from './font-checks';
import { migrationOf } from './migrate';
import { functionsIn, handlersOf, isCatalogKnown, needRemarks, needsOf } from './needs';
import { flattened, isNested } from './nested';
import { isMigrated, oldGrammarRemarks } from './old-grammar';
import { placementRemarks } from './placement-checks';
import { describedComponent, type Vocabulary } from './vocabulary';

const CONDITION_KEYS = ['$and', '$or', 'not', 'eq', 'neq', 'gt', 'gte', 'lt', 'lte'];

export function validator(vocabulary: Vocabulary): (project: Project) => Finding[] {
  const checked = memoize((element: JsonNode) => {
    const migration = migrationOf(element, vocabulary);
    const steps = [...migration.steps, ...migration.pressSteps];
    const remarks = elementRemarks(element, vocabulary).filter((remark) => !isMigrated(remark, steps));
    return { migration, remarks, needs: needsOf(element, vocabulary) };
  });

  function check(document: JsonDocument, file: string): Finding[] {
    const { root } = document;
    if (isNested(plainValue(root))) return findingsOf(file, document, [nestedRemark(root)], () => undefined);
    const app = appOf(root);
    const trees = treesIn(app);
    const elements = trees.flatMap((tree) =>
      Array.from(elementsOf(root, tree), ([key, node]) => ({
        node,
        path: [...tree.path, 'elements', key],
        ...checked(node),
      })),
    );
    const needs = elements.flatMap(({ needs: own, path }) =>
      own.map((need) => ({ ...need, path: [...path, ...need.path] })),
    );
    const remarks = [
      ...(app ? appRemarks(root) : []),
      ...trees.flatMap((tree) => [...structureRemarks(root, tree), ...repeatRemarks(root, tree)]),
      ...trees.flatMap((tree) => placementRemarks(root, tree, vocabulary)),
      // A project's own components may bring their own fonts.
      ...(vocabulary.own ? [] : fontRemarks(root, vocabulary.surface)),
      ...elements.flatMap(({ remarks: own, path }) => own.map((remark) => under(path, remark))),
      ...oldGrammarRemarks(elements, vocabulary, isCatalogKnown(needs, vocabulary)),
      ...needRemarks(needs, vocabulary),
    ];
    return findingsOf(file, document, remarks, layerAround(root, app));
  }

  return (project) => {
    const document = project.sources.get(project.entry)?.good.json;
    return document ? [...check(document, project.entry), ...pictureFindings(project)] : [];
  };
}

function nestedRemark(root: JsonNode): Remark {
  const flat = flattened(plainValue(root));
  const steps = ['elements', 'root'].map((key): Mend => ({ set: [key], to: memberOf(flat, key) ?? null }));
  const message = 'This is the nested form. json-render itself, and the layers here, need the flat one.';
  return warning('nested-form', message, ['root'], {
    fix: fix('Convert it to the flat form, keeping its ids', ...steps),
  });
}

/** json-render's own validator, for the rules of `repeat`. It throws on malformed specs, so it gets the sound part. */
function repeatRemarks(root: JsonNode, tree: Tree): Remark[] {
  const [node, appState] = [nodeAt(root, tree.path), nodeAt(root, ['state'])];
  if (!node || ![...elementsOf(root, tree).values()].some((element) => nodeAt(element, ['repeat']))) return [];
  const spec = plainValue(node);
  const rootKey = stringAt(node, ['root']) ?? '';
  const elements = Array.from(soundTree(spec, rootKey).elements, ([key, { type, children, slots, written }]) => {
    const repeat = memberOf(written.repeat, 'statePath') === undefined ? undefined : written.repeat;
    return [key, { type, props: {}, children, slots, repeat }] as const;
  });
  const state = tree.path.length > 0 ? undefined : appState && plainValue(appState);
  const { issues } = validateSpec({ root: rootKey, elements: Object.fromEntries(elements), state } as Spec);
  return issues
    .filter(({ code }) => code.startsWith('repeat'))
    .map(({ code, message, elementKey = '' }) => {
      // The app may fill the list before the spec is shown.
      const remark = message.includes('has no value there') ? warning : error;
      return remark(code.replaceAll('_', '-'), message, [...tree.path, 'elements', elementKey, 'repeat']);
    });
}

function elementRemarks(element: JsonNode, vocabulary: Vocabulary): Remark[] {
  if (element.kind !== 'object') return [];
  const known = vocabulary.components.get(stringAt(element, ['type']) ?? '');
  const component = known?.origin === 'seen' ? undefined : known;
  const props = nodeAt(element, ['props']);
  const strangers = entriesOf(props, 'object')
    .map(({ key }) => String(key))
    .filter((key) => !component || !Object.hasOwn(component.props.shape, key));
  const visible = nodeAt(element, ['visible']);
  // A component that no catalog describes in full may have a prop of any name and value.
  const condition = component && describedComponent(vocabulary, component.type) ? 'catalog' : 'review';

  const remarks = strangers.flatMap((key): Remark[] => {
    const path = ['props', key];
    if (ELEMENT_FIELDS.includes(key) && vocabulary.surface.id !== 'other') {
      const remedy = nodeAt(element, [key])
        ? undefined
        : fix('Move it out of the props', { copy: path, to: [key] }, { remove: path, keeps: 1 });
      const message = `“${key}” belongs beside “props”, not in it.`;
      const needs = isUnmistakable(key, props && plainValue(props)) ? 'catalog' : condition;
      return [needing(needs, error(`${key}-in-props`, message, path, { within: 'key', fix: remedy }))];
    }
    const remedy = renaming(path, sameButForCase(key, Object.keys(component?.props.shape ?? {})));
    if (!component) return [];
    const message = `${component.type} has no property “${key}”.`;
    return [needing(condition, warning('unknown-prop', message, path, { within: 'key', fix: remedy }))];
  });
  if (!props)
    remarks.push(
      warning('missing-props', 'An element needs “props”, even if it is empty.', [], {
        fix: fix('Add empty props', { set: ['props'], to: {} }),
      }),
    );
  if (component && props?.kind === 'object')
    remarks.push(
      ...schemaRemarks(vocabulary.catalog, component.props, props).map((it) =>
        needing(condition, under(['props'], it)),
      ),
    );
  if (visible && !VisibilityConditionStrictSchema.safeParse(plainValue(visible)).success) {
    remarks.push(
      error(
        'invalid-visible',
        'A condition is true, false, or has one of $state, $item and $index, as in { "$state": "/tab", "eq": "home" }.',
        ['visible'],
      ),
    );
  }
  if (nodeAt(element, ['repeat']) && !nodeAt(element, ['repeat', 'statePath'])) {
    remarks.push(error('malformed', '“repeat” needs a “statePath”: the list to repeat over.', ['repeat']));
  }
  // A project's own component can emit events that its catalog does not list.
  const events = component?.origin === 'own' && component.events.length === 0 ? undefined : component?.events;
  return [...remarks, ...handlerRemarks(element, events, vocabulary), ...unrunRemarks(element, vocabulary)];
}

/** Whether a prop has a shape that only json-render's own field of that name has. */
function isUnmistakable(key: string, props: Json | undefined): boolean {
  const value = memberOf(props, key);
  if (key === 'repeat') return memberOf(value, 'statePath') !== undefined;
  // `true` and a plain binding are ordinary values for a prop.
  if (key === 'visible') return membersOf(value).some(([name]) => CONDITION_KEYS.includes(name));
  return membersOf(value).some(([, handler]) => memberOf(itemsOf(handler)[0] ?? handler, 'action') !== undefined);
}

const BINDING = ActionBindingSchema.omit({ params: true });

function handlerRemarks(
  element: JsonNode,
  events: readonly string[] | undefined,
  { actions, catalog, surface }: Vocabulary,
): Remark[] {
  const unheard = entriesOf(nodeAt(element, ['on']), 'object').filter(
    ({ key }) => events && surface.runs.includes('on') && !events.includes(String(key)),
  );
  return [
    ...unheard.map(({ key }) => {
      const offer = events?.length ? ` It has ${listed(events)}.` : '';
      return warning('unknown-event', `This component has no event “${key}”.${offer}`, ['on', key], { within: 'key' });
    }),
    ...handlersOf(element).flatMap(({ node, path }) => {
      if (stringAt(node, ['action']) === undefined)
        return error('malformed', 'An action is an object such as { "action": "setState", "params": … }.', path);
      const [kind, params] = [
        actions.kinds.find(({ type }) => type === stringAt(node, ['action'])),
        nodeAt(node, ['params']),
      ];
      const ofParams =
        kind && params ? schemaRemarks(catalog, kind.schema, params).map((it) => under(['params'], it)) : [];
      return [...schemaRemarks(catalog, BINDING, node), ...ofParams].map((it) => under(path, it));
    }),
  ];
}

function unrunRemarks(element: JsonNode, { surface }: Vocabulary): Remark[] {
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
