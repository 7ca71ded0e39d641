import { entriesOf, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../../../document/json-tree';
import { type NodeDiagnostic, warning } from '../../../diagnostics/node-diagnostic';

const GRADIENT_KEYS = {
  linear: ['colors', 'startPoint', 'endPoint'],
  radial: ['colors', 'center', 'startRadius', 'endRadius'],
  angular: ['colors', 'center', 'startAngle', 'endAngle'],
};

const TRACK_KEYS = new Map<unknown, string[]>([
  ['fixed', ['size']],
  ['adaptive', ['minimum']],
  [undefined, ['kind']],
]);

export function incompleteGradient(component: JsonNode, gradient: JsonPath): NodeDiagnostic[] {
  return Object.entries(GRADIENT_KEYS).flatMap(([kind, keys]) => missingKeys(component, [...gradient, kind], keys));
}

export function incompleteTracks(component: JsonNode): NodeDiagnostic[] {
  return ['columns', 'rows'].flatMap((axis) => {
    const tracks = ['style', 'grid', axis];
    return entriesOf(nodeAt(component, tracks), 'array').flatMap(({ key, node }) =>
      missingKeys(component, [...tracks, key], TRACK_KEYS.get(stringAt(node, ['kind'])) ?? []),
    );
  });
}

/** A warning, since the preview has a default for each of these and a phone may have too. */
function missingKeys(component: JsonNode, path: JsonPath, required: readonly string[]): NodeDiagnostic[] {
  const settings = nodeAt(component, path);
  const missing = settings?.kind === 'object' ? required.filter((key) => !nodeAt(settings, [key])) : [];
  const names = missing.map((key) => `“${key}”`).join(', ');
  return missing.length > 0 ? [warning('incomplete-style', `The specification requires ${names} here.`, path)] : [];
}
