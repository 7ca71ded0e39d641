import { type Json, type JsonObject, memberOf, membersOf, textOf } from '#shared/document/plain-json';
import { bindingsOf, stepEvent, type TaggedElement } from '#shared/formats/json-render/prepare';
import type { NodeRef } from '#shared/protocol/design';
import { wallTime } from '../../common/wall-time';
import { messageOf } from '../kit/error-message';
import { changesBetween, type JsonState } from '../kit/json-state';
import type { LoggedAction } from '../kit/run-logger';
import type { RunServices } from '../kit/run-services';

type Handler = (params: Record<string, unknown>) => unknown;
type Updater = (change: (state: JsonObject) => JsonObject) => void;

interface DispatcherContext extends RunServices {
  readonly state: JsonState;
  readonly file: string;
  readonly projectHandlers: unknown;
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

  constructor(private readonly context: DispatcherContext) {
    const { state, projectHandlers } = context;
    const setState: Updater = (change) => {
      const changed = Object.entries(change(state.getSnapshot()));
      state.update(Object.fromEntries(changed.map(([key, value]) => [`/${key}`, value])));
    };
    const created: unknown =
      typeof projectHandlers === 'function'
        ? (projectHandlers as (...args: unknown[]) => unknown)(() => setState, state.getSnapshot)
        : projectHandlers;
    this.#projectHandlers = new Map(Object.entries((created ?? {}) as Record<string, Handler>));
    state.onWrite = (before, pointer) => {
      context.onStateWrite();
      if (this.#currentAction) return;
      this.#log({ node: { file: context.file, id: '' }, event: 'input or watch', kind: 'state', id: pointer }, before);
    };
  }

  navigate = (address: string): void =>
    void (this.context.navigate(address) || this.context.logger.log('note', `The app would go to ${address}.`));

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
    const { state, logger, dependencies, navigate } = this.context;
    const node = this.#currentAction?.node;
    if (this.#currentAction) this.#currentAction.params = params;
    if (state.isRestoring || (name === 'navigate' && typeof params.href === 'string' && navigate(params.href))) return;
    const callReal = (): unknown => {
      const handler = this.#projectHandlers.get(name);
      if (handler) return handler(params);
      const text = `Your app supplies “${name}”. In the preview it does nothing, unless a mock answers it.`;
      return logger.log('note', text, node);
    };
    const call = { dependency: name, operation: 'call', input: params, node };
    const { result, isMocked } = await dependencies.call(call, callReal);
    // The keys of a mock's result that are pointers replace the state writes of the real handler.
    const writes: [string, Json][] = isMocked ? membersOf(result).filter(([key]) => key.startsWith('/')) : [];
    state.update(Object.fromEntries(writes));
  }

  #log(action: LoggedAction, before: JsonObject): void {
    const { logger, state } = this.context;
    logger.logAction({ ...action, changes: changesBetween(before, state.getSnapshot()) });
  }
}
