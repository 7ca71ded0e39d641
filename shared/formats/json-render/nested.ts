import { memoize } from '../../util/memoize';
import { isObject, itemsOf, type Json, type JsonObject, memberOf, membersOf, textOf } from '../../document/plain-json';
import { sanitizeTree } from '../flat/sanitize-tree';
import { createNameGenerator } from '../refactoring/names';

/** In the nested form, an element's props are siblings of these keys. */
const ELEMENT_KEYS = new Set(['id', 'type', 'children', 'slots', 'props', 'visible', 'on', 'watch', 'repeat']);

export function isNested(spec: Json | undefined): boolean {
  return isObject(memberOf(spec, 'root')) && memberOf(spec, 'elements') === undefined;
}

/** Converts a nested spec to the flat form. Ids become keys, whereas json-render's own converter drops them. */
export function flattened(spec: Json): Json {
  return isObject(spec) && isNested(spec) ? flatten(spec) : spec;
}

const flatten = memoize((spec: JsonObject): Json => {
  const elements = new Map<string, Json>();
  const makeKey = createNameGenerator(new Set(), '-');
  const add = (element: JsonObject): string => {
    const wanted = textOf(element.id) || (textOf(element.type) ?? 'element').toLowerCase();
    const key = makeKey(wanted);
    elements.set(key, null);
    const addAll = (list: Json | undefined): string[] => itemsOf(list).filter(isObject).map(add);
    const members = Object.entries(element);
    const slots = membersOf(element.slots).map(([name, list]) => [name, addAll(list)] as const);
    elements.set(key, {
      type: element.type ?? '',
      props: Object.fromEntries([...membersOf(element.props), ...members.filter(([name]) => !ELEMENT_KEYS.has(name))]),
      ...Object.fromEntries(members.filter(([name]) => ['visible', 'on', 'watch', 'repeat'].includes(name))),
      ...(slots.length > 0 && { slots: Object.fromEntries(slots) }),
      children: addAll(element.children),
    });
    return key;
  };
  const root = isObject(spec.root) ? add(spec.root) : '';
  return { ...spec, root, elements: Object.fromEntries(elements) };
});

/** Converts a spec to the nested form. Elements that are unreachable from the root are dropped. */
export function nested(file: Json): Json {
  const spec = flattened(file);
  const root = textOf(memberOf(spec, 'root')) ?? '';
  const { elements } = sanitizeTree(spec, root);
  const nest = (id: string): Json => {
    const { type = '', props = {}, children = [], slots, written = {} } = elements.get(id) ?? {};
    // An input's own `type` would otherwise take the place of the element's.
    const clashing = Object.entries(props).filter(([key]) => ELEMENT_KEYS.has(key));
    return {
      id,
      type,
      ...Object.fromEntries(Object.entries(props).filter(([key]) => !ELEMENT_KEYS.has(key))),
      ...(clashing.length > 0 && { props: Object.fromEntries(clashing) }),
      ...Object.fromEntries(
        Object.entries(written).filter(([key]) => ['visible', 'on', 'watch', 'repeat'].includes(key)),
      ),
      ...(slots && { slots: Object.fromEntries(Object.entries(slots).map(([name, keys]) => [name, keys.map(nest)])) }),
      ...(children.length > 0 && { children: children.map(nest) }),
    };
  };
  return { ...Object.fromEntries(membersOf(spec).filter(([key]) => key !== 'elements')), root: nest(root) };
}
