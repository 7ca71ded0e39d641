import type { FlowRequest } from '#shared/protocol/flows';
import type { CallEntry } from '#shared/protocol/inspection';
import type { DeviceStore } from '../common/device/device-state';
import type { Send } from '../common/device/link';
import type { ConnectOptions, FlowStep } from './types/client';

/** What the client gives to flows.js, which is a separate file so that the client stays small. */
export interface FlowContext extends Pick<ConnectOptions, 'performStep'> {
  readonly send: Send;
  readonly viewState: DeviceStore;
  readonly entry: () => string;
  readonly fileOf: (id: string) => string;
  /** `locale` is the flow's, and is absent when the flow has ended. */
  readonly onChange: (locale: string | undefined) => void;
}

export interface AppFlows {
  readonly isActive: () => boolean;
  readonly handleMessage: (request: FlowRequest) => void;
  readonly recordCall: (call: CallEntry) => CallEntry;
  readonly recordStep: (step: FlowStep) => void;
}
