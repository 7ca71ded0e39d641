import type { Dict, Value } from './value';

/** What the device and the clock contribute. Nothing else in the language reads the outside world. */
export interface Environment {
  /** A BCP 47 tag, such as `en-US`. */
  readonly locale: string;
  readonly width: number;
  readonly height: number;
  readonly platform: 'ios' | 'android';
  readonly now: () => Date;
  readonly random: () => number;
}

/** Everything that a value can refer to. */
export interface Scope {
  readonly environment: Environment;
  readonly context: Dict;
  readonly state: (key: string) => Value;
  readonly translate: (key: string) => string | undefined;
  /** Inside a filter, the element whose keys the bare names read. */
  readonly element?: Value;
  /** How many `cast(…, 'expression')` calls enclose this evaluation. */
  readonly indirections?: number;
}

export const DEFAULT_ENVIRONMENT: Environment = {
  locale: 'en-US',
  width: 393,
  height: 852,
  platform: 'ios',
  now: () => new Date(),
  random: () => Math.random(),
};

export function withContext(scope: Scope, added: Iterable<readonly [string, Value]>): Scope {
  return { ...scope, context: new Map([...scope.context, ...added]) };
}
