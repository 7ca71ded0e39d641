import { isObject, itemsOf, type Json, memberOf, textOf } from '#shared/document/plain-json';
import { withinBudget } from '#shared/formats/kit/budget';
import { evaluateCondition, resolve, resolveMembers } from '#shared/formats/mythik/language/resolve';
import type { MythikScope } from '#shared/formats/mythik/language/scope';
import type { NodeRef } from '#shared/protocol/design';
import { wallTime } from '../../common/wall-time';
import { changesBetween } from '../kit/json-state';
import { messageOf } from '../kit/error-message';
import { ACTION_HANDLERS } from './action-handlers';
import type { Running } from './render-context';

/** What set a chain of actions off. */
export interface Cause {
  readonly node: NodeRef;
  readonly event: string;
  readonly chain: number;
  /** What the element can read besides the state, such as its item. */
  readonly scope?: MythikScope;
  readonly depth?: number;
}

/** Runs actions one after another. As in Mythik, a failure does not end the chain. Gives the last failure's message. */
export async function dispatch(running: Running, handler: Json | undefined, cause: Cause): Promise<string | undefined> {
  const given =
    memberOf(handler, '$prop') === undefined ? handler : resolve(handler ?? null, cause.scope ?? running.scope);
  let failure: string | undefined;
  for (const binding of isObject(given) ? [given] : itemsOf(given)) {
    if (running.isStopped) break;
    const transaction = memberOf(binding, 'transaction');
    const outcome =
      transaction === undefined ? perform(running, binding, cause) : transact(running, transaction, cause);
    // Only what really waits gives way, so a chain of plain writes is drawn once.
    if (outcome instanceof Promise)
      failure = (memberOf(binding, 'fireAndForget') ? undefined : await outcome) ?? failure;
    else failure = outcome ?? failure;
  }
  return failure;
}

function perform(
  running: Running,
  binding: Json,
  { node, event, chain, scope, depth = 0 }: Cause,
): string | undefined | Promise<string | undefined> {
  const { values, logger } = running;
  const [kind, before, time] = [textOf(memberOf(binding, 'action')) ?? '', values.getSnapshot(), wallTime()];
  const now = { ...scope, ...running.scope };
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
    if (evaluateCondition(memberOf(memberOf(binding, 'params'), 'skipIf') ?? null, now)) return undefined;
    params = withinBudget(() => resolveMembers(memberOf(binding, 'params'), now));
    const performer = ACTION_HANDLERS.get(kind);
    if (!performer) logger.log('note', `The preview does not run “${kind}”.`, node);
    const result = performer?.(running, params, node);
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

async function transact(running: Running, transaction: Json, outer: Cause): Promise<undefined> {
  const { values } = running;
  const run = (phase: string): Promise<string | undefined> =>
    dispatch(running, memberOf(transaction, phase), { ...outer, depth: (outer.depth ?? 0) + 1 });
  await run('before');
  const before = values.getSnapshot();
  await run('optimistic');
  const message = await run('confirm');
  if (message !== undefined) values.replace({ ...before, tx: { error: { message } } });
  await run(message === undefined ? 'onSuccess' : 'onError');
  return undefined;
}
