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
  readonly ownHandlers: unknown;
  /** False where the spec has no addresses. */
  readonly navigate: (address: string) => boolean;
  readonly onAct: () => void;
}

/** Runs what a spec does through its renderer, stands in for the app's handlers, and logs it all. */
export class ActionDispatcher {
  /** Any name has a handler, so that an action of the app is logged and can be mocked. */
  readonly handlers = new Proxy<Record<string, Handler>>(
    {},
    { get: (_, name) => (params: Record<string, unknown>) => this.#handle(String(name), params) },
  );
  readonly #own: ReadonlyMap<string, Handler>;
  #running: { readonly node: NodeRef; params?: unknown } | undefined;
  #lastChain = 0;

  constructor(private readonly around: DispatcherContext) {
    const { state, ownHandlers } = around;
    const setState: Updater = (change) => {
      const changed = Object.entries(change(state.getSnapshot()));
      state.update(Object.fromEntries(changed.map(([key, value]) => [`/${key}`, value])));
    };
    const made: unknown =
      typeof ownHandlers === 'function'
        ? (ownHandlers as (...args: unknown[]) => unknown)(() => setState, state.getSnapshot)
        : ownHandlers;
    this.#own = new Map(Object.entries((made ?? {}) as Record<string, Handler>));
    state.onWrite = (before, pointer) => {
      around.onAct();
      if (!this.#running)
        this.#log({ node: { file: around.file, id: '' }, event: 'input or watch', kind: 'state', id: pointer }, before);
    };
  }

  navigate = (address: string): void =>
    void (this.around.navigate(address) || this.around.logger.log('note', `The app would go to ${address}.`));

  /** The renderer's own `emit`, an action at a time. As there, one that fails ends the rest. */
  async emit({ id, written }: TaggedElement, event: string, upstream: (event: string) => unknown): Promise<void> {
    const { state, logger, file } = this.around;
    const [node, chain] = [{ file, id }, ++this.#lastChain];
    for (const [index, binding] of bindingsOf(memberOf(written().on, event)).entries()) {
      const [before, time, running] = [state.getSnapshot(), wallTime(), { node, params: binding.params as unknown }];
      let error: string | undefined;
      this.#running = running;
      try {
        await upstream(stepEvent(event, index));
      } catch (thrown) {
        error = messageOf(thrown);
      }
      if (this.#running === running) this.#running = undefined;
      const [kind, input] = [textOf(binding.action) ?? '', logger.maskedJson(running.params)];
      const name = textOf(memberOf(binding.params, 'statePath')) ?? '';
      this.#log({ node, event, kind, id: name, input, error, chain, time, durationMs: wallTime() - time }, before);
      if (error === undefined) continue;
      return logger.log('warning', `${kind} failed: ${error}`, node);
    }
  }

  async #handle(name: string, params: Record<string, unknown>): Promise<void> {
    const { state, logger, dependencies, navigate } = this.around;
    const node = this.#running?.node;
    if (this.#running) this.#running.params = params;
    if (state.isRestoring || (name === 'navigate' && typeof params.href === 'string' && navigate(params.href))) return;
    const real = (): unknown => {
      const own = this.#own.get(name);
      return own
        ? own(params)
        : logger.log('note', `Your app supplies “${name}”. Here it does nothing, unless a mock answers it.`, node);
    };
    const { result, isMocked } = await dependencies.call(
      { dependency: name, operation: 'call', input: params, node },
      real,
    );
    // A mock stands in for what the handler would write.
    const writes: [string, Json][] = isMocked ? membersOf(result).filter(([key]) => key.startsWith('/')) : [];
    state.update(Object.fromEntries(writes));
  }

  #log(action: LoggedAction, before: JsonObject): void {
    const { logger, state } = this.around;
    logger.logAction({ ...action, changes: changesBetween(before, state.getSnapshot()) });
  }
}
