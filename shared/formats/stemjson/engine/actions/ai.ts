import { valueOfJson } from '../../language/json';
import { valueAtPath } from '../../language/operators';
import { asString, type Value, valueAt } from '../../language/value';
import { type ActionCall, failure, type ActionResult, success } from './call';
import { callDependency, unmocked, withResource } from './dependencies';
import { callRemote } from './remote';

export function askModel(call: ActionCall): ActionResult | Promise<ActionResult> {
  return withResource(call, 'repository', 'provider', async (provider) => {
    const request = { operation: 'ai', target: asString(valueAt(call.input, 'subUrl')) };
    // An app-supplied provider returns the reply directly, with no response to unwrap.
    if (provider.kind !== 'remote') return callDependency(call, provider, request, () => unmocked(provider, 'ai'));

    const outcome = await callDependency(call, provider, request, (it) =>
      callRemote(it, provider, 'create', call.input),
    );
    const path = asString(valueAt(call.input, 'responsePath'));
    if (outcome.error || !path) return outcome;
    return unwrap(outcome.result ?? null, path, valueAt(call.input, 'parseJson') !== false);
  });
}

function unwrap(response: Value, path: string, shouldParse: boolean): ActionResult {
  const answer = valueAtPath(response, path);
  if (answer === null) return failure('missingData', `The response has nothing at ${path}.`);
  const parsed = shouldParse && typeof answer === 'string' ? valueOfJson(answer) : answer;
  return parsed === undefined ? failure('decodingFailed', `The text at ${path} is not JSON.`) : success(parsed);
}
