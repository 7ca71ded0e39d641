import { toJson } from '../../language/json';
import { asDict, asList, asNumber, asString, isTruthy, valueAt } from '../../language/value';
import { askModel } from './ai';
import { type ActionCall, failure, type ActionResult, type ActionHandler } from './call';
import { navigate } from './navigate';
import { callRepository, listen } from './repositories';
import { callService } from './services';

/** No screen redraws faster. */
const SHORTEST_INTERVAL = 1 / 60;

export const ACTION_HANDLERS: ReadonlyMap<string, ActionHandler> = new Map<string, ActionHandler>([
  ['state', writeState],
  ['condition', ({ input }) => ({ branch: isTruthy(input) ? 'success' : 'failure' })],
  ['template', callShared],
  ['interval', runInterval],
  ['navigate', navigate],
  ['repo', callRepository],
  ['listen', listen],
  ['service', callService],
  ['ai', askModel],
]);

/** A write with a chain stays in its module. One without also reaches the modules around it. */
function writeState({ input, body, view }: ActionCall): ActionResult {
  const { module } = view.inner;
  const isChained = valueAt(body, 'output', 'success') !== undefined;
  return { branch: 'success', changes: isChained ? module.merge(asDict(input)) : module.propagate(asDict(input)) };
}

function callShared({ input, view }: ActionCall): ActionResult {
  const calls = view.inner.module.findAction(asString(input)?.replace(/^dp:\/\//, '') ?? '');
  if (calls) return { branch: 'neither', calls };
  return failure('dependencyNotRegistered', `No action ${toJson(input)} is among the dependencies.`);
}

/** An id names one timer in its module, so starting it again restarts it. */
function runInterval({ id, input, body, view, effects, follow }: ActionCall): ActionResult {
  const { timers } = view.inner.module;
  const name = `interval ${id}`;
  timers.cancel(name);
  if (isTruthy(valueAt(input, 'cancel'))) return { branch: 'neither' };

  const delay = asNumber(valueAt(input, 'delay')) ?? 0;
  if (delay <= 0) return { ...failure('unknown', 'An interval needs a delay above zero.'), branch: 'neither' };
  const schedule = (): void => {
    const tick = (): void => {
      // The next tick is set first, so that this one's actions can cancel it.
      schedule();
      follow(asList(valueAt(body, 'output', 'success')));
    };
    timers.hold(name, effects.later(Math.max(delay, SHORTEST_INTERVAL), tick));
  };
  schedule();
  return { branch: 'neither' };
}
