import { toText } from '../../language/text';
import { asNumber, asString, secondsOf, type Value, valueAt } from '../../language/value';
import { type Call, type Outcome, success } from './call';
import { consult, unmocked, withResource } from './dependencies';

/** Like a simulator, the preview is always in one place: the Royal Observatory in Greenwich. */
const SIMULATED_PLACE = new Map(Object.entries({ latitude: 51.4769, longitude: -0.0005 }));

const BUILT_IN = new Map<string, (call: Call, params: Value) => Outcome>([
  ['audio', playSound],
  ['push', notify],
  ['location', locate],
]);

export function callService(call: Call): Outcome | Promise<Outcome> {
  return withResource(call, 'service', 'serviceId', (resource) => {
    const params = valueAt(call.input, 'params') ?? null;
    const real = (): Outcome => BUILT_IN.get(resource.kind)?.(call, params) ?? unmocked(resource, 'call');
    return consult(call, resource, { operation: 'call' }, real);
  });
}

function playSound({ effects }: Call, params: Value): Outcome {
  const [sound, haptic] = ['sound', 'haptic'].map(
    (key) => asString(valueAt(params, key))?.replace(/^none$/, '') || undefined,
  );
  effects.play(sound, haptic);
  return success();
}

function notify({ effects, world }: Call, params: Value): Outcome {
  const { locale, now } = world.environment;
  const show = (): void =>
    effects.announce(toText(valueAt(params, 'title'), locale), toText(valueAt(params, 'body'), locale));
  const when = valueAt(params, 'when');
  const date = valueAt(when, 'date');
  const moment = date instanceof Date ? secondsOf(date) : asNumber(date);
  const after = ['timeInterval', 'seconds', 'delay'].map((key) => asNumber(valueAt(when, key))).find(Boolean);
  const delay = moment === undefined ? (after ?? 0) : moment - secondsOf(now());

  if (delay > 0) effects.later(delay, show);
  else show();
  return success();
}

function locate({ effects, view }: Call): Outcome {
  effects.say('note', 'The preview’s location is Greenwich. Mock the service to be elsewhere.', view);
  return success(SIMULATED_PLACE);
}
