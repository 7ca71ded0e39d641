import { createStore, type StoreApi } from 'zustand';
import type { Appearance } from '#shared/protocol/device';
import { type DeviceState, DISCONNECTED_SETTINGS } from '../common/device/device-state';
import type { Device, Run } from '../runtimes/runtime';
import { describeDevice } from './device';

/** What the companion page draws. */
export interface ViewState extends DeviceState {
  readonly connection: 'opening' | 'open' | 'lost' | 'revoked';
  readonly run?: Run;
  /** What the json-render project is written for. */
  readonly surface?: string;
  readonly revision: number;
  readonly device: Device;
  readonly appearance: Appearance;
  readonly windowWidth: number;
  readonly isPaused: boolean;
}

export const DISCONNECTED_STATE = { ...DISCONNECTED_SETTINGS, isPaused: false } as const;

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
