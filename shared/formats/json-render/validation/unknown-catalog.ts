import { type JsonNode, type JsonPath, stringAt } from '../../../document/json-tree';
import { isObject, memberOf, plainValue } from '../../../document/plain-json';
import { type NodeDiagnostic, note } from '../../diagnostics/node-diagnostic';
import { misfitsOf } from '../catalog/fit';
import type { ResolvedCatalog } from '../catalog/resolved-catalog';

/** Explains why a spec that uses shadcn's names is not checked against shadcn. */
export function unknownCatalogDiagnostics(
  elements: readonly { readonly node: JsonNode; readonly path: JsonPath }[],
  { surface, projectCatalog, standard }: ResolvedCatalog,
): NodeDiagnostic[] {
  if (surface.id !== 'other' || projectCatalog?.components.length) return [];
  const first = elements.find(({ node }) => {
    const [type = '', props] = [stringAt(node, ['type']), memberOf(plainValue(node), 'props')];
    const definition = Object.hasOwn(standard.components, type) ? standard.components[type] : undefined;
    return definition && misfitsOf(definition, isObject(props) ? props : {}).size > 0;
  });
  if (!first) return [];
  const message =
    `${stringAt(first.node, ['type'])} has other props than shadcn’s, so this seems to be another catalog and no props are checked. ` +
    'If it is meant for shadcn, choose the Web surface.';
  return [note('unknown-catalog', message, [...first.path, 'props'], { within: 'key' })];
}
