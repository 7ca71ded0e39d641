import type { Entry, JsonNode } from '../json-tree';
import type { Lock } from '../locks';
import type { TextRange } from '../text-change';

/**
 * A property, an item or a spread as it is written, with any `as const` after it. Offsets count from the container's
 * bracket. A spread can give any number of entries, and a later key can hide an earlier one.
 */
export interface Member extends TextRange {
  readonly entries: readonly Entry[];
  /** Present if the member as a whole is code. */
  readonly lock?: Lock;
}

export const MEMBERS = new WeakMap<JsonNode, readonly Member[]>();
