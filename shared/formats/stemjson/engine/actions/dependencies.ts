import { mockFor } from '../../../../package/mocks';
import type { CallEntry } from '../../../../protocol/inspection';
import { toJson, valueOfJson } from '../../language/json';
import { asString, valueAt } from '../../language/value';
import type { Resource } from '../module-instance';
import { type ActionCall, failure, type ActionResult, success, wait } from './call';

type Answer = ActionResult | Promise<ActionResult>;

/** Runs `use` with the repository or service that the input names under `key`. */
export function withResource(
  call: ActionCall,
  role: Resource['role'],
  key: string,
  use: (resource: Resource) => Answer,
): Answer {
  const id = asString(valueAt(call.input, key)) ?? '';
  const resource = call.view.inner.module.findResource(role, id);
  return resource ? use(resource) : failure('dependencyNotRegistered', `No ${role} “${id}” is among the dependencies.`);
}

/** Answers from the first mock that fits, or else from `real`, and shows the call to the inspector. */
export function findMockAnswer(
  call: ActionCall,
  resource: Resource,
  request: { readonly operation: string; readonly target?: string },
  real: (call: ActionCall) => Answer,
): Answer {
  const { engineState, effects, view } = call;
  const { secrets, environment } = engineState;
  const params = valueAt(call.input, 'params');
  if (resource.kind === 'secured') secrets.remember(asString(valueAt(params, 'value')) ?? '');

  const subject = { ...request, dependency: resource.id };
  const mock = mockFor(effects.resources(), subject);
  const time = environment.now().getTime();
  let entry: CallEntry = {
    ...subject,
    id: engineState.nextSerial(),
    time,
    input: secrets.json(toJson(params ?? call.input)),
    isMocked: mock !== undefined && (!mock.real || mock.error !== undefined),
  };
  const traced: ActionCall = { ...call, trace: (known) => effects.trace((entry = { ...entry, ...known }), view) };

  const end = (outcome: ActionResult): ActionResult => {
    const { result = null, error } = outcome;
    if (resource.kind === 'secured') secrets.remember(asString(result) ?? '');
    const response = error ? entry.response : secrets.json(toJson(result));
    traced.trace?.({ durationMs: environment.now().getTime() - time, response, error });
    return outcome;
  };
  const respond = (): Answer => {
    if (!mock || !entry.isMocked) return real(traced);
    const { error, json } = mock;
    return Promise.resolve(error ? failure(error.code, error.message ?? error.code) : success(valueOfJson(json)));
  };

  traced.trace?.({});
  // A mock that answered within the task would let a handler that sets itself off hold the page for ever.
  const answer = mock && (mock.delay || entry.isMocked) ? wait(call, mock.delay ?? 0).then(respond) : respond();
  if (!(answer instanceof Promise)) return end(answer);
  return answer.catch(() => failure('noConnection', 'Tendril could not be reached.')).then(end);
}

export function unmocked({ id, kind }: Resource, operation: string): ActionResult {
  const message = `The app supplies the “${kind}” dependency “${id}”, and no mock answers its “${operation}”.`;
  return failure('dependencyNotRegistered', `${message} Add one under Network.`);
}
