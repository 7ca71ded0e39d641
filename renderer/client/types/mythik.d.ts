import type { Connection, ConnectOptions, SpecInfo } from './client.js';

export type Fetcher = (url: string, options?: RequestInit) => Promise<Response>;

export interface MythikAction {
  name: string;
  handler: (params: Record<string, unknown>, setState: never, getState: never) => unknown;
}

/** The parts of what `createMythik` returns that the binding uses. */
export interface MythikInstance {
  store: {
    set(path: string, value: unknown): void;
    getSnapshot(): Record<string, unknown>;
    subscribe(listener: (state: Record<string, unknown>, path: string) => void): () => void;
  };
  plugins: { getActions: () => Map<string, MythikAction> };
  updateTokens(tokens: Record<string, unknown>): void;
}

export interface MythikOptions<Drawn, Instance> extends Omit<ConnectOptions, 'state' | 'routes' | 'flows' | 'onSpec'> {
  /** What `createMythik` returns, with its primitives and plugins applied. */
  instance: Instance;
  /** Gives a screen, with its pictures resolved. For an app spec, it is the current screen. */
  onSpec(spec: Drawn, info: SpecInfo): void;
  /** Makes the requests that no mock answers. The default is `fetch`. */
  fetcher?: Fetcher;
}

export interface MythikConnection<Instance> extends Connection {
  /** Spread them into `MythikRenderer`. */
  rendererProps: {
    instance: Instance;
    fetcher: Fetcher;
    emitElementIds: boolean;
    onSpecRuntimeMount(runtime: unknown): void;
  };
}

export function connectMythik<Drawn = unknown, Instance extends MythikInstance = MythikInstance>(
  options: MythikOptions<Drawn, Instance>,
): MythikConnection<Instance>;
