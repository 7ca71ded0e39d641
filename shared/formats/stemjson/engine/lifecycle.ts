import { memoize } from '../../../util/memoize';
import { asList, asString, isDict, isEqual, type List, type Value, valueAt } from '../language/value';
import { handles, type View } from './view';

/** A view that holds running state or waits for an event that no user sends. */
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

export const presencesIn = memoize((view: View): readonly MountedView[] => {
  const isWatched =
    STATEFUL_TYPES.has(view.type) || view.window || WATCHED_EVENTS.some((event) => handles(view, event));
  const inChildren = view.children.flatMap((child, index) => {
    const presences = presencesIn(child);
    const isCovered = view.activeChild !== undefined && view.activeChild !== index;
    return isCovered ? presences.map((presence) => ({ ...presence, isShown: false })) : presences;
  });
  const below = [...inChildren, ...[...view.attached.values()].flat().flatMap(presencesIn)];
  return isWatched ? [{ view, isShown: true }, ...below] : below;
});

export function hostEventsIn(presences: readonly MountedView[]): (Trigger & { name: string })[] {
  return presences.flatMap(({ view }) => {
    const handler = valueAt(view.definition, 'events', 'onCustom');
    const name = asString(valueAt(handler, 'name'));
    return name === undefined ? [] : [{ view, event: 'onCustom', name, actions: asList(valueAt(handler, 'actions')) }];
  });
}

export function triggerFor(view: View, event: string): Trigger {
  return { view, event, actions: asList(valueAt(view.definition, 'events', event)) };
}

/** Compares each tree of views with the one before it, and says which handlers are due. */
export class Lifecycle {
  readonly #shown = new Map<string, View>();
  #observed = new Map<string, Value>();

  /** Tells whether a view has left the tree. A row that has only scrolled out of a lazy list has not. */
  static absentFrom(presences: readonly MountedView[]): (key: string) => boolean {
    const present = new Set(presences.map(({ view }) => view.key));
    const lists = presences.map(({ view }) => view).filter(({ window }) => window);
    const isScrolledAway = (key: string, { key: list, window }: View): boolean => {
      const row = key.startsWith(`${list}[`) ? parseInt(key.slice(list.length + 1)) : NaN;
      return window !== undefined && row < window.total && (row < window.start || row >= window.end);
    };
    return (key) => !present.has(key) && !lists.some((list) => isScrolledAway(key, list));
  }

  advance(presences: readonly MountedView[]): Trigger[] {
    const showing = presences.filter(({ isShown }) => isShown);
    const hasGone = Lifecycle.absentFrom(showing);
    const gone = [...this.#shown.values()].filter(({ key }) => hasGone(key));
    const arrived = showing.map(({ view }) => view).filter(({ key }) => !this.#shown.has(key));
    for (const { key } of gone) this.#shown.delete(key);
    for (const { view } of showing) this.#shown.set(view.key, view);

    return [
      ...gone.map((view) => triggerFor(view, 'onDisappear')),
      ...arrived.map((view) => triggerFor(view, 'onAppear')),
      ...this.#changes(presences),
    ].filter(({ actions }) => actions.length > 0);
  }

  #changes(presences: readonly MountedView[]): Trigger[] {
    const before = this.#observed;
    this.#observed = new Map();
    return presences.flatMap(({ view }) =>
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
