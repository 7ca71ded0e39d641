import { isObject, itemsOf, type Json, type JsonObject, memberOf, membersOf, textOf } from '../../document/plain-json';
import { HEAVY_WORK, spend } from '../kit/budget';
import type { ViewNode } from '../kit/view-tree';
import { valueAt } from '../flat/state-paths';
import { MAX_NESTING } from '../flat/trees';
import { evaluateCondition, resolve, resolveMembers } from './language/resolve';
import type { MythikScope } from './language/scope';
import { variantOf } from './language/tokens';
import { asText, atDots } from './language/values';

/** One instance of an element, with every value evaluated except its actions. */
export interface MythikView extends ViewNode<MythikView> {
  /** Its key in `elements`. */
  readonly name: string;
  readonly written: JsonObject;
  readonly looks: Readonly<Record<'style' | 'hover' | 'active' | 'focus', JsonObject>>;
  readonly on: JsonObject;
  /** By prop, the state pointer that it writes to. */
  readonly bound: ReadonlyMap<string, string>;
  readonly isOpen: boolean;
  readonly scope: MythikScope;
}

export interface ViewSource {
  readonly file: string;
  /** The object that has `root` and `elements`. */
  readonly tree: Json;
  readonly templates: Json;
  readonly idOf: (name: string) => string;
  /** Elements that show whatever the state says. */
  readonly forced: ReadonlySet<string>;
  readonly outlet?: () => MythikView[];
}

/** Props that contain actions, which are evaluated when they run. */
const ACTION_PROP = /^on[A-Z]/;

export function viewsOf(source: ViewSource, scope: MythikScope): MythikView[] {
  return new ViewBuilder(source).list([resolve(memberOf(source.tree, 'root') ?? null, scope)], scope, '');
}

class ViewBuilder {
  readonly #ancestors = new Set<string>();

  constructor(private readonly source: ViewSource) {}

  list(names: Json | undefined, scope: MythikScope, prefix: string): MythikView[] {
    return itemsOf(names).flatMap((name, index, all) => {
      const key = all.indexOf(name) === index ? prefix : `${prefix}${index}#`;
      return typeof name === 'string' ? this.#element(name, scope, key + name) : [];
    });
  }

  #element(name: string, outer: MythikScope, key: string): MythikView[] {
    const { tree, file, idOf, forced } = this.source;
    const written = memberOf(memberOf(tree, 'elements'), name);
    if (!isObject(written) || this.#ancestors.has(name) || this.#ancestors.size >= MAX_NESTING) return [];
    if (!forced.has(name) && !isShown(written, outer)) return [];
    spend(HEAVY_WORK);

    const { layers, scope } = this.#expandTemplate(written, outer);
    const [base = written] = layers;
    const type = asText(base.type);
    const props = propsOf(base.props, scope);
    const styleFor = (styleKey: string): JsonObject => {
      const styles = [variantOf(scope.tokens, type, props.variant), ...layers].map((layer) =>
        resolve(memberOf(layer, styleKey) ?? null, scope),
      );
      return Object.fromEntries([styleKey === 'style' ? props.style : null, ...styles].flatMap(membersOf));
    };

    this.#ancestors.add(name);
    const children = type === 'screen-outlet' ? (this.source.outlet?.() ?? []) : this.#children(base, written, outer);
    this.#ancestors.delete(name);
    return [
      {
        id: idOf(name),
        file,
        key,
        name,
        type,
        written,
        props: isLocked(written, outer) ? { ...props, disabled: true } : props,
        looks: {
          style: styleFor('style'),
          hover: styleFor('hover'),
          active: styleFor('active'),
          focus: styleFor('focus'),
        },
        on: Object.fromEntries(layers.flatMap(({ on }) => membersOf(on))),
        bound: boundIn([written.props, base.props], scope),
        isOpen: forced.has(name) || Boolean(memberOf(valueAt(scope.state, `/ui/${type}s`), name)),
        scope,
        children,
      },
    ];
  }

