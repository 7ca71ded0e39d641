import { type Json, type JsonObject, memberOf, membersOf, textOf } from '#shared/document/plain-json';
import type { Handler } from '#shared/formats/json-render/code/project-parts';
import { bindingsOf, stepEvent, type TaggedElement } from '#shared/formats/json-render/prepare';
import type { NodeRef } from '#shared/protocol/design';
import { wallTime } from '../../common/wall-time';
import { messageOf } from '../../common/error-message';
import { changesBetween, type JsonState } from '../kit/json-state';
import type { LoggedAction } from '../kit/run-logger';
import type { RunServices } from '../kit/run-services';
import type { LoadedProjectCode } from './project-code';

type Updater = (change: (state: JsonObject) => JsonObject) => void;

interface DispatcherContext extends RunServices {
  readonly state: JsonState;
  readonly file: string;
  readonly projectCode: LoadedProjectCode;
  /** Returns false if the spec has no routes, or the address is outside the app. */
  readonly navigate: (address: string) => boolean;
  readonly onStateWrite: () => void;
}

/** Runs a spec's actions through its renderer, substitutes for the app's handlers, and logs each action. */
export class ActionDispatcher {
  /** Any name has a handler, so that an action of the app is logged and can be mocked. */
  readonly handlers = new Proxy<Record<string, Handler>>(
    {},
    { get: (_, name) => (params: Record<string, unknown>) => this.#handle(String(name), params) },
  );
  readonly #projectHandlers: ReadonlyMap<string, Handler>;
  #currentAction: { readonly node: NodeRef; params?: unknown } | undefined;
  #lastChain = 0;
  /** Set while the project's `navigate` runs, since it usually passes the same address to a router. */
  #handledAddress: string | undefined;

  constructor(private readonly context: DispatcherContext) {
    const { state, projectCode } = context;
    this.#projectHandlers = this.#createProjectHandlers();
    state.onWrite = (before, pointer) => {
      context.onStateWrite();
      this.#callProject('onStateChange', () =>
        projectCode.onStateChange?.([{ path: pointer, value: state.get(pointer) }]),
      );
      if (this.#currentAction) return;
      this.#log({ node: { file: context.file, id: '' }, event: 'input or watch', kind: 'state', id: pointer }, before);
    };
  }

  /** The renderer's `navigate`. */
  navigate = (address: string): void => {
    this.goTo(address);
    this.#handledAddress = address;
    this.#callProject('navigate', () => this.context.projectCode.navigate?.(address));
    this.#handledAddress = undefined;
  };

  /** Opens a route of the spec, or else only logs the address. */
  goTo = (address: string): void => {
    if (address === this.#handledAddress || this.context.navigate(address)) return;
    this.logCall('navigate', address);
    this.context.logger.log('note', `The app would go to ${address}.`);
  };

  /** Logs a call that a component or an action made to the app's router or framework. */
  logCall = (kind: string, id = ''): void => {
    const node = this.#currentAction?.node ?? { file: this.context.file, id: '' };
    this.context.logger.logAction({ node, event: 'app', kind, id });
  };

  /** Calls the renderer's `emit` for one action at a time. As in the renderer, a failure skips the rest. */
  async emit({ id, written }: TaggedElement, event: string, upstream: (event: string) => unknown): Promise<void> {
    const { state, logger, file } = this.context;
    const [node, chain] = [{ file, id }, ++this.#lastChain];
    for (const [index, binding] of bindingsOf(memberOf(written().on, event)).entries()) {
      const before = state.getSnapshot();
      const time = wallTime();
      const currentAction = { node, params: binding.params as unknown };
      let error: string | undefined;
      this.#currentAction = currentAction;
      try {
        await upstream(stepEvent(event, index));
      } catch (thrown) {
        error = messageOf(thrown);
      }
      if (this.#currentAction === currentAction) this.#currentAction = undefined;
      const [kind, input] = [textOf(binding.action) ?? '', logger.maskedJson(currentAction.params)];
      const name = textOf(memberOf(binding.params, 'statePath')) ?? '';
      this.#log({ node, event, kind, id: name, input, error, chain, time, durationMs: wallTime() - time }, before);
      if (error === undefined) continue;
      return logger.log('warning', `${kind} failed: ${error}`, node);
    }
  }

  async #handle(name: string, params: Record<string, unknown>): Promise<void> {
    const { state, logger, dependencies, navigate, projectCode } = this.context;
    const node = this.#currentAction?.node;
    if (this.#currentAction) this.#currentAction.params = params;
    if (state.isRestoring || (name === 'navigate' && typeof params.href === 'string' && navigate(params.href))) return;
    const callReal = (): unknown => {
      const handler = this.#projectHandlers.get(name);
      if (handler) return handler(params);
      if (projectCode.onAction) return projectCode.onAction(name, params);
      const text = `Your app supplies “${name}”. In the preview it does nothing, unless a mock answers it.`;
      return logger.log('note', text, node);
    };
    const call = { dependency: name, operation: 'call', input: params, node };
    const { result, isMocked } = await dependencies.call(call, callReal);
    // The keys of a mock's result that are pointers replace the state writes of the real handler.
    const writes: [string, Json][] = isMocked ? membersOf(result).filter(([key]) => key.startsWith('/')) : [];
    state.update(Object.fromEntries(writes));
  }

  #createProjectHandlers(): Map<string, Handler> {
    const { state, projectCode } = this.context;
    const handlers = projectCode.handlers ?? projectCode.registry?.handlers;
    const setState: Updater = (change) => {
      const changed = Object.entries(change(state.getSnapshot()));
      state.update(Object.fromEntries(changed.map(([key, value]) => [`/${key}`, value])));
    };
    const created =
      typeof handlers === 'function'
        ? this.#callProject('handlers', () => handlers(() => setState, state.getSnapshot))
        : handlers;
    return new Map(Object.entries((created ?? {}) as Record<string, Handler>));
  }

  /** An error in the project's code is logged, and stops nothing else. */
  #callProject(part: string, call: () => unknown): unknown {
    try {
      return call();
    } catch (error) {
      return this.context.logger.log('error', `Your ${part} failed: ${messageOf(error)}`);
    }
  }

  #log(action: LoggedAction, before: JsonObject): void {
    const { logger, state } = this.context;
    logger.logAction({ ...action, changes: changesBetween(before, state.getSnapshot()) });
  }
}
