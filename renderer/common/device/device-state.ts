import type { NodeRef } from '#shared/protocol/design';
import type { InspectedRun } from './inspected-run';

/** What the editor sets on a device. */
export interface EditorSettings {
  readonly mode: 'design' | 'play';
  readonly isPicking: boolean;
  readonly selected: NodeRef | null;
  readonly alsoSelected: readonly NodeRef[];
  readonly shortcuts: readonly string[];
}

export interface DeviceState extends EditorSettings {
  readonly run?: InspectedRun;
  /** The message that shows while nothing is running. */
  readonly idleMessage?: string;
  /** Why the run has stopped. Cleared when it recovers. */
  readonly fault?: string;
}

export interface DeviceStore {
  getState(): DeviceState;
  setState(change: Partial<EditorSettings>): void;
}

/** The settings that are reset on disconnecting, since only an editor could turn them off. */
export const DISCONNECTED_SETTINGS = { mode: 'play', isPicking: false, selected: null, alsoSelected: [] } as const;
