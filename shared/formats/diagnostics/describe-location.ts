import { type JsonPath, startsWithPath } from '../../document/json-tree';
import type { LogicItem, LogicList, ValueLocation } from '../interface/authoring';
import type { Format } from '../interface/format';
import { layerAt } from '../interface/outline';
import { schemaAt, type Shape, type UnwrappedSchema } from '../forms/schema-shapes';

function itemsIn(lists: readonly LogicList[]): LogicItem[] {
  return lists.flatMap(({ items }) => items.flatMap((item) => [item, ...itemsIn(item.lists)]));
}

/** The catalog's description of the value at a path, from the schema of the enclosing component or action. */
export function describeLocation(format: Format, { project, file, path }: ValueLocation): UnwrappedSchema | undefined {
  const root = project.sources.get(file)?.good.json?.root;
  const address = root && format.structure.addressAt(root, path);
  const layer = address && layerAt(format.structure.outline(root), address);
  if (!layer) return undefined;

  const { events, data } = format.authoring.logic(root, address);
  const forms: { path: JsonPath; schema: Shape }[] = [
    { path: format.structure.pathOf(root, address), schema: format.catalog.kindOf(layer.type).schema },
    ...itemsIn([...events, ...data]).flatMap(({ form }) => form ?? []),
  ];
  const form = forms.findLast((candidate) => startsWithPath(path, candidate.path));
  return form && schemaAt(form.schema, path.slice(form.path.length));
}
