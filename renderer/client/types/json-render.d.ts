import type { Connection, ConnectOptions, SpecInfo } from './client.js';

export interface Spec {
  root: string;
  elements: Record<string, { id: string; type: string; props: Record<string, unknown>; children: string[] }>;
  state?: Record<string, unknown>;
}

/** json-render's `StateStore`. */
export interface StateStore {
  get: (path: string) => unknown;
  set: (path: string, value: unknown) => void;
  update: (updates: Record<string, unknown>) => void;
  getSnapshot: () => Record<string, unknown>;
  getServerSnapshot: () => Record<string, unknown>;
  subscribe: (listener: () => void) => () => void;
}

export interface ActionObserver {
  onDispatch(action: {
    id: string;
    name: string;
    params?: Record<string, unknown>;
    /** What ran the action, if the caller knows. */
    source?: { node: string; event: string };
  }): void;
  onSettle(action: { id: string; error?: unknown }): void;
}

export interface JsonRenderOptions<Drawn = Spec> extends Omit<
  ConnectOptions,
  'state' | 'routes' | 'catalog' | 'onSpec'
> {
  /** The spec is flat, has no cycles or missing children, and has its pictures resolved. */
  onSpec(spec: Drawn, info: SpecInfo): void;
  /** What `defineCatalog` returns. */
  catalog?: unknown;
  /** Zod's function, for schemas that have no such method. */
  toJSONSchema?: (schema: never, options: never) => unknown;
  /** The app's action handlers, or the `handlers` function that `defineRegistry` returns. */
  handlers?: Record<string, (params: never) => unknown> | ((getSetState: never, getState: never) => object);
  /** The state that the app starts with. The spec's state goes over it. */
  initialState?: Record<string, unknown>;
  /** `import * as core from '@json-render/core'`. The renderer then tags its nodes, and reports its built-in actions. */
  core?: {
    markDevtoolsActive?(): () => void;
    registerActionObserver?(observer: ActionObserver): () => void;
  };
}

export interface JsonRenderConnection extends Connection {
  /** Pass it to the provider. It starts from the spec's state, and keeps running values across edits. */
  store: StateStore;
  /** Pass them to the provider. They are logged, and mocks answer them. */
  handlers: Record<string, (params: Record<string, unknown>) => Promise<unknown>>;
  /** Opens a route of a Next.js app spec. Pass it to the provider. */
  navigate: (address: string) => void;
}

export function connectJsonRender<Drawn = Spec>(options: JsonRenderOptions<Drawn>): JsonRenderConnection;

/** Tags what each component draws, so that it can be picked. Takes React's `createElement` or Vue's `h`. */
export function tagRegistry<Registry extends object>(
  registry: Registry,
  createElement: (type: never, props: never, children: never) => unknown,
): Registry;
