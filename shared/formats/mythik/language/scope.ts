import type { Json, JsonObject } from '../../../document/plain-json';

/** Everything that an expression can read. */
export interface MythikScope {
  readonly state: JsonObject;
  readonly tokens: JsonObject;
  /** The translations of the language in use. */
  readonly words: Json;
  /** Inside a repeat. `pointer` is the item's path in the state, if the list comes from the state. */
  readonly item?: { readonly value: Json; readonly index: number; readonly pointer?: string };
  readonly group?: {
    readonly key: Json;
    readonly index: number;
    readonly items: readonly Json[];
    readonly record?: Json;
  };
  readonly selection?: { readonly selected: boolean; readonly count: number };
  /** Inside a template. */
  readonly props?: JsonObject;
  /** Inside a `$let`. */
  readonly names?: JsonObject;
  /** Called for anything that only the app can evaluate. */
  readonly onUnknown?: (what: string) => void;
}

/** One expression, with its members evaluated on demand. */
export interface OperationCall {
  readonly scope: MythikScope;
  readonly written: JsonObject;
  readonly get: (key: string) => Json;
}
