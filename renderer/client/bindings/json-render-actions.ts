import { type Json, type JsonObject, memberOf, membersOf, textOf } from '#shared/document/plain-json';
import { pointerOf } from '#shared/document/pointer';
import { valueAt } from '#shared/formats/flat/state-paths';
import { messageOf } from '../../common/error-message';
import type { Connection, LoggedAction } from '../types/client';
import type { ActionObserver, JsonRenderConnection, JsonRenderOptions, StateStore } from '../types/json-render';
import { bindingsOf, type FlatSpec } from './json-render-spec';
import type { SpecState } from './spec-state';

type Params = Record<string, unknown>;
type Handlers = JsonRenderConnection['handlers'];

interface ActionContext {
  readonly state: SpecState;
  readonly connection: Connection;
  readonly getSpec: () => FlatSpec | undefined;
  /** False if the address is not a route of the spec. */
  readonly navigate: (address: string) => boolean;
  readonly appHandlers: JsonRenderOptions['handlers'];
}

/** The store and the handlers that a provider gets. They log what the screen does with them. */
export class JsonRenderActions implements ActionObserver {
  readonly store: StateStore;
  readonly handlers: Handlers;
  /** The actions that the renderer has reported, and that have not ended. */
  readonly #running = new Map<string, LoggedAction>();
  #lastHandled = 0;

  constructor(private readonly context: ActionContext) {
    const { state } = context;
    this.store = {
      get: (pointer) => valueAt(state.get(), pointer),
      set: (pointer, value) => this.#write(pointer, value),
      update: (updates) => Object.entries(updates).forEach(([pointer, value]) => this.#write(pointer, value)),
      getSnapshot: state.get,
      getServerSnapshot: state.get,
      subscribe: state.subscribe,
    };
    const own = this.#createAppHandlers();
    const handlerFor = (name: string) => (params: Params) => this.#handle(name, params, own[name]);
    const known = Object.fromEntries(Object.keys(own).map((name) => [name, handlerFor(name)]));
    // A provider reads its handlers once, so an action that an edit adds later must find one too.
    this.handlers = new Proxy(known, {
      get: (target, name): unknown =>
        typeof name === 'string' && !(name in target) && this.#usesOf(name).length > 0
          ? handlerFor(name)
          : Reflect.get(target, name),
    });
  }

  // json-render calls these two without their object.
  readonly onDispatch: ActionObserver['onDispatch'] = ({ id, name, params, source }) => {
    this.#running.set(id, { ...this.#describe(name, params), ...source });
  };

  readonly onSettle: ActionObserver['onSettle'] = ({ id, error }) => {
    const action = this.#running.get(id);
    this.#running.delete(id);
    if (action) this.context.connection.logAction({ ...action, error: error ? messageOf(error) : undefined });
  };

  #write(statePath: string, value: unknown): void {
    if (this.store.get(statePath) === value) return;
    this.context.state.set(statePath, value);
    if (this.#running.size > 0) return;
    // With no report from the renderer, only the spec can tell which built-in action wrote here.
    const uses = ['setState', 'pushState', 'removeState'].filter((name) => this.#usesOf(name, statePath).length > 0);
    const name = uses.length === 1 ? uses[0] : undefined;
    const write = { event: 'input or watch', name: 'state', target: statePath };
    this.context.connection.logAction(name ? this.#describe(name, { statePath }) : write);
  }

  async #handle(name: string, params: Params, real: Handlers[string] | undefined): Promise<unknown> {
    const { connection, navigate } = this.context;
    const isReported = [...this.#running.values()].some((action) => action.name === name);
    const id = `handler ${++this.#lastHandled}`;
    let isMocked = true;
    if (!isReported) this.onDispatch({ id, name, params });
    try {
      if (name === 'navigate' && navigate(String(params.href))) return undefined;
      const result = await connection.call(name, params, () => {
        isMocked = false;
        return real
          ? real(params)
          : connection.log('note', `The app has no handler for “${name}”, and no mock answers it.`);
      });
      // The keys of a mock's result that are pointers replace the state writes of the real handler.
      const writes = isMocked ? membersOf(result as Json).filter(([key]) => key.startsWith('/')) : [];
      this.store.update(Object.fromEntries(writes));
      return result;
    } catch (error) {
      if (!isReported) this.onSettle({ id, error });
      throw error;
    } finally {
      if (!isReported) this.onSettle({ id });
    }
  }

  /** The renderer does not say which node ran an action, so it is named only if one node alone has that action. */
  #describe(name: string, input: Params | undefined): LoggedAction {
    const target = textOf(input?.statePath as Json);
    const uses = this.#usesOf(name, target);
    return { ...(uses.length === 1 && uses[0]), name, target, input };
  }

  #usesOf(name: string, statePath?: string): { node: string; event: string }[] {
    const runs = (binding: Json | undefined): boolean => {
      const path = memberOf(memberOf(binding, 'params'), 'statePath');
      if (memberOf(binding, 'action') === name) return statePath === undefined || path === statePath;
      return binding !== undefined && ['onSuccess', 'onError'].some((key) => runs(memberOf(binding, key)));
    };
    return Object.entries(this.context.getSpec()?.elements ?? {}).flatMap(([node, { on, watch }]) =>
      [...membersOf(on), ...membersOf(watch)]
        .filter(([, handler]) => bindingsOf(handler).some(runs))
        .map(([event]) => ({ node, event })),
    );
  }

  #createAppHandlers(): Handlers {
    const { appHandlers = {}, state } = this.context;
    const setState = (change: (state: JsonObject) => JsonObject): void => {
      for (const [key, value] of Object.entries(change(state.get()))) this.#write(pointerOf([key]), value);
    };
    const getSetState = (): typeof setState => setState;
    return (
      typeof appHandlers === 'function' ? appHandlers(getSetState as never, state.get as never) : appHandlers
    ) as Handlers;
  }
}
