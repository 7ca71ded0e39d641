import { type Spec, type UIElement, VisibilityConditionStrictSchema } from '@json-render/core';
import { type JsonNode, nodeAt } from '../../document/json-tree';
import { memoize } from '../../util/memoize';
import {
  isObject,
  itemsOf,
  type Json,
  type JsonObject,
  memberOf,
  membersOf,
  plainValue,
  textOf,
} from '../../document/plain-json';
import { elementsOf } from '../flat/outline';
import { type SanitizedElement, sanitizeTree } from '../flat/sanitize-tree';
import {
  childrenAsWritten,
  parentsFrom,
  type ElementChange,
  findElementChanges,
  withAncestors,
} from '../flat/incremental-update';
import { layerIds, type ElementTree, WHOLE_FILE } from '../flat/trees';
import { appOf, layoutTree, pageTree } from './app';
import { flattened } from './nested';
import { type RouteMatch, matchRoute, titleOf } from './routes';

/**
 * Components do not receive their key, but extra fields of the element pass through to them. The renderer copies and
 * compares every field on each edit, so `written` is a function, which makes that free.
 */
export type TaggedElement = UIElement & { readonly id: string; readonly written: () => JsonObject };

/** The input to a renderer: one tree, keyed by layer id, that cannot make it throw or loop. */
export interface PreparedSpec extends Spec {
  readonly elements: Record<string, TaggedElement>;
  readonly state: JsonObject;
  readonly problem?: string;
  /** For an app. `match` is absent at an address that no route has. */
  readonly route?: {
    readonly match?: RouteMatch;
    readonly title: string;
    readonly loader?: string;
    readonly patterns: string[];
  };
}

/** A synthetic event name for one action of an event, so that it can be run and logged separately. */
export const stepEvent = (event: string, index: number): string => `${event}#${index}`;

export function bindingsOf(handler: Json | undefined): JsonObject[] {
  const bindings = (isObject(handler) ? [handler] : itemsOf(handler)).filter(isObject);
  return bindings.filter(({ action }) => typeof action === 'string');
}

/** json-render fills `${…}` into a confirmation by itself, and throws on anything but text. */
function sanitizeBinding(binding: JsonObject): JsonObject {
  if (!isObject(binding.confirm)) return binding;
  const toText = (value: Json | undefined): string => textOf(value) ?? textOf(memberOf(value, '$template')) ?? '';
  return {
    ...binding,
    confirm: { ...binding.confirm, title: toText(binding.confirm.title), message: toText(binding.confirm.message) },
  };
}

const behaviourOf = memoize(({ visible, on, watch, repeat }: JsonObject): Partial<UIElement> => {
  const handlers = (all: Json | undefined): [string, JsonObject[]][] =>
    membersOf(all).map(([name, handler]) => [name, bindingsOf(handler).map(sanitizeBinding)]);
  const steps = handlers(on).flatMap(([event, bindings]) =>
    bindings.map((binding, index) => [stepEvent(event, index), binding] as const),
  );
  return {
    ...(visible !== undefined && VisibilityConditionStrictSchema.safeParse(visible).success && { visible }),
    ...(isObject(on) && { on: Object.fromEntries<Json>([...handlers(on), ...steps]) }),
    ...(isObject(watch) && { watch: Object.fromEntries(handlers(watch)) }),
    ...(memberOf(repeat, 'statePath') !== undefined && { repeat }),
  } as Partial<UIElement>;
});

/** The last tagged element for each source element, reused while its id and its children are unchanged. */
const taggedCache = new WeakMap<JsonObject, TaggedElement>();

function tagElement(
  { type, props, children, slots, written }: SanitizedElement,
  id: string,
  idOf: (key: string) => string,
): TaggedElement {
  const named = slots && Object.fromEntries(Object.entries(slots).map(([name, keys]) => [name, keys.map(idOf)]));
  const [ids, before] = [children.map(idOf), taggedCache.get(written)];
  const hasSameChildren =
    before?.children?.length === ids.length && ids.every((key, index) => key === before.children?.[index]);
  if (before?.id === id && hasSameChildren && JSON.stringify(before.slots) === JSON.stringify(named)) return before;

  const element = {
    ...behaviourOf(written),
    id,
    written: () => written,
    type,
    props,
    children: ids,
    ...(named && { slots: named }),
  };
  taggedCache.set(written, element);
  return element;
}

