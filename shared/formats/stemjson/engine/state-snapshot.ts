import { z } from 'zod';
import { memoize } from '../../../util/memoize';
import { readMessage } from '../../../protocol/common';
import type { StateValue, StateSnapshot } from '../../../protocol/inspection';
import { StateReporter } from '../../kit/state-report';
import { toJson, valueOfJson } from '../language/json';
import { asDict, asNumber, dateFromSeconds, type Value } from '../language/value';
import type { ModuleInstance } from './module-instance';
import type { PushedScreen, EngineState } from './engine-state';

/** Module keys start with a slash, so they cannot clash with these. The outermost module's key is empty. */
const ROOT = 'root';
const TABS = 'tabs';
const STACKS = 'screens';

const axis = z.enum(['x', 'y']).optional();
const savedScreens = z.array(
  z.object({
    source: z.string(),
    instance: z.string(),
    file: z.string(),
    module: z.string().optional(),
    context: z.string(),
    scrollAxis: axis,
    lazyAxis: axis,
  }),
);

const jsonOfObject = memoize((value: Value & object) => toJson(value));

/** A snapshot is taken after every action, so the JSON of unchanged objects is cached. */
export function stateValueJson(value: Value): string {
  return typeof value === 'object' && value !== null ? jsonOfObject(value) : toJson(value);
}

export const stateReporter = new StateReporter(stateValueJson);

export function stateEntries(module: ModuleInstance): [string, Value][] {
  return Array.from(module.declared.keys(), (key) => [key, module.get(key)]);
}

export function captureSnapshot(
  engineState: EngineState,
  modules: readonly { key: string; module: ModuleInstance }[],
): StateSnapshot {
  const keyOf = (module: ModuleInstance): string | undefined => modules.find((it) => it.module === module)?.key;
  const saveScreen = ({ source, site }: PushedScreen): z.infer<typeof savedScreens>[number] => {
    const { instance, file, module, context, scrollAxis, lazyAxis } = site;
    return { source, instance, file, module: keyOf(module), context: stateValueJson(context), scrollAxis, lazyAxis };
  };
  const stacks = [...engineState.stacks].filter(([, screens]) => screens.length > 0);
  return [
    ...modules.flatMap(({ key, module }) => stateReporter.snapshot(key || ROOT, stateEntries(module))),
    ...Array.from(engineState.tabs, ([key, tab]) => ({ scope: TABS, key, json: JSON.stringify(tab) })),
    ...stacks.map(([key, screens]) => ({ scope: STACKS, key, json: JSON.stringify(screens.map(saveScreen)) })),
  ];
}

/** Restores the tabs and the pushed screens. `hostModule` is used for a screen whose module the snapshot omits. */
export function restoreNavigation(
  engineState: EngineState,
  stateSnapshot: StateSnapshot,
  hostModule: ModuleInstance,
): void {
  const valuesInScope = (name: string): StateValue[] => stateSnapshot.filter(({ scope }) => scope === name);
  engineState.tabs.clear();
  for (const { key, json } of valuesInScope(TABS)) engineState.tabs.set(key, readMessage(z.string(), json) ?? '');

  const before = new Map(engineState.stacks);
  engineState.stacks.clear();
  for (const { key: stack, json } of valuesInScope(STACKS)) {
    const screens = (readMessage(savedScreens, json) ?? []).map(({ source, module, context, ...rest }, depth) => {
      const current = before.get(stack)?.[depth];
      const isSame = current?.source === source && current.site.instance === rest.instance;
      if (isSame && stateValueJson(current.site.context) === context) return current;
      const owner = module === undefined ? hostModule : engineState.moduleAt(module);
      return { source, site: { ...rest, stack, module: owner, context: asDict(valueOfJson(context)), inclusions: 0 } };
    });
    engineState.stacks.set(stack, screens);
  }
}

/** Restores the state of the running modules. Returns true if anything changed, which may mount other modules. */
export function restoreState(engineState: EngineState, stateSnapshot: StateSnapshot): boolean {
  const changes = stateSnapshot.flatMap(({ scope, key, json }) => {
    const module = engineState.modules.get(scope === ROOT ? '' : scope);
    const current = module?.get(key) ?? null;
    const value = module && stateValueJson(current) !== json ? valueOfJson(json) : undefined;
    if (!module || value === undefined) return [];
    const seconds = current instanceof Date ? asNumber(value) : undefined;
    return module.merge(new Map([[key, seconds === undefined ? value : dateFromSeconds(seconds)]]));
  });
  return changes.length > 0;
}
