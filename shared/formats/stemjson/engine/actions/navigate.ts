import { toJson } from '../../language/json';
import { asString, type Value, valueAt } from '../../language/value';
import { isOpenable } from '../../sources';
import { DependencyTracker } from '../dependency-tracker';
import type { EngineState } from '../engine-state';
import { type ActionCall, failure, type ActionResult } from './call';

export function navigate({ input, view, engineState, effects }: ActionCall): ActionResult {
  const { stack, module } = view.inner;
  const operation = valueAt(input, 'operation') ?? null;

  if (operation === 'open') {
    const url = asString(valueAt(input, 'url')) ?? '';
    if (!isOpenable(url)) return failure('invalidURL', `“${url}” is not a web, mail or phone address.`);
    effects.announce('Opens outside the app', url);
    return { branch: 'success' };
  }
  if (operation !== 'push' && operation !== 'pop' && operation !== 'popToRoot') {
    return failure('unknown', `There is no operation ${toJson(operation)}.`);
  }
  if (stack === undefined) return failure('unknown', 'There is no navigation component around this action.');

  if (operation === 'push') {
    const source = asString(valueAt(input, 'source')) ?? '';
    if (!engineState.load(source, module, new DependencyTracker()))
      return failure('notFound', `“${source}” is not in this module.`);
    engineState.push(stack, source, view.inner);
    return { branch: 'success' };
  }
  engineState.popTo(
    stack,
    operation === 'popToRoot' ? 0 : screensBefore(valueAt(input, 'moduleId'), stack, engineState),
  );
  return { branch: 'neither' };
}

/** Popping to a module also removes that module's screen. Without a module id, only the top screen is removed. */
function screensBefore(moduleId: Value | undefined, stack: string, engineState: EngineState): number {
  const screens = engineState.stacks.get(stack) ?? [];
  return screens.findLastIndex(({ source, site }) => {
    return (
      moduleId !== undefined &&
      engineState.load(source, site.module, new DependencyTracker())?.definition.get('id') === moduleId
    );
  });
}
