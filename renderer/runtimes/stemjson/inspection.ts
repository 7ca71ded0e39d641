import type { SecretMask } from '#shared/formats/kit/secrets';
import type { ActionRecord } from '#shared/formats/stemjson/engine/actions/runner';
import type { Engine } from '#shared/formats/stemjson/engine/engine';
import { stateEntries, stateReporter, stateValueJson } from '#shared/formats/stemjson/engine/state-snapshot';
import type { View } from '#shared/formats/stemjson/engine/view';
import type { Value } from '#shared/formats/stemjson/language/value';
import type { NodeRef } from '#shared/protocol/design';
import type { ActionEntry, StateScope } from '#shared/protocol/inspection';
import { wallTime } from '../../common/wall-time';

export function nodeOf(view: View): NodeRef {
  return { file: view.site.file, id: view.id };
}

/** The attributes by which the companion finds a node's box. */
export function nodeAttributesOf(view: View): Record<`data-${string}`, string> {
  return view.id === '' ? {} : { 'data-node-id': view.id, 'data-node-file': view.site.file };
}

export function stateScopesOf(engine: Engine): StateScope[] {
  return engine.modules.map(({ key, module }) => stateReporter.scope(key, module.id, stateEntries(module)));
}

export function toActionEntry(record: ActionRecord, secrets: SecretMask): ActionEntry {
  const { view, event, kind, id, depth, chain, durationMs, input, result, changes = [], error } = record;
  const isCall = ['repo', 'service', 'ai', 'listen'].includes(kind);
  const toLogJson = (value: Value): string => (isCall ? secrets.json(stateValueJson(value)) : stateValueJson(value));
  return {
    event,
    kind,
    id,
    depth,
    chain,
    durationMs,
    time: wallTime() - durationMs,
    node: nodeOf(view),
    input: toLogJson(input),
    result: result === undefined || error ? undefined : toLogJson(result),
    changes: stateReporter.changes(changes),
    error: error?.message,
  };
}
