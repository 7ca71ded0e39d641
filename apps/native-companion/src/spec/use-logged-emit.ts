import { type ActionBinding, resolveActionParam } from '@json-render/core';
import { useActions, useRepeatScope } from '@json-render/react-native';
import { messageOf } from '../error-message';
import { useSession } from './session-context';
import type { TaggedElement } from './tagged-element';

let lastActionId = 0;

/**
 * Replaces the renderer's `emit`, which does not report the actions that it runs. This passes them to the renderer one
 * at a time, and logs each. As there, a failure skips the rest.
 */
export function useLoggedEmit(element: TaggedElement): (event: string) => void {
  const session = useSession();
  const { execute } = useActions();
  const scope = useRepeatScope();

  const resolveParams = ({ params }: ActionBinding): ActionBinding['params'] => {
    if (!params) return undefined;
    const repeat = scope && { repeatItem: scope.item, repeatIndex: scope.index, repeatBasePath: scope.basePath };
    const context = { stateModel: session.connection.store.getSnapshot(), ...repeat };
    const resolved = Object.entries(params).map(([name, value]) => [name, resolveActionParam(value, context)]);
    return Object.fromEntries(resolved) as ActionBinding['params'];
  };

  const run = async (event: string, binding: ActionBinding): Promise<void> => {
    const id = `action ${++lastActionId}`;
    const params = resolveParams(binding);
    session.actionObserver?.onDispatch({ id, name: binding.action, params, source: { node: element.id, event } });
    try {
      await execute({ ...binding, params });
      session.actionObserver?.onSettle({ id });
    } catch (error) {
      session.actionObserver?.onSettle({ id, error });
      throw error;
    }
  };

  const runAll = async (event: string): Promise<void> => {
    const bindings = [element.on?.[event] ?? []].flat();
    // A binding has no action while it is being typed.
    for (const binding of bindings.filter((it) => typeof it?.action === 'string')) await run(event, binding);
  };

  return (event) => {
    runAll(event).catch((error: unknown) => {
      session.connection.log('warning', `The ${event} of “${element.id}” stopped: ${messageOf(error)}`);
    });
  };
}
