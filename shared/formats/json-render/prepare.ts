import { type Spec, type UIElement, VisibilityConditionStrictSchema } from '@json-render/core';
import { entriesOf, type JsonNode, nodeAt, stringAt } from '../../document/json-tree';
import { memoize } from '../../document/memoize';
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
import { type SoundElement, soundTree } from '../flat/pruning';
import { layerIds, type Tree, WHOLE_FILE } from '../flat/trees';
import { appOf, layoutTree, pageTree } from './app';
import { flattened } from './nested';
import { type Match, matchRoute, titleOf } from './routes';

/**
 * Components are not told their key, but a field of the element passes through to them. The renderer copies and
 * compares every field at each edit, which costs nothing for a function.
 */
export type TaggedElement = UIElement & { readonly id: string; readonly written: () => JsonObject };

/** What a renderer is given: one tree, keyed by layer id, that cannot make it throw or loop. */
export interface Prepared extends Spec {
  readonly elements: Record<string, TaggedElement>;
  readonly state: JsonObject;
  readonly problem?: string;
  /** For an app. `match` is absent at an address that no route has. */
  readonly route?: {
    readonly match?: Match;
    readonly title: string;
    readonly loader?: string;
    readonly patterns: string[];
  };
}

/** Events under which each action of an event can be run, and so logged, by itself. */
export const stepEvent = (event: string, index: number): string => `${event}#${index}`;

export function bindingsOf(handler: Json | undefined): JsonObject[] {
  const bindings = (isObject(handler) ? [handler] : itemsOf(handler)).filter(isObject);
  return bindings.filter(({ action }) => typeof action === 'string');
}

/** json-render fills `${…}` into a confirmation by itself, and throws on anything but text. */
function soundBinding(binding: JsonObject): JsonObject {
  if (!isObject(binding.confirm)) return binding;
  const words = (value: Json | undefined): string => textOf(value) ?? textOf(memberOf(value, '$template')) ?? '';
  return {
    ...binding,
    confirm: { ...binding.confirm, title: words(binding.confirm.title), message: words(binding.confirm.message) },
  };
}

const behaviourOf = memoize(({ visible, on, watch, repeat }: JsonObject): Partial<UIElement> => {
  const handlers = (all: Json | undefined): [string, JsonObject[]][] =>
    membersOf(all).map(([name, handler]) => [name, bindingsOf(handler).map(soundBinding)]);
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

/** By what is written, its last element, which serves again while its id and its children are the same. */
const taggedBefore = new WeakMap<JsonObject, TaggedElement>();

function tagged(
  { type, props, children, slots, written }: SoundElement,
  id: string,
  idOf: (key: string) => string,
): TaggedElement {
  const named = slots && Object.fromEntries(Object.entries(slots).map(([name, keys]) => [name, keys.map(idOf)]));
  const [ids, before] = [children.map(idOf), taggedBefore.get(written)];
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
  taggedBefore.set(written, element);
  return element;
}

function prepareTree(spec: Json | undefined, idOf: (key: string) => string): Prepared {
  const root = textOf(memberOf(spec, 'root')) ?? '';
  const { elements, problem } = soundTree(spec, root);
  const state = memberOf(spec, 'state');
  const all = Array.from(elements, ([key, element]) => [idOf(key), tagged(element, idOf(key), idOf)] as const);
  return { root: idOf(root), elements: Object.fromEntries(all), state: isObject(state) ? state : {}, problem };
}

/** Of an app, the page at `address` inside its layout. */
export function prepare(root: JsonNode, address = '/'): Prepared {
  const [file, app] = [plainValue(root), appOf(root)];
  if (!app) return prepareTree(flattened(file), (key) => key);

  const idOf = layerIds(app, (tree) => elementsOf(root, tree).keys());
  const at = (tree: Tree): Prepared =>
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

  const inside = Object.hasOwn(page.elements, page.root) ? [page.root] : [];
  const around = Object.values(layout.elements).map((element) =>
    element.type === 'Slot' ? { ...element, children: inside } : element,
  );
  return {
    root: around.length > 0 ? layout.root : page.root,
    elements: { ...Object.fromEntries(around.map((element) => [element.id, element])), ...page.elements },
    state: { ...at(WHOLE_FILE).state, ...layout.state, ...page.state },
    problem: page.problem ?? layout.problem,
    route,
  };
}

/** The spec after an edit that changed only what elements say of themselves, which takes no walk through the tree. */
export function retouched(spec: Prepared, before: JsonNode, after: JsonNode): Prepared | undefined {
  const isSame = (first: JsonNode, second: JsonNode, key: string): boolean =>
    nodeAt(first, [key]) === nodeAt(second, [key]);
  const [old, now] = [before, after].map((root) => entriesOf(nodeAt(root, ['elements']), 'object'));
  const isOneTree = !spec.route && !appOf(after) && stringAt(after, ['root']) === spec.root;
  if (!isOneTree || !isSame(before, after, 'state') || !now?.length || old?.length !== now.length) return undefined;

  const elements = { ...spec.elements };
  for (const [index, { key, node }] of now.entries()) {
    const was = old[index];
    if (was?.key !== key) return undefined;
    if (was.node === node) continue;
    const [element, written] = [elements[key], plainValue(node)];
    const hasSameInside = isSame(was.node, node, 'children') && isSame(was.node, node, 'slots');
    if (!hasSameInside || !isObject(written) || element?.written?.() !== plainValue(was.node)) return undefined;
    const { children = [], slots } = element;
    const own = { type: textOf(written.type) ?? '', props: isObject(written.props) ? written.props : {} };
    elements[key] = tagged({ ...own, children, slots, written }, element.id, (id) => id);
  }
  return { ...spec, elements };
}
