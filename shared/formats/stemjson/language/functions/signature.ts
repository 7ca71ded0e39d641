import type { Scope } from '../scope';
import type { List, Value } from '../value';

export interface CallScope extends Scope {
  /** Evaluates a string as an expression, in the caller's scope. */
  readonly evaluateText: (source: string) => Value;
}

/** An argument of the wrong type gives none, never an error. */
export type BuiltIn = (args: List, scope: CallScope) => Value | undefined;

export type BuiltIns = Readonly<Record<string, BuiltIn>>;
