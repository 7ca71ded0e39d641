import { valueOfJson } from '../../language/json';
import { asString, valueAt } from '../../language/value';
import type { Resource } from '../module-instance';
import { type Call, failure, type Outcome, success, wait } from './call';

/** Runs `use` with the repository or service that the input names under `key`. */
export function withResource(
  call: Call,
  role: Resource['role'],
  key: string,
  use: (resource: Resource) => Outcome | Promise<Outcome>,
): Outcome | Promise<Outcome> {
  const id = asString(valueAt(call.input, key)) ?? '';
  const resource = call.view.inner.module.findResource(role, id);
  return resource ? use(resource) : failure('dependencyNotRegistered', `No ${role} “${id}” is among the dependencies.`);
}

/** The answer of the first mock that fits, if one does. Any dependency can be mocked. */
export function fromMock(
  call: Call,
  { id }: Resource,
  operation: string,
  target?: string,
): Promise<Outcome> | undefined {
  const fits = (wanted: string | undefined, actual: string | undefined): boolean =>
    wanted === undefined || wanted === actual;
  const { mocks } = call.effects.resources();
  const mock = mocks.find((it) => it.dependency === id && fits(it.operation, operation) && fits(it.target, target));
  if (!mock) return undefined;

  const { error, json, delay } = mock;
  const outcome = error ? failure(error.code, error.message ?? error.code) : success(valueOfJson(json));
  return delay ? wait(call, delay).then(() => outcome) : Promise.resolve(outcome);
}

export function unmocked({ id, kind }: Resource, operation: string): Outcome {
  const message = `The app supplies the “${kind}” dependency “${id}”, and no mock answers its “${operation}”.`;
  return failure('dependencyNotRegistered', `${message} Add one under Audit.`);
}
