import type { ActionRecord } from '#shared/formats/stemjson/engine/actions/runner';
import type { Engine } from '#shared/formats/stemjson/engine/engine';
import type { View } from '#shared/formats/stemjson/engine/view';
import { toJson } from '#shared/formats/stemjson/language/json';
import type { NodeRef } from '#shared/protocol/design';
import type { ActionEntry, StateScope } from '#shared/protocol/device';

export function nodeOf(view: View): NodeRef {
  return { file: view.site.file, id: view.id };
}

/** The attributes by which the companion finds a node's box. */
export function identityOf(view: View): Record<`data-${string}`, string> {
  return view.id === '' ? {} : { 'data-node-id': view.id, 'data-node-file': view.site.file };
}

export function stateOf(engine: Engine): StateScope[] {
  return engine.modules.map(({ key, module }) => ({
    key,
    title: module.id,
    values: Array.from(module.declared.keys(), (name) => ({ key: name, json: toJson(module.get(name)) })),
  }));
}

export function entryOf({ view, event, kind, id, depth, input, changes = [], error }: ActionRecord): ActionEntry {
  return {
    time: Date.now(),
    node: nodeOf(view),
    event,
    kind,
    id,
    depth,
    input: toJson(input),
    changes: changes.map(({ key, before, after }) => ({ key, before: toJson(before), after: toJson(after) })),
    error: error?.message,
  };
}
