import type { ActionRecord } from '#shared/formats/stemjson/engine/actions';
import type { Engine } from '#shared/formats/stemjson/engine/engine';
import { toJson } from '#shared/formats/stemjson/language/json';
import type { ActionEntry, StateScope } from '#shared/protocol/device';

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
    node: { file: view.site.file, id: view.id },
    event,
    kind,
    id,
    depth,
    input: toJson(input),
    changes: changes.map(({ key, before, after }) => ({ key, before: toJson(before), after: toJson(after) })),
    error: error?.message,
  };
}
