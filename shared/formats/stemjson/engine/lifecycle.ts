import { memoize } from '../../../document/memoize';
import { asList, asString, isDict, isEqual, type List, type Value, valueAt } from '../language/value';
import { handles, type View } from './view';

/** A view that holds running state or waits for an event that no user sends. */
export interface Presence {
  readonly view: View;
  /** False behind another tab or under a pushed screen. */
  readonly isShown: boolean;
}

export interface Trigger {
  readonly view: View;
  readonly event: string;
  readonly actions: List;
}

const STATEFUL_TYPES = new Set(['module', 'navigation', 'tab']);
const WATCHED_EVENTS = ['onAppear', 'onDisappear', 'onChange'];

export const presencesIn = memoize((view: View): readonly Presence[] => {
  const isWatched = STATEFUL_TYPES.has(view.type) || WATCHED_EVENTS.some((event) => handles(view, event));
  const below = view.children.flatMap((child, index) => {
    const presences = presencesIn(child);
    const isCovered = view.activeChild !== undefined && view.activeChild !== index;
    return isCovered ? presences.map((presence) => ({ ...presence, isShown: false })) : presences;
  });
  return isWatched ? [{ view, isShown: true }, ...below] : below;
});

export function triggerFor(view: View, event: string): Trigger {
  return { view, event, actions: asList(valueAt(view.definition, 'events', event)) };
}

/** Compares each tree of views with the one before it, and says which handlers are due. */
export class Lifecycle {
  #shown = new Map<string, View>();
  #observed = new Map<string, Value>();

  advance(presences: readonly Presence[]): Trigger[] {
    const before = this.#shown;
    const shown = new Map(presences.filter(({ isShown }) => isShown).map(({ view }) => [view.key, view]));
    this.#shown = shown;

    const gone = [...before.values()].filter(({ key }) => !shown.has(key));
    const arrived = [...shown.values()].filter(({ key }) => !before.has(key));
    return [
      ...gone.map((view) => triggerFor(view, 'onDisappear')),
      ...arrived.map((view) => triggerFor(view, 'onAppear')),
      ...this.#changes(presences),
    ].filter(({ actions }) => actions.length > 0);
  }

  #changes(presences: readonly Presence[]): Trigger[] {
    const before = this.#observed;
    this.#observed = new Map();
    return presences.flatMap(({ view }) =>
      observersOf(view).flatMap(({ observed, actions }) => {
        const watch = JSON.stringify([view.key, observed]);
        const value = view.inner.module.get(observed);
        this.#observed.set(watch, value);
        return before.has(watch) && !isEqual(before.get(watch), value) ? [{ view, event: 'onChange', actions }] : [];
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