  /** Layers an element over its template, and passes the element's props to the template. */
  #expandTemplate(written: JsonObject, outer: MythikScope): { layers: JsonObject[]; scope: MythikScope } {
    const template = memberOf(this.source.templates, asText(written.type));
    if (!isObject(template)) return { layers: [written], scope: outer };
    const props = { ...resolveMembers(template.defaults, outer), ...resolveMembers(written.props, outer) };
    return { layers: [template, written], scope: { ...outer, props } };
  }

  #children(base: JsonObject, written: JsonObject, scope: MythikScope): MythikView[] {
    const writtenChildren = itemsOf(written.children);
    const templateHasChildren = base !== written && base.children !== undefined;
    const names = templateHasChildren
      ? [base.children ?? null].flat().flatMap((name) => (name === '$children' ? writtenChildren : [name]))
      : writtenChildren;
    const { repeat } = written;
    if (!isObject(repeat)) return this.list(names, scope, '');

    const pointer = textOf(repeat.statePath);
    const all = itemsOf(pointer === undefined ? resolve(repeat.source ?? null, scope) : valueAt(scope.state, pointer));
    const selectedKeys = itemsOf(valueAt(scope.state, asText(atDots(repeat, 'selection.state'))));
    const rows = (items: readonly Json[], parentScope: MythikScope, prefix: string): MythikView[] => {
      // An empty list gets one placeholder row, so that a selected layer in it is visible.
      const rowItems = items.length === 0 && names.some((name) => this.source.forced.has(asText(name))) ? [{}] : items;
      return rowItems.flatMap((value, index) => {
        const item = { value, index, pointer: pointer && `${pointer}/${items === all ? index : all.indexOf(value)}` };
        const selection = { selected: selectedKeys.includes(atDots(value, repeat.key)), count: selectedKeys.length };
        return this.list(names, { ...parentScope, item, selection }, `${prefix}${index}/`);
      });
    };

    const groups = groupsOf(all, repeat)?.flatMap((group) => {
      const [inner, prefix] = [{ ...scope, group }, `${group.index}:`];
      return [
        ...this.list(repeat.groupHeader, inner, prefix),
        ...rows(group.items, inner, prefix),
        ...this.list(repeat.groupFooter, inner, prefix),
      ];
    });
    const footerScope = { ...scope, group: { key: null, index: 0, items: all } };
    return [...(groups ?? rows(all, scope, '')), ...this.list(repeat.footer, footerScope, 'footer:')];
  }
}

function groupsOf(
  items: readonly Json[],
  { groupBy, groupKey, groupItems }: JsonObject,
): NonNullable<MythikScope['group']>[] | undefined {
  if (groupItems !== undefined) {
    return items.map((record, index) => ({
      key: atDots(record, groupKey),
      index,
      items: itemsOf(atDots(record, groupItems)),
      record,
    }));
  }
  if (groupBy === undefined) return undefined;
  const groups = new Map<Json, Json[]>();
  for (const item of items) {
    const key = atDots(item, groupBy);
    groups
      .set(key, groups.get(key) ?? [])
      .get(key)
      ?.push(item);
  }
  return Array.from(groups, ([key, members], index) => ({ key, index, items: members }));
}

function propsOf(written: Json | undefined, scope: MythikScope): JsonObject {
  const resolveExceptActions = (value: Json): Json => {
    if (Array.isArray(value)) return itemsOf(value).map(resolveExceptActions);
    const isPlain = isObject(value) && !Object.keys(value).some((key) => key.startsWith('$'));
    return isPlain ? propsOf(value, scope) : resolve(value, scope);
  };
  return Object.fromEntries(
    membersOf(written).map(([key, value]) => [key, ACTION_PROP.test(key) ? value : resolveExceptActions(value)]),
  );
}

function boundIn(propLists: readonly (Json | undefined)[], { item }: MythikScope): Map<string, string> {
  const pairs = propLists.flatMap(membersOf).flatMap(([prop, value]) => {
    const field = textOf(memberOf(value, '$bindItem'));
    const inItem = field !== undefined && item?.pointer ? `${item.pointer}/${field.replaceAll('.', '/')}` : undefined;
    const pointer = textOf(memberOf(value, '$bindState')) ?? inItem;
    return pointer === undefined ? [] : [[prop, pointer] as const];
  });
  return new Map(pairs);
}

function hasRole(roles: Json, { state }: MythikScope): boolean {
  return itemsOf(roles).some((role) => role === '*' || role === valueAt(state, '/auth/user/role'));
}

function isShown(written: JsonObject, scope: MythikScope): boolean {
  const roles = atDots(written, 'permission.visible');
  return (
    (written.visible === undefined || evaluateCondition(written.visible, scope)) &&
    (roles === null || hasRole(roles, scope))
  );
}

function isLocked(written: JsonObject, scope: MythikScope): boolean {
  const editors = atDots(written, 'permission.editable');
  return hasRole(atDots(written, 'permission.readonly'), scope) || (editors !== null && !hasRole(editors, scope));
}
