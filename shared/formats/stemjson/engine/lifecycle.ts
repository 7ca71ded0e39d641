import { memoize } from '../../../util/memoize';
import { asList, asString, isDict, isEqual, type List, type Value, valueAt } from '../language/value';
import { handles, type View } from './view';

/** A view that has running state, or handles a lifecycle or app event. */
export interface MountedView {
  readonly view: View;
  /** False behind another tab or under a pushed screen. */
  readonly isShown: boolean;
}

export interface Trigger {
  readonly view: View;
  readonly event: string;
  readonly actions: List;
  /** The state key that changed, or the name of the app's event. */
  readonly name?: string;
  /** What the app sent with its event. */
  readonly payload?: Value;
}

const STATEFUL_TYPES = new Set(['module', 'navigation', 'tab']);
const WATCHED_EVENTS = ['onAppear', 'onDisappear', 'onChange', 'onRotate', 'onCustom'];

export const mountedViewsIn = memoize((view: View): readonly MountedView[] => {
  const isWatched =
    STATEFUL_TYPES.has(view.type) || view.window || WATCHED_EVENTS.some((event) => handles(view, event));
  const inChildren = view.children.flatMap((child, index) => {
    const mountedViews = mountedViewsIn(child);
    const isCovered = view.activeChild !== undefined && view.activeChild !== index;
    return isCovered ? mountedViews.map((mounted) => ({ ...mounted, isShown: false })) : mountedViews;
  });
  const descendants = [...inChildren, ...[...view.attached.values()].flat().flatMap(mountedViewsIn)];
  return isWatched ? [{ view, isShown: true }, ...descendants] : descendants;
});

export function hostEventsIn(mountedViews: readonly MountedView[]): (Trigger & { name: string })[] {
  return mountedViews.flatMap(({ view }) => {
    const handler = valueAt(view.definition, 'events', 'onCustom');
    const name = asString(valueAt(handler, 'name'));
    return name === undefined ? [] : [{ view, event: 'onCustom', name, actions: asList(valueAt(handler, 'actions')) }];
  });
}

export function triggerFor(view: View, event: string): Trigger {
  return { view, event, actions: asList(valueAt(view.definition, 'events', event)) };
}

/** Compares each view tree with the previous one, and returns the handlers to run. */
export class Lifecycle {
  readonly #visible = new Map<string, View>();
  #observed = new Map<string, Value>();

  /** Returns a test for whether a view has left the tree. A row that only scrolled out of a lazy list has not. */
  static absentFrom(mountedViews: readonly MountedView[]): (key: string) => boolean {
    const present = new Set(mountedViews.map(({ view }) => view.key));
    const lists = mountedViews.map(({ view }) => view).filter(({ window }) => window);
    const isScrolledAway = (key: string, { key: list, window }: View): boolean => {
      const row = key.startsWith(`${list}[`) ? parseInt(key.slice(list.length + 1)) : NaN;
      return window !== undefined && row < window.total && (row < window.start || row >= window.end);
    };
    return (key) => !present.has(key) && !lists.some((list) => isScrolledAway(key, list));
  }

  advance(mountedViews: readonly MountedView[]): Trigger[] {
    const visible = mountedViews.filter(({ isShown }) => isShown);
    const isRemoved = Lifecycle.absentFrom(visible);
    const disappeared = [...this.#visible.values()].filter(({ key }) => isRemoved(key));
    const appeared = visible.map(({ view }) => view).filter(({ key }) => !this.#visible.has(key));
    for (const { key } of disappeared) this.#visible.delete(key);
    for (const { view } of visible) this.#visible.set(view.key, view);

    return [
      ...disappeared.map((view) => triggerFor(view, 'onDisappear')),
      ...appeared.map((view) => triggerFor(view, 'onAppear')),
      ...this.#changes(mountedViews),
    ].filter(({ actions }) => actions.length > 0);
  }

  #changes(mountedViews: readonly MountedView[]): Trigger[] {
    const before = this.#observed;
    this.#observed = new Map();
    return mountedViews.flatMap(({ view }) =>
      observersOf(view).flatMap(({ observed, actions }) => {
        const watch = JSON.stringify([view.key, observed]);
        const value = view.inner.module.get(observed);
        this.#observed.set(watch, value);
        const hasChanged = before.has(watch) && !isEqual(before.get(watch), value);
        return hasChanged ? [{ view, event: 'onChange', name: observed, actions }] : [];
      }),
    );
  }
}

function observersOf(view: View): { observed: string; actions: List }[] {
  const handler = valueAt(view.definition, 'events', 'onChange');
  return (isDict(handler) ? [handler] : asList(handler)).flatMap((observer) => {
    const observed = asString(valueAt(observer, 'observed'));
    return observed === undefined ? [] : [{ observed, actions: asList(valueAt(observer, 'actions')) }];
  });
}
