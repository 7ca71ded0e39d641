import { resolve } from '../language/evaluate';
import { asList, asString, isDict, isList, type Value, valueAt } from '../language/value';
import { MODALS, STYLE_SLOTS } from '../style-slots';
import { declaredProp } from './context';
import { DependencyTracker } from './dependency-tracker';
import type { View } from './view';
import { linkSource, type EngineState } from './engine-state';

export interface RevealTarget {
  readonly file: string;
  readonly id: string;
}

/** The views from `view` down to the first that passes the test. What shows is tried before what is hidden. */
export function viewPathTo(view: View, test: (view: View) => boolean): View[] | undefined {
  if (test(view)) return [view];
  const active = view.activeChild === undefined ? [] : view.children.slice(view.activeChild, view.activeChild + 1);
  const others = view.children.filter((child) => child !== active[0]);
  for (const child of [...active, ...others, ...[...view.attached.values()].flat()]) {
    const trail = viewPathTo(child, test);
    if (trail) return [view, ...trail];
  }
  return undefined;
}

export function isTarget({ id, site }: View, target: RevealTarget): boolean {
  return id === target.id && site.file === target.file;
}

/**
 * Takes one step towards showing a component: chooses a tab, pops or pushes a screen, or forces a branch, a modal or a
 * row open. No action runs and no state changes.
 */
export function stepTowards(
  target: RevealTarget,
  root: View,
  engineState: EngineState,
): 'shown' | 'closer' | 'unreachable' {
  const direct = viewPathTo(root, (view) => isTarget(view, target));
  const trail = direct ?? viewPathTo(root, (view) => doorsOf(view, target, engineState).length > 0);
  const last = trail?.at(-1);
  if (!trail || !last) return 'unreachable';

  for (const [depth, view] of trail.entries()) {
    const next = trail[depth + 1];
    if (next && view.type === 'tab') engineState.tabs.set(view.key, next.key);
    if (next && view.type === 'navigation' && view.children.includes(next))
      engineState.popTo(view.key, view.children.indexOf(next));
  }
  if (direct) return 'shown';
  doorsOf(last, target, engineState)[0]?.();
  return 'closer';
}

/** The ways that this view has of showing something more, where that leads to the target. */
function doorsOf(view: View, target: RevealTarget, engineState: EngineState): (() => void)[] {
  const { key, type, definition, inner } = view;
  const leads = (value: Value | undefined): boolean =>
    leadsTo(target, value, view.site.file, view, engineState, new Set());
  const built = [...view.children, ...[...view.attached.values()].flat()].map((child) => child.definition as Value);

  const closed: [string, Value | undefined][] = [
    ...MODALS.filter((modal) => !view.attached.has(modal)).map((modal): [string, Value | undefined] => [
      modal,
      valueAt(definition, 'style', ...STYLE_SLOTS[modal]),
    ]),
    ...(type === 'conditional' ? ['trueComponent', 'falseComponent'] : []).map(
      (branch): [string, Value | undefined] => [branch, declaredProp(definition, branch)],
    ),
    ['row', type === 'dynamic' ? definition.get('prototype') : undefined],
  ];
  const forced = closed.filter(([, content]) => content !== undefined && !built.includes(content) && leads(content));

  const { stack } = inner;
  const sources = [
    ...(type === 'link' ? [linkSource(key)] : []),
    ...pushesIn(definition.get('events'), view, engineState),
  ];
  const isOnStack = (source: string): boolean =>
    engineState.stacks.get(stack ?? '')?.some((screen) => screen.source === source) ?? false;
  const pushes = stack === undefined ? [] : sources.filter((source) => !isOnStack(source) && leads(source));
  return [
    ...forced.map(
      ([part]) =>
        () =>
          engineState.forced.set(key, part),
    ),
    ...pushes.map((source) => () => engineState.push(stack ?? '', source, inner)),
  ];
}

/** The sources that these actions would push, as they work out for this view. */
function pushesIn(
  value: Value | undefined,
  view: View,
  engineState: EngineState,
  called = new Set<string>(),
): string[] {
  const work = (given: Value | undefined): string | undefined =>
    given === undefined
      ? undefined
      : asString(resolve(given, engineState.scope(view.inner.module, view.ownContext, new DependencyTracker())));
  const source = work(valueAt(value, 'navigate', 'input', 'source'));
  const shared = work(valueAt(value, 'template', 'input'));
  const isNew = shared !== undefined && !called.has(shared) && called.add(shared);
  const inside = [
    ...(isDict(value) ? value.values() : asList(value)),
    ...(isNew ? [view.inner.module.findAction(shared)] : []),
  ];
  return [
    ...(source === undefined ? [] : [source]),
    ...inside.flatMap((part) => pushesIn(part, view, engineState, called)),
  ];
}

function leadsTo(
  target: RevealTarget,
  value: Value | undefined,
  file: string,
  view: View,
  engineState: EngineState,
  seen: Set<string>,
): boolean {
  if (typeof value === 'string') {
    const loaded = seen.has(value) ? undefined : engineState.load(value, view.inner.module, new DependencyTracker());
    return loaded !== undefined && leadsTo(target, loaded.definition, loaded.file, view, engineState, seen.add(value));
  }
  if (isDict(value) && file === target.file && value.has('type') && value.get('id') === target.id) return true;
  const parts = isDict(value) ? [...value.values()] : isList(value) && value;
  return (parts || []).some((part) => leadsTo(target, part, file, view, engineState, seen));
}
