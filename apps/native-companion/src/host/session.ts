import type { Spec } from '@json-render/core';
import { createStandardActionHandlers } from '@json-render/react-native';
import { Appearance } from 'react-native';
import {
  type ActionObserver,
  connectJsonRender,
  type JsonRenderConnection,
  type ProjectInfo,
  type Status,
} from '../client';
import { type Inspection, NOT_INSPECTED } from '../spec/inspection';
import { hostOf, remotePictureUrl } from './address';
import { describeDevice } from './device';
import { forgetHost, saveHost } from './saved-host';

export interface SessionState {
  readonly status: Status;
  readonly project?: ProjectInfo;
  readonly spec?: Spec;
  /** Counts restarts, each of which mounts the spec anew. */
  readonly run: number;
  readonly inspection: Inspection;
}

/** The other standard actions need the app's own router or data. Without a handler, the Console says so. */
const DEVICE_ACTIONS = ['showAlert', 'share', 'openURL'];

/** The connection to one host, as a store for `useSyncExternalStore`. */
export class Session {
  readonly connection: JsonRenderConnection;
  /** Set once a spec has arrived. */
  actionObserver: ActionObserver | undefined;
  private state: SessionState = { status: 'connecting', run: 0, inspection: NOT_INSPECTED };
  private readonly listeners = new Set<() => void>();

  constructor(private url: string) {
    const handlers = Object.entries(createStandardActionHandlers()).filter(([name]) => DEVICE_ACTIONS.includes(name));
    this.connection = connectJsonRender<Spec>({
      url,
      // The app runs as a production bundle, in which the client is otherwise off.
      enabled: true,
      ...describeDevice(),
      handlers: Object.fromEntries(handlers),
      core: { registerActionObserver: (observer) => this.observeActions(observer) },
      onPaired: (ownUrl) => {
        this.url = ownUrl;
        saveHost(ownUrl);
      },
      onStatus: (status) => this.changeStatus(status),
      // The project's spec follows at once, unless it cannot be read.
      onProject: (project) => this.update({ project, spec: undefined }),
      onSpec: (spec, { isRestart }) => this.update({ spec, run: this.state.run + (isRestart ? 1 : 0) }),
      onInspect: (inspection) => this.update({ inspection }),
      onAppearance: ({ colorScheme }) => Appearance.setColorScheme(colorScheme ?? 'unspecified'),
    });
  }

  get host(): string {
    return hostOf(this.url);
  }

  readonly getState = (): SessionState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Every picture comes through the host, which fetches only from the hosts that the user has allowed. */
  pictureUrl(source: string): string {
    return remotePictureUrl(this.url, this.connection.assetUrl(source));
  }

  private observeActions(observer: ActionObserver): () => void {
    this.actionObserver = observer;
    return () => (this.actionObserver = undefined);
  }

  private changeStatus(status: Status): void {
    if (status === 'revoked') forgetHost();
    const hasNoProject = status === 'revoked' || status === 'closed';
    this.update(hasNoProject ? { status, project: undefined, spec: undefined } : { status });
  }

  private update(change: Partial<SessionState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }
}
