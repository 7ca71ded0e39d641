import { toText } from '../../language/text';
import { asNumber, asString, secondsOf, type Value, valueAt } from '../../language/value';
import { type ActionCall, type ActionResult, success } from './call';
import { callDependency, unmocked, withResource } from './dependencies';

/** Like a simulator, the preview reports a fixed location: the Royal Observatory in Greenwich. */
const SIMULATED_LOCATION = new Map(Object.entries({ latitude: 51.4769, longitude: -0.0005 }));

const BUILT_IN = new Map<string, (call: ActionCall, params: Value) => ActionResult>([
  ['audio', playSound],
  ['push', notify],
  ['location', locate],
]);

export function callService(call: ActionCall): ActionResult | Promise<ActionResult> {
  return withResource(call, 'service', 'serviceId', (resource) => {
    const params = valueAt(call.input, 'params') ?? null;
    const real = (): ActionResult => BUILT_IN.get(resource.kind)?.(call, params) ?? unmocked(resource, 'call');
    return callDependency(call, resource, { operation: 'call' }, real);
  });
}

function playSound({ effects }: ActionCall, params: Value): ActionResult {
  const [sound, haptic] = ['sound', 'haptic'].map(
    (key) => asString(valueAt(params, key))?.replace(/^none$/, '') || undefined,
  );
  effects.play(sound, haptic);
  return success();
}

function notify({ effects, engineState }: ActionCall, params: Value): ActionResult {
  const { locale, now } = engineState.environment;
  const show = (): void =>
    effects.announce(toText(valueAt(params, 'title'), locale), toText(valueAt(params, 'body'), locale));
  const when = valueAt(params, 'when');
  const date = valueAt(when, 'date');
  const dueAt = date instanceof Date ? secondsOf(date) : asNumber(date);
  const after = ['timeInterval', 'seconds', 'delay'].map((key) => asNumber(valueAt(when, key))).find(Boolean);
  const delay = dueAt === undefined ? (after ?? 0) : dueAt - secondsOf(now());

  if (delay > 0) effects.later(delay, show);
  else show();
  return success();
}

function locate({ effects, view }: ActionCall): ActionResult {
  effects.log('note', 'The preview’s location is Greenwich. Mock the service to use another location.', view);
  return success(SIMULATED_LOCATION);
}
