import { isObject, itemsOf, type Json, memberOf, textOf } from '#shared/document/plain-json';
import { withinBudget } from '#shared/formats/kit/budget';
import { evaluateCondition, resolve, resolveMembers } from '#shared/formats/mythik/language/resolve';
import type { MythikScope } from '#shared/formats/mythik/language/scope';
import type { NodeRef } from '#shared/protocol/design';
import { wallTime } from '../../common/wall-time';
import { changesBetween } from '../kit/json-state';
import { messageOf } from '../../common/error-message';
import { ACTION_HANDLERS } from './action-handlers';
import type { ActionContext } from './render-context';

/** What triggered a chain of actions. */
export interface ActionTrigger {
  readonly node: NodeRef;
  readonly event: string;
  readonly chain: number;
  /** What the element can read besides the state, such as its item. */
  readonly scope?: MythikScope;
  readonly depth?: number;
}

/** Runs actions one after another. As in Mythik, a failure does not end the chain. Gives the last failure's message. */
export async function dispatch(
  context: ActionContext,
  handler: Json | undefined,
  trigger: ActionTrigger,
): Promise<string | undefined> {
  const bindings =
    memberOf(handler, '$prop') === undefined ? handler : resolve(handler ?? null, trigger.scope ?? context.scope);
  let failure: string | undefined;
  for (const binding of isObject(bindings) ? [bindings] : itemsOf(bindings)) {
    if (context.isStopped) break;
    const transaction = memberOf(binding, 'transaction');
    const outcome =
      transaction === undefined ? runAction(context, binding, trigger) : runTransaction(context, transaction, trigger);
    // Only asynchronous actions are awaited, so a chain of synchronous writes renders once.
    if (outcome instanceof Promise)
      failure = (memberOf(binding, 'fireAndForget') ? undefined : await outcome) ?? failure;
    else failure = outcome ?? failure;
  }
  return failure;
}

function runAction(
  context: ActionContext,
  binding: Json,
  { node, event, chain, scope, depth = 0 }: ActionTrigger,
): string | undefined | Promise<string | undefined> {
  const { values, logger } = context;
  const [kind, before, time] = [textOf(memberOf(binding, 'action')) ?? '', values.getSnapshot(), wallTime()];
  const currentScope = { ...scope, ...context.scope };
  let params = {};
  const end = (error?: string): string | undefined => {
    const id =
      ['statePath', 'screen', 'url', 'id', 'formId'].map((key) => textOf(memberOf(params, key))).find(Boolean) ?? '';
    const changes = changesBetween(before, values.getSnapshot());
    if (error !== undefined) logger.log('warning', `${kind} failed: ${error}`, node);
    logger.logAction({
      time,
      node,
      event,
      kind,
      id,
      depth,
      chain,
      error,
      changes,
      input: logger.maskedJson(params),
      durationMs: wallTime() - time,
    });
    return error;
  };

  try {
    if (evaluateCondition(memberOf(memberOf(binding, 'params'), 'skipIf') ?? null, currentScope)) return undefined;
    params = withinBudget(() => resolveMembers(memberOf(binding, 'params'), currentScope));
    const actionHandler = ACTION_HANDLERS.get(kind);
    if (!actionHandler) logger.log('note', `The preview does not run “${kind}”.`, node);
    const result = actionHandler?.(context, params, node);
    return result instanceof Promise
      ? result.then(
          () => end(),
          (error: unknown) => end(messageOf(error)),
        )
      : end();
  } catch (error) {
    return end(messageOf(error));
  }
}

async function runTransaction(context: ActionContext, transaction: Json, outer: ActionTrigger): Promise<undefined> {
  const { values } = context;
  const run = (phase: string): Promise<string | undefined> =>
    dispatch(context, memberOf(transaction, phase), { ...outer, depth: (outer.depth ?? 0) + 1 });
  await run('before');
  const before = values.getSnapshot();
  await run('optimistic');
  const message = await run('confirm');
  if (message !== undefined) values.replace({ ...before, tx: { error: { message } } });
  await run(message === undefined ? 'onSuccess' : 'onError');
  return undefined;
}
