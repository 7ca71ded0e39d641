import { dispatchCall, type DispatchEnvironment } from '../../../kit/mock-dispatch';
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

/** Calls a repository or a service through the mock dispatcher. `callReal` runs unless a mock answers. */
export function callDependency(
  call: ActionCall,
  resource: Resource,
  request: { readonly operation: string; readonly target?: string },
  callReal: (call: ActionCall) => Answer,
): Answer {
  const { engineState, effects, view } = call;
  const { secrets, environment } = engineState;
  const params = valueAt(call.input, 'params');
  if (resource.kind === 'secured') secrets.remember(asString(valueAt(params, 'value')) ?? '');

  const dispatchEnvironment: DispatchEnvironment = {
    resources: effects.resources(),
    now: () => environment.now().getTime(),
    wait: (seconds) => wait(call, seconds),
    report: (entry) => effects.trace(entry, view),
  };
  const input = secrets.json(toJson(params ?? call.input));
  const dependencyCall = { ...request, dependency: resource.id, id: engineState.nextSerial(), input };
  return dispatchCall<ActionResult>(dispatchEnvironment, dependencyCall, {
    callReal: (trace) => callReal({ ...call, trace }),
    fromMockResult: (json) => success(valueOfJson(json)),
    fromMockError: failure,
    fromRejection: () => failure('noConnection', 'Tendril could not be reached.'),
    describe: ({ result = null, error }) => {
      if (resource.kind === 'secured') secrets.remember(asString(result) ?? '');
      return error ? { error } : { response: secrets.json(toJson(result)) };
    },
  });
}

export function unmocked({ id, kind }: Resource, operation: string): ActionResult {
  const message = `The app supplies the “${kind}” dependency “${id}”, and no mock answers its “${operation}”.`;
  return failure('dependencyNotRegistered', `${message} Add one under Network.`);
}