function prepareTree(spec: Json | undefined, idOf: (key: string) => string): PreparedSpec {
  const root = textOf(memberOf(spec, 'root')) ?? '';
  const { elements, problem } = sanitizeTree(spec, root);
  const state = memberOf(spec, 'state');
  const all = Array.from(elements, ([key, element]) => [idOf(key), tagElement(element, idOf(key), idOf)] as const);
  return { root: idOf(root), elements: Object.fromEntries(all), state: isObject(state) ? state : {}, problem };
}

/** Prepares a spec for rendering. For an app, this is the page at `address` inside its layout. */
export function prepare(root: JsonNode, address = '/'): PreparedSpec {
  const [file, app] = [plainValue(root), appOf(root)];
  if (!app) return prepareTree(flattened(file), (key) => key);

  const idOf = layerIds(app, (tree) => elementsOf(root, tree).keys());
  const at = (tree: ElementTree): PreparedSpec =>
    prepareTree(
      tree.path.reduce<Json | undefined>((value, key) => memberOf(value, String(key)), file),
      (key) => idOf(tree, key),
    );
  const patterns = membersOf(memberOf(file, 'routes')).map(([pattern]) => pattern);
  const match = matchRoute(patterns, address);
  const definition = match && memberOf(memberOf(file, 'routes'), match.pattern);
  const route = { match, patterns, title: titleOf(file, definition), loader: textOf(memberOf(definition, 'loader')) };
  const page = at(match ? pageTree(match.pattern) : WHOLE_FILE);
  const layout = at(layoutTree(textOf(memberOf(definition, 'layout')) ?? ''));

  const slotChildren = Object.hasOwn(page.elements, page.root) ? [page.root] : [];
  const layoutElements = Object.values(layout.elements).map((element) =>
    element.type === 'Slot' ? { ...element, children: slotChildren } : element,
  );
  return {
    root: layoutElements.length > 0 ? layout.root : page.root,
    elements: { ...Object.fromEntries(layoutElements.map((element) => [element.id, element])), ...page.elements },
    state: { ...at(WHOLE_FILE).state, ...layout.state, ...page.state },
    problem: page.problem ?? layout.problem,
    route,
  };
}

const parentsIn = memoize((elements: PreparedSpec['elements']) =>
  parentsFrom(
    Object.values(elements).map(({ id, children = [], slots = {} }) => [
      id,
      [children, ...Object.values(slots)].flat(),
    ]),
  ),
);

/** Undefined if the change needs a full walk of the tree. */
function updatedElement(
  element: TaggedElement | undefined,
  { oldNode, newNode }: ElementChange,
): TaggedElement | undefined {
  const [written, order] = [plainValue(newNode), childrenAsWritten(newNode).filter((key) => key !== undefined)];
  if (!isObject(written) || element?.written?.() !== plainValue(oldNode)) return undefined;
  const { id, children = [], slots } = element;
  const props = isObject(written.props) ? written.props : {};
  // The web's classes are gathered from all elements. Children that are left out may depend on their order.
  if (props.className !== element.props.className || order.length !== children.length) return undefined;
  return tagElement({ type: textOf(written.type) ?? '', props, children: order, slots, written }, id, (key) => key);
}

/**
 * Updates the spec after an edit in which every element kept its parent. Copying `elements` would cost more than all
 * the rest, so it is mutated. Within one such object, an element keeps its identity only if its subtree is unchanged.
 */
export function updatePrepared(spec: PreparedSpec, before: JsonNode, after: JsonNode): PreparedSpec | undefined {
  const { elements, route, problem } = spec;
  const hasSameState = nodeAt(before, ['state']) === nodeAt(after, ['state']);
  const isOneTree = !route && !appOf(after) && nodeAt(after, ['elements']) !== undefined;
  const changes = isOneTree && hasSameState && !problem ? findElementChanges(before, after) : undefined;
  if (!changes) return undefined;

  const changed = new Map(Array.from(changes, ([key, change]) => [key, updatedElement(elements[key], change)]));
  if ([...changed.values()].includes(undefined)) return undefined;
  for (const key of withAncestors(changed.keys(), parentsIn(elements))) {
    const element = changed.get(key) ?? elements[key];
    if (element) elements[key] = { ...element };
  }
  return { ...spec };
}
