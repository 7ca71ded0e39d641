import {
  isObject,
  itemsOf,
  type Json,
  type JsonObject,
  memberOf,
  membersOf,
  textOf,
} from '#shared/document/plain-json';
import { sanitizeTree } from '#shared/formats/flat/sanitize-tree';
import { flattened } from '#shared/formats/json-render/nested';
import { matchRoute } from '#shared/formats/json-render/routes';

export interface FlatSpec extends JsonObject {
  readonly root: string;
  readonly elements: Readonly<Record<string, JsonObject>>;
  readonly state: JsonObject;
}

/** The bindings of one event, which may be written as one or as a list. */
export function bindingsOf(handler: Json | undefined): JsonObject[] {
  const bindings = (isObject(handler) ? [handler] : itemsOf(handler)).filter(isObject);
  return bindings.filter(({ action }) => typeof action === 'string');
}

function stateOf(spec: Json | undefined): JsonObject {
  return Object.fromEntries(membersOf(memberOf(spec, 'state')));
}

function flatTree(spec: Json | undefined, idOf = (key: string): string => key): FlatSpec {
  const root = textOf(memberOf(spec, 'root')) ?? '';
  const elements = Array.from(sanitizeTree(spec, root).elements, ([key, { type, props, children, slots, written }]) => {
    const named = slots && Object.entries(slots).map(([name, keys]) => [name, keys.map(idOf)] as const);
    const element = { ...written, id: idOf(key), type, props, children: children.map(idOf) };
    return [element.id, { ...element, ...(named && { slots: Object.fromEntries(named) }) }] as const;
  });
  return { root: idOf(root), elements: Object.fromEntries(elements), state: stateOf(spec) };
}

/** The route patterns of a Next.js app spec. Empty for any other spec. */
export function patternsOf(file: Json): string[] {
  return memberOf(file, 'elements') ? [] : membersOf(memberOf(file, 'routes')).map(([pattern]) => pattern);
}

export function routeAt(file: Json, address: string): { pattern: string; route?: Json } {
  const pattern = matchRoute(patternsOf(file), address)?.pattern ?? '';
  return { pattern, route: memberOf(memberOf(file, 'routes'), pattern) };
}

/** The page at an address, inside its layout. */
function pageAt(file: Json, address: string): FlatSpec {
  const trees = new Map([
    ...membersOf(memberOf(file, 'routes')).map(([pattern, route]) => [pattern, memberOf(route, 'page')] as const),
    ...membersOf(memberOf(file, 'layouts')).map(([name, layout]) => [`layout ${name}`, layout] as const),
  ]);
  // As in the editor's layers, a key belongs to the first tree that has it, and others add their name to it.
  const ownerOf = (key: string): string | undefined =>
    [...trees].find(([, tree]) => memberOf(memberOf(tree, 'elements'), key) !== undefined)?.[0];
  const treeNamed = (name: string): FlatSpec =>
    flatTree(trees.get(name), (key) => (ownerOf(key) === name && key !== 'app' ? key : `${key} (${name})`));

  const { pattern, route } = routeAt(file, address);
  const [page, layout] = [treeNamed(pattern), treeNamed(`layout ${textOf(memberOf(route, 'layout')) ?? ''}`)];
  // The page takes the place of the Slot, which only json-render's Next.js renderer has a component for.
  const fill = (ids: Json | undefined): string[] =>
    (itemsOf(ids) as string[])
      .map((id) => (layout.elements[id]?.type === 'Slot' ? page.root : id))
      .filter((id) => id in layout.elements || id in page.elements);
  const around = Object.entries(layout.elements)
    .filter(([, { type }]) => type !== 'Slot')
    .map(([id, element]) => [id, { ...element, children: fill(element.children) }] as const);
  return {
    root: fill([layout.root])[0] ?? page.root,
    elements: { ...Object.fromEntries(around), ...page.elements },
    state: { ...stateOf(file), ...layout.state, ...page.state },
  };
}

/** One tree that a renderer can draw. Undefined for a spec with no tree, such as a Remotion timeline. */
export function flatSpecOf(file: Json, address: string): FlatSpec | undefined {
  if (patternsOf(file).length > 0) return pageAt(file, address);
  const hasTree = memberOf(file, 'root') !== undefined || memberOf(file, 'elements') !== undefined;
  return hasTree || membersOf(file).length === 0 ? flatTree(flattened(file)) : undefined;
}
