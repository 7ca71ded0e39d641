/** `closed` means that Tendril has no project open. After `lost` the client keeps trying, and after `revoked` it does not. */
export type Status = 'off' | 'connecting' | 'connected' | 'closed' | 'paused' | 'lost' | 'revoked';

export interface SpecInfo {
  format: string;
  file: string;
  revision: number;
  /** True for the first spec, another project, Restart and the start of a flow. Reset the state. */
  isRestart: boolean;
  /** Every JSON file of the project, by path. */
  files: Record<string, unknown>;
}

export interface ProjectInfo {
  name: string;
  format: string;
  /** What a json-render spec is written for, such as `web`, `native` or `email`. */
  surface?: string;
}

export interface StateHooks {
  get(): object;
  /** `pointer` is a JSON Pointer, such as `/form/name`. */
  set(pointer: string, value: unknown): void;
  /** Restores a snapshot. Without it, `set` is called for each top-level key that differs. */
  replace?(state: object): void;
  subscribe(listener: () => void): () => void;
}

/** For an app with several pages or screens. */
export interface RouteHooks {
  /** The current address, and other addresses to offer. */
  get(): { address: string; title: string; others: string[] } | undefined;
  go(address: string): void;
}

/** A step of a flow, as its file stores it, such as `{ do: 'tap', node: 'save' }`. */
export interface FlowStep {
  do: string;
  node?: string;
  text?: string;
  [field: string]: unknown;
}

export interface StepFailure {
  expected: string;
  actual: string;
}

export interface Catalog {
  components: {
    type: string;
    description?: string;
    /** A JSON Schema. */
    props?: Record<string, unknown>;
    slots?: string[];
    events?: string[];
    example?: Record<string, unknown>;
  }[];
  actions: { type: string; description?: string; params: Record<string, unknown> }[];
  functions?: string[];
  handlers?: string[];
  directives?: string[];
  checks?: string[];
  platform?: 'web' | 'native' | 'email' | 'pdf' | 'image';
  prompt?: string;
}

export interface ConnectOptions {
  /** The companion address. Without it: the editor around this frame, or `?tendril=` in the page's address. */
  url?: string;
  onSpec(spec: unknown, info: SpecInfo): void;
  onStatus?(status: Status): void;
  /** Called before `onSpec` when a project arrives, even one that the app cannot draw. */
  onProject?(project: ProjectInfo): void;
  /** By default, false in production builds. */
  enabled?: boolean;
  /** The name in Tendril's device list. */
  name?: string;
  device?: { model?: string; screen?: { width: number; height: number }; locale?: string };
  /** Gives the device's own address. Store it, and pass it as `url` from then on. */
  onPaired?(url: string): void;
  state?: StateHooks;
  routes?: RouteHooks;
  /** The export of flows.js. Without it, flows cannot be recorded or replayed. */
  flows?: (context: never) => object;
  /** The file that a node is in, if that is not the entry file. */
  fileOf?(id: string): string | undefined;
  /** Sent to the editor when this page is the canvas. */
  catalog?: Catalog;
  /** For an app with no DOM, which draws its own outlines. While `isPicking`, a tap should only call `pick`. */
  onInspect?(view: { isPicking: boolean; selected: string[] }): void;
  /** Called when the editor selects a node that may be on another page. */
  onReveal?(id: string): void;
  onAppearance?(appearance: { colorScheme?: 'light' | 'dark'; locale?: string; textScale?: number }): void;
  /**
   * For an app with no DOM. Performs a `tap`, `hold`, `type`, `key`, `swipe`, `scroll` or `check-text` step. After a
   * failure it is called again, for up to 5 seconds.
   */
  performStep?: (step: FlowStep) => StepFailure | void | Promise<StepFailure | void>;
}

export interface LoggedAction {
  node?: string;
  event?: string;
  name: string;
  /** What the action acts on, such as a state path. */
  target?: string;
  input?: unknown;
  error?: string;
}

/** What else a mock can match. The default operation is `call`. */
export interface CallRequest {
  operation: string;
  target?: string;
}

export interface Connection {
  /** The address of a project's picture. Any other string comes back unchanged. */
  assetUrl(path: string): string;
  /** For an app with no DOM. Selects the node in the editor. */
  pick(id: string): void;
  /** Call it after the action. The entry lists the state that has changed since the previous one. */
  logAction(action: LoggedAction): void;
  log(level: 'note' | 'warning' | 'error', text: string): void;
  /** Answers from the project's mock for `name`, or else from `real`. Rejects if either fails. */
  call<T>(name: string, input: unknown, real?: () => T | Promise<T>, request?: CallRequest): Promise<T | undefined>;
  /** For an app with no DOM. Adds a step to the flow that is being recorded, if any. */
  recordStep(step: FlowStep): void;
  /** Disconnects, and removes everything that the client added to the page. */
  close(): void;
}

/** Throws if `url` is not a companion address. */
export function connect(options: ConnectOptions): Connection;

/** Exchanges the short code that Tendril shows for a companion address. */
export function pair(hostAddress: string, shortCode: string): Promise<string>;
