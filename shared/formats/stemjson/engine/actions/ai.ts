import { valueOfJson } from '../../language/json';
import { subscript } from '../../language/operators';
import { asString, type Value, valueAt } from '../../language/value';
import { type Call, failure, type Outcome, success } from './call';
import { fromMock, unmocked, withResource } from './dependencies';
import { callRemote } from './remote';

export function askModel(call: Call): Outcome | Promise<Outcome> {
  return withResource(call, 'repository', 'provider', async (provider) => {
    const mocked = fromMock(call, provider, 'ai', asString(valueAt(call.input, 'subUrl')));
    // A provider that the app supplies answers with the reply itself.
    if (provider.kind !== 'remote') return mocked ?? unmocked(provider, 'ai');

    const outcome = await (mocked ?? callRemote(call, provider, 'create', call.input));
    const path = asString(valueAt(call.input, 'responsePath'));
    if (outcome.error || !path) return outcome;
    return unwrap(outcome.result ?? null, path, valueAt(call.input, 'parseJson') !== false);
  });
}

function unwrap(response: Value, path: string, shouldParse: boolean): Outcome {
  const keys = (path.match(/[^.[\]']+/g) ?? []).map((key) => (/^-?\d+$/.test(key) ? BigInt(key) : key));
  const answer = keys.reduce<Value>(subscript, response);
  if (answer === null) return failure('missingData', `The response has nothing at ${path}.`);
  const parsed = shouldParse && typeof answer === 'string' ? valueOfJson(answer) : answer;
  return parsed === undefined ? failure('decodingFailed', `The text at ${path} is not JSON.`) : success(parsed);
}
