import type { Connection, ConnectOptions, SpecInfo } from './client.js';

/** Spread them into `RNDynamicUIRender`. */
export interface DynamicUiProps {
  data: unknown[];
  handlers: Record<string, unknown>;
  components: Record<string, unknown>;
}

export interface DynamicUiOptions extends Omit<ConnectOptions, 'state' | 'routes' | 'flows' | 'onSpec'> {
  /** Also called when the inspector changes the data or the selection. */
  onSpec(props: DynamicUiProps, info: SpecInfo): void;
  /** The app's functions and data, as the renderer takes them. The data shows in the State tab. */
  handlers?: Record<string, unknown>;
  components: Record<string, unknown>;
  /** React's function. With it, components can be picked and outlined on a phone. */
  createElement?: (type: never, props: never) => unknown;
}

export function connectDynamicUi(options: DynamicUiOptions): Connection;
