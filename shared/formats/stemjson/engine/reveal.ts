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

/** The views from `view` down to the first that passes the test. Visible children are searched before hidden ones. */
export function viewPathTo(view: View, test: (view: View) => boolean): View[] | undefined {
  if (test(view)) return [view];
  const active = view.activeChild === undefined ? [] : view.children.slice(view.activeChild, view.activeChild + 1);
  const others = view.children.filter((child) => child !== active[0]);
  for (const child of [...active, ...others, ...[...view.attached.values()].flat()]) {
    const viewPath = viewPathTo(child, test);
    if (viewPath) return [view, ...viewPath];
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
  const viewPath = direct ?? viewPathTo(root, (view) => revealStepsOf(view, target, engineState).length > 0);
  const last = viewPath?.at(-1);
  if (!viewPath || !last) return 'unreachable';

  for (const [depth, view] of viewPath.entries()) {
    const next = viewPath[depth + 1];
    if (next && view.type === 'tab') engineState.tabs.set(view.key, next.key);
    if (next && view.type === 'navigation' && view.children.includes(next))
      engineState.popTo(view.key, view.children.indexOf(next));
  }
  if (direct) return 'shown';
  revealStepsOf(last, target, engineState)[0]?.();
  return 'closer';
}

/** The steps that open hidden content of this view (a modal, branch, row or pushed screen) containing the target. */
function revealStepsOf(view: View, target: RevealTarget, engineState: EngineState): (() => void)[] {
  const { key, type, definition, inner } = view;
  const leadsToTarget = (value: Value | undefined): boolean =>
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
  const forced = closed.filter(
    ([, content]) => content !== undefined && !built.includes(content) && leadsToTarget(content),
  );

  const { stack } = inner;
  const sources = [
    ...(type === 'link' ? [linkSource(key)] : []),
    ...pushedSourcesIn(definition.get('events'), view, engineState),
  ];
  const isOnStack = (source: string): boolean =>
    engineState.stacks.get(stack ?? '')?.some((screen) => screen.source === source) ?? false;
  const pushes = stack === undefined ? [] : sources.filter((source) => !isOnStack(source) && leadsToTarget(source));
  return [
    ...forced.map(
      ([part]) =>
        () =>
          engineState.forced.set(key, part),
    ),
    ...pushes.map((source) => () => engineState.push(stack ?? '', source, inner)),
  ];
}

/** The sources that these actions would push, evaluated in this view's scope. */
function pushedSourcesIn(
  value: Value | undefined,
  view: View,
  engineState: EngineState,
  called = new Set<string>(),
): string[] {
  const resolveString = (given: Value | undefined): string | undefined =>
    given === undefined
      ? undefined
      : asString(resolve(given, engineState.scope(view.inner.module, view.ownContext, new DependencyTracker())));
  const source = resolveString(valueAt(value, 'navigate', 'input', 'source'));
  const sharedActionId = resolveString(valueAt(value, 'template', 'input'));
  const isNew = sharedActionId !== undefined && !called.has(sharedActionId) && called.add(sharedActionId);
  const inside = [
    ...(isDict(value) ? value.values() : asList(value)),
    ...(isNew ? [view.inner.module.findAction(sharedActionId)] : []),
  ];
  return [
    ...(source === undefined ? [] : [source]),
    ...inside.flatMap((part) => pushedSourcesIn(part, view, engineState, called)),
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
