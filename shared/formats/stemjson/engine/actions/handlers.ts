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

/** A write with a success chain changes only its module. One without also changes the enclosing modules. */
function writeState({ input, body, view }: ActionCall): ActionResult {
  const { module } = view.inner;
  const isChained = valueAt(body, 'output', 'success') !== undefined;
  return { branch: 'success', changes: isChained ? module.merge(asDict(input)) : module.propagate(asDict(input)) };
}

function callShared({ input, view }: ActionCall): ActionResult {
  const calls = view.inner.module.findAction(asString(input)?.replace(/^dp:\/\//, '') ?? '');
  if (calls) return { branch: 'neither', calls };
  return failure('dependencyNotRegistered', `The action ${toJson(input)} is not declared in the dependencies.`);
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
      // Schedule the next tick first, so that this tick's actions can cancel it.
      schedule();
      follow(asList(valueAt(body, 'output', 'success')));
    };
    timers.set(name, effects.later(Math.max(delay, SHORTEST_INTERVAL), tick));
  };
  schedule();
  return { branch: 'neither' };
}
