import { memoize } from '../../../util/memoize';
import { HEAVY_WORK, BudgetExceededError, spend } from '../../kit/budget';
import { rowContext } from '../language/evaluate';
import {
  asDict,
  asInteger,
  asList,
  asString,
  type Dict,
  isDict,
  isList,
  isTruthy,
  type Value,
  valueAt,
} from '../language/value';
import { MODALS, STYLE_SLOTS, type StyleSlot } from '../style-slots';
import { declaredProp } from './context';
import type { DependencyTracker } from './dependency-tracker';
import type { RowWindow, ViewSite } from './view';
import type { PushedScreen, EngineState } from './engine-state';

/** A component definition and the site at which to build it. */
export interface Placement {
  readonly key: string;
  readonly definition: Dict;
  readonly site: ViewSite;
  /** Evaluated context from the template instance that includes it. */
  readonly overrides?: Dict;
}

/** A component whose own values are evaluated, but whose children are not built yet. */
export interface Parent {
  readonly key: string;
  readonly type: string;
  readonly definition: Dict;
  readonly ownContext: Dict;
  readonly props: Dict;
  readonly style: Dict;
  readonly inner: ViewSite;
  readonly tracker: DependencyTracker;
  readonly window?: RowWindow;
}

const TEMPLATE_KEYS = /^(_?(source|inline)|_debug)$/;
const PLACEHOLDER_ITEM = 'Item';
const MAX_INCLUSIONS = 32;
const DEFAULT_SKELETON_ROWS = 5;
const MAX_SKELETON_ROWS = 100;

/** The direct children to build for a component. */
export function expand(parent: Parent, engineState: EngineState): Placement[] {
  const { definition, props, inner } = parent;
  const children = asList(definition.get('children'));
  switch (parent.type) {
    case 'conditional': {
      const taken = isTruthy(props.get('condition')) ? 'trueComponent' : 'falseComponent';
      const forced = forcedIn(parent, engineState);
      const branch = forced?.endsWith('Component') ? forced : taken;
      return toPlacements([declaredProp(definition, branch)], inner);
    }
    case 'dynamic':
      return isTruthy(props.get('isLoading'))
        ? skeletonRows(parent, definition.get('prototype'))
        : rowsOf(parent, engineState);
    case 'list': {
      const row = valueAt(children[0], 'prototype') ?? children[0];
      return isTruthy(props.get('isLoading')) ? skeletonRows(parent, row) : toPlacements(children, inner);
    }
    case 'template':
      return [instantiate(parent, engineState)];
    case 'navigation':
      return screensOf(parent, engineState);
    case 'screen':
      return definition.has('source')
        ? [include(definition.get('source'), inner, parent, engineState)]
        : toPlacements(children, inner);
    default:
      return toPlacements(children, inner);
  }
}

/** The components in a component's style. A modal's are built only while it is presented. */
export function attachmentsOf(parent: Parent, engineState: EngineState): (readonly [StyleSlot, Placement[]])[] {
  const { style, inner } = parent;
  if (style.size === 0) return [];
  const forced = style.has('modal') ? forcedIn(parent, engineState) : undefined;
  return (Object.keys(STYLE_SLOTS) as StyleSlot[]).flatMap((slot) => {
    const content = valueAt(style, ...STYLE_SLOTS[slot]);
    const components = (isList(content) ? content : [content]).filter((value) => valueAt(value, 'type') !== undefined);
    const isModal = MODALS.some((modal) => modal === slot);
    const isPresent = isModal
      ? forced === slot || isTruthy(valueAt(style, 'modal', slot, 'isPresented'))
      : components.length > 0;
    return isPresent ? [[slot, toPlacements(components, { ...inner, lazyAxis: undefined })] as const] : [];
  });
}

function forcedIn({ key, tracker }: Parent, engineState: EngineState): string | undefined {
  return tracker.read(engineState.forcedProbe(key));
}

/** Keys come from ids, so a view keeps its key wherever an edit moves it. */
function toPlacements(definitions: readonly (Value | undefined)[], site: ViewSite): Placement[] {
  const uses = new Map<string, number>();
  return definitions.filter(isDict).map((definition) => {
    const id = asString(definition.get('id')) ?? '';
    const earlier = uses.get(id) ?? 0;
    uses.set(id, earlier + 1);
    return { key: `${site.instance}/${id}${earlier > 0 ? `#${earlier}` : ''}`, definition, site };
  });
}

function rowsOf(parent: Parent, engineState: EngineState): Placement[] {
  const { key, definition, props, inner, window } = parent;
  const start = window?.start ?? 0;
  const data = asList(props.get('data'));
  const items =
    data.length === 0 && forcedIn(parent, engineState) === 'row' ? [PLACEHOLDER_ITEM] : data.slice(start, window?.end);
  spend((items.length * HEAVY_WORK) / 10);
  return items.flatMap((item, offset) => {
    const context = new Map([...inner.context, ...rowContext(item, start + offset)]);
    return toPlacements([definition.get('prototype')], { ...inner, context, instance: `${key}[${start + offset}]` });
  });
}

function skeletonRows({ key, props, inner }: Parent, row: Value | undefined): Placement[] {
  const length = Math.min(asInteger(props.get('skeletonRows')) ?? DEFAULT_SKELETON_ROWS, MAX_SKELETON_ROWS);
  const context = new Map(inner.context).set('isLoading', true);
  return Array.from({ length }, (_, index) =>
    toPlacements([row], { ...inner, context, instance: `${key}(${index})` }),
  ).flat();
}

/** The keys that an instance supplies override those of the component's own context (§4.6). */
function instantiate(parent: Parent, engineState: EngineState): Placement {
  const { key, props, inner, definition: instance, ownContext } = parent;
  const placement = include(props.get('source'), { ...inner, instance: key }, parent, engineState);
  const supplied = [...asDict(instance.get('context')).keys()].filter((name) => !TEMPLATE_KEYS.test(name));
  if (supplied.length === 0) return placement;
  return { ...placement, overrides: new Map(supplied.map((name) => [name, ownContext.get(name) ?? null])) };
}

function include(source: Value | undefined, site: ViewSite, { tracker }: Parent, engineState: EngineState): Placement {
  const name = asString(source) ?? 'its source';
  if (site.inclusions >= MAX_INCLUSIONS) throw new BudgetExceededError(`${name} includes itself without end.`);
  const loaded = engineState.load(source, site.module, tracker);
  return {
    key: `${site.instance}/`,
    definition: loaded?.definition ?? synthetic('missing', { context: new Map([['_source', name]]) }),
    site: { ...site, file: loaded?.file ?? site.file, inclusions: site.inclusions + 1 },
  };
}

/** A pushed screen loads its source when it is built, after the screens below it have updated their links. */
const screenFor = memoize(({ source }: PushedScreen) => synthetic('screen', { source }));

function screensOf({ key, definition, inner, tracker }: Parent, engineState: EngineState): Placement[] {
  const first = synthetic('screen', { children: definition.get('children') ?? [] });
  const pushed = tracker.read(engineState.stackProbe(key));
  return [
    { key: `${key}>`, definition: first, site: inner },
    ...pushed.map((screen) => ({ key: screen.site.instance, definition: screenFor(screen), site: screen.site })),
  ];
}

function synthetic(type: string, members: Readonly<Record<string, Value>>): Dict {
  return new Map(Object.entries({ type, ...members }));
}
