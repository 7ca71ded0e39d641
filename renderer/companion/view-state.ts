import { createStore, type StoreApi } from 'zustand';
import type { NodeRef } from '#shared/protocol/design';
import type { Appearance } from '#shared/protocol/device';
import type { Device, Run } from '../runtimes/runtime';
import { describeDevice } from './device';

/** What the companion page draws. */
export interface ViewState {
  readonly connection: 'opening' | 'open' | 'lost' | 'revoked';
  readonly run?: Run;
  /** The message that shows while nothing is running. */
  readonly idleMessage?: string;
  /** Why the run has stopped. Cleared when it recovers. */
  readonly fault?: string;
  readonly revision: number;
  readonly device: Device;
  readonly appearance: Appearance;
  readonly windowWidth: number;
  readonly mode: 'design' | 'play';
  readonly isPicking: boolean;
  readonly isPaused: boolean;
  readonly selected: NodeRef | null;
  readonly alsoSelected: readonly NodeRef[];
  readonly shortcuts: readonly string[];
}

/** The settings that are reset on disconnecting, since only an editor could turn them off. */
export const DISCONNECTED_STATE = {
  mode: 'play',
  isPicking: false,
  isPaused: false,
  selected: null,
  alsoSelected: [],
} as const;

export function createViewState(): StoreApi<ViewState> {
  return createStore<ViewState>(() => ({
    ...DISCONNECTED_STATE,
    connection: 'opening',
    revision: 0,
    device: describeDevice({}),
    appearance: {},
    windowWidth: window.innerWidth,
    shortcuts: [],
  }));
}
