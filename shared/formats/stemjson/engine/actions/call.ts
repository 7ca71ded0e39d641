import type { CallEntry } from '../../../../protocol/inspection';
import type { Dict, Value } from '../../language/value';
import type { Effects } from '../effects';
import type { StateChange } from '../module-instance';
import type { View } from '../view';
import type { EngineState } from '../engine-state';

/** One action about to be performed, with its input worked out. */
export interface ActionCall {
  readonly id: string;
  readonly input: Value;
  readonly body: Dict;
  readonly view: View;
  readonly engineState: EngineState;
  readonly effects: Effects;
  /** Runs actions later, on this action's behalf: on each tick of an interval, or each update of a stream. */
  readonly follow: (actions: readonly Value[], result?: Value) => void;
  /** In a call to a dependency, adds to what the inspector shows of it. */
  readonly trace?: (known: Partial<CallEntry>) => void;
}

export interface ActionResult {
  /** Which chain of its `output` runs next, if any. */
  readonly branch: 'success' | 'failure' | 'neither';
  /** What the chain reads as `@{id}`. */
  readonly result?: Value;
  readonly error?: { readonly code: string; readonly message: string };
  readonly changes?: readonly StateChange[];
  /** A shared action to run, whose outcome becomes this one's. */
  readonly calls?: Dict;
}

export type ActionHandler = (call: ActionCall) => ActionResult | Promise<ActionResult>;

export function success(result: Value = null): ActionResult {
  return { branch: 'success', result };
}

export function failure(code: string, message: string): ActionResult {
  return { branch: 'failure', error: { code, message }, result: new Map(Object.entries({ code, message })) };
}

export function wait({ effects }: Pick<ActionCall, 'effects'>, seconds: number): Promise<void> {
  return new Promise((resolve) => effects.later(seconds, resolve));
}
