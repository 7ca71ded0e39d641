import type { NodeRef } from '#shared/protocol/design';
import type { CurrentPage, ElementDetailGroup, StateScope, StateSnapshot } from '#shared/protocol/inspection';

/** What the inspector needs of a running screen, whether the companion or a connected app draws it. */
export interface InspectedRun {
  state(): { scopes: StateScope[]; hostEvents: string[]; page?: CurrentPage };
  setState(scope: string, key: string, json: string): void;
  go?(address: string): void;
  sendHostEvent?(name: string, json: string): void;
  /** Forces a hidden node to be visible, without running any action. `undefined` ends that. */
  reveal?(node: NodeRef | undefined): void;
  /** Evaluates a value in a node's scope. Both are JSON text. Undefined if the node is not running. */
  evaluate?(node: NodeRef, json: string): string | undefined;
  /** Undefined if the node is not running. */
  describe?(node: NodeRef): ElementDetailGroup[] | undefined;
  /** Evaluates what was typed at the console, at a node if one is selected. */
  evaluatePrompt(input: string, node: NodeRef | undefined): { json: string } | { problem: string };
  /** Called after every action, so it must cost little for values that have not changed. */
  capture(): StateSnapshot;
  /** Triggers no action. Values that the snapshot lacks stay as they are. */
  restore(stateSnapshot: StateSnapshot): void;
}
