import type { CallEntry } from '../../../../protocol/inspection';
import type { Dict, Value } from '../../language/value';
import type { Effects } from '../effects';
import type { StateChange } from '../module-instance';
import type { View } from '../view';
import type { World } from '../world';

/** One action about to be performed, with its input worked out. */
export interface Call {
  readonly id: string;
  readonly input: Value;
  readonly body: Dict;
  readonly view: View;
  readonly world: World;
  readonly effects: Effects;
  /** Runs actions later, on this action's behalf: on each tick of an interval, or each update of a stream. */
  readonly follow: (actions: readonly Value[], result?: Value) => void;
  /** In a call to a dependency, adds to what the inspector shows of it. */
  readonly trace?: (known: Partial<CallEntry>) => void;
}

export interface Outcome {
  /** Which chain of its `output` runs next, if any. */
  readonly branch: 'success' | 'failure' | 'neither';
  /** What the chain reads as `@{id}`. */
  readonly result?: Value;
  readonly error?: { readonly code: string; readonly message: string };
  readonly changes?: readonly StateChange[];
  /** A shared action to run, whose outcome becomes this one's. */
  readonly calls?: Dict;
}

export type Performer = (call: Call) => Outcome | Promise<Outcome>;

export function success(result: Value = null): Outcome {
  return { branch: 'success', result };
}

export function failure(code: string, message: string): Outcome {
  return { branch: 'failure', error: { code, message }, result: new Map(Object.entries({ code, message })) };
}

export function wait({ effects }: Pick<Call, 'effects'>, seconds: number): Promise<void> {
  return new Promise((resolve) => effects.later(seconds, resolve));
}
