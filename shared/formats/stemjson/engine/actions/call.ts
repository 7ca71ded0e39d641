import type { CallEntry } from '../../../../protocol/inspection';
import type { Dict, Value } from '../../language/value';
import type { Effects } from '../effects';
import type { StateChange } from '../module-instance';
import type { View } from '../view';
import type { EngineState } from '../engine-state';

/** An action that is about to run, with its input evaluated. */
export interface ActionCall {
  readonly id: string;
  readonly input: Value;
  readonly body: Dict;
  readonly view: View;
  readonly engineState: EngineState;
  readonly effects: Effects;
  /** Runs follow-up actions for this action: on each tick of an interval, or each update of a stream. */
  readonly follow: (actions: readonly Value[], result?: Value) => void;
  /** During a call to a dependency, adds details to its entry in the inspector. */
  readonly trace?: (known: Partial<CallEntry>) => void;
}

export interface ActionResult {
  /** Which chain of its `output` runs next, if any. */
  readonly branch: 'success' | 'failure' | 'neither';
  /** What the chain reads as `@{id}`. */
  readonly result?: Value;
  readonly error?: { readonly code: string; readonly message: string };
  readonly changes?: readonly StateChange[];
  /** A shared action to run next. Its result becomes this action's result. */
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
