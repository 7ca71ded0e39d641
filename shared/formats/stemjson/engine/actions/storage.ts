import { toJson, valueOfJson } from '../../language/json';
import { asDict, asList, asString, type Dict, isTruthy, type List, type Value, valueAt } from '../../language/value';
import type { Resource } from '../module-instance';
import { type ActionCall, failure, type ActionResult, success } from './call';

export const OPERATIONS = ['read', 'create', 'update', 'delete'] as const;
export type Operation = (typeof OPERATIONS)[number];

export async function readSecret(
  { effects }: ActionCall,
  repository: string,
  key: string,
): Promise<string | undefined> {
  const json = await effects.ask('read', { key: `secured/${repository}/${key}` });
  return json === null ? undefined : asString(valueOfJson(json));
}

export function callSecured(
  call: ActionCall,
  { id }: Resource,
  operation: Operation,
  params: Value,
): Promise<ActionResult> {
  return call.engineState.enqueue(async () => {
    const key = asString(params) ?? asString(valueAt(params, 'key'));
    if (key === undefined) return failure('missingData', 'The key is missing from the params.');
    if (operation === 'read') {
      const secret = await readSecret(call, id, key);
      return secret === undefined ? failure('itemNotFound', `Nothing is stored under “${key}”.`) : success(secret);
    }

    const value = operation === 'delete' ? null : asString(valueAt(params, 'value'));
    if (value === undefined) return failure('missingData', 'The value to store must be text.');
    await call.effects.ask('write', { key: `secured/${id}/${key}`, json: value === null ? null : toJson(value) });
    return success();
  });
}

/** A collection is stored as one value, so calls are queued. Concurrent calls would overwrite each other's changes. */
export function callLocal(
  { engineState, effects }: ActionCall,
  { id }: Resource,
  operation: Operation,
  params: Value,
): Promise<ActionResult> {
  return engineState.enqueue(async () => {
    const collection = asString(valueAt(params, 'collection'));
    if (collection === undefined) return failure('missingData', 'The collection is missing from the params.');
    const key = `local/${id}/${collection}`;
    const documents = asList(valueOfJson((await effects.ask('read', { key })) ?? '[]'));

    const { outcome, next } = applyOperation(documents, operation, asDict(params), () =>
      makeId(engineState.environment.random),
    );
    if (next) await effects.ask('write', { key, json: toJson(next) });
    return outcome;
  });
}

function applyOperation(
  documents: List,
  operation: Operation,
  params: Dict,
  newId: () => string,
): { outcome: ActionResult; next?: List } {
  const given = params.get('documentId') ?? null;
  const id = given === null ? undefined : (asString(given) ?? toJson(given));
  const index = documents.findIndex((document) => valueAt(document, 'documentId') === id);
  const existing = documents[index];
  // Going through JSON turns dates into seconds, as storing them does.
  const stored = (base?: Value): Value => {
    const fields = new Map([...asDict(base), ...asDict(params.get('body')), ['documentId', id ?? newId()]]);
    return valueOfJson(toJson(fields)) ?? null;
  };

  if (operation === 'create') {
    if (existing && !isTruthy(params.get('rewrite'))) {
      return { outcome: failure('documentExists', `There is a document “${id}” already.`) };
    }
    const created = stored();
    return { outcome: success(created), next: existing ? documents.with(index, created) : [...documents, created] };
  }
  if (id === undefined) {
    return {
      outcome: operation === 'read' ? success(documents) : failure('noDocumentId', 'The documentId is missing.'),
    };
  }
  if (!existing) return { outcome: failure('documentNotFound', `There is no document “${id}”.`) };
  if (operation === 'read') return { outcome: success(existing) };
  if (operation === 'delete') return { outcome: success(), next: documents.toSpliced(index, 1) };
  const updated = stored(existing);
  return { outcome: success(updated), next: documents.with(index, updated) };
}

/** A phone on plain HTTP has no `crypto.randomUUID`. */
function makeId(random: () => number): string {
  const digit = (): string => Math.floor(random() * 16).toString(16);
  return 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replaceAll('x', digit).toUpperCase();
}
