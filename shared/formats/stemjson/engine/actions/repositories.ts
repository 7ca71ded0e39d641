import { asInteger, asList, asString, type Value, valueAt } from '../../language/value';
import type { Resource } from '../module-instance';
import { type ActionCall, failure, type ActionResult, success } from './call';
import { callDependency, unmocked, withResource } from './dependencies';
import { callRemote } from './remote';
import { callLocal, callSecured, type Operation, OPERATIONS } from './storage';

type Repository = (
  call: ActionCall,
  resource: Resource,
  operation: Operation,
  params: Value,
) => ActionResult | Promise<ActionResult>;

const BUILT_IN = new Map<string, Repository>([
  ['remote', callRemote],
  ['local', callLocal],
  ['secured', callSecured],
  ['photos', callPhotos],
]);

export function callRepository(call: ActionCall): ActionResult | Promise<ActionResult> {
  return withResource(call, 'repository', 'repositoryId', (resource) => {
    const operation = OPERATIONS.find((name) => name === valueAt(call.input, 'operation'));
    if (!operation) return failure('badRequest', `The operation must be one of ${OPERATIONS.join(', ')}.`);
    const params = valueAt(call.input, 'params') ?? null;
    const repository = BUILT_IN.get(resource.kind) ?? (() => unmocked(resource, operation));
    const request = { operation, target: targetOf(params) };
    return callDependency(call, resource, request, (traced) => repository(traced, resource, operation, params));
  });
}

/** A mocked stream delivers its result once. */
export function listen(call: ActionCall): ActionResult | Promise<ActionResult> {
  return withResource(call, 'repository', 'dependencyId', async (resource) => {
    const params = valueAt(call.input, 'params') ?? null;
    const request = { operation: 'listen', target: targetOf(params) };
    const outcome = await callDependency(call, resource, request, () => unmocked(resource, 'listen'));
    if (outcome.error) return outcome;

    const key = asString(valueAt(call.input, 'state')) ?? '';
    const changes = call.view.inner.module.propagate(new Map([[key, outcome.result ?? null]]));
    const notification = valueAt(params, 'notification');
    if (notification !== undefined) call.follow([notification], outcome.result);
    return { branch: 'success', changes };
  });
}

function targetOf(params: Value): string | undefined {
  return asString(params) ?? ['collection', 'subUrl', 'key'].map((key) => asString(valueAt(params, key))).find(Boolean);
}

async function callPhotos(
  { effects, view }: ActionCall,
  _: Resource,
  operation: Operation,
  params: Value,
): Promise<ActionResult> {
  if (operation !== 'read') {
    effects.log('note', `The preview has no photo library, so “${operation}” changed nothing.`, view);
    return success();
  }
  const kinds = asList(valueAt(params, 'mediaTypes') ?? ['image']).flatMap((kind) => asString(kind) ?? []);
  return success(await effects.pickMedia(asInteger(valueAt(params, 'selectionLimit')) ?? 1, kinds));
}
