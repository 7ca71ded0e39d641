import { type Diagnostic, isError } from '#shared/formats/diagnostics/diagnostic';
import type { Format } from '#shared/formats/interface/format';
import { layerAtOffset } from '#shared/formats/diagnostics/layer-at-offset';
import { allLayers, type Layer, type Outline } from '#shared/formats/interface/outline';
import type { DesignNote } from '#shared/protocol/design';
import type { Problems } from '../../state/problems/problems-store';
import { outlinedFile } from '../../state/document/selection';

export type LayerProblem = Pick<Diagnostic, 'severity' | 'message'>;

/** The ids that are empty or duplicated. */
function ambiguousIds(outline: Outline): Set<string> {
  const [seen, ambiguous] = [new Set<string>(), new Set([''])];
  for (const { layer } of allLayers(outline)) (seen.has(layer.id) ? ambiguous : seen).add(layer.id);
  return ambiguous;
}

/** The most severe problem of each layer in a file, keyed by id, or by the layer itself if its id is ambiguous. */
export function problemsByLayer(
  file: string,
  format: Format,
  { project, list }: Problems,
  notes: readonly DesignNote[],
): ReadonlyMap<string | Layer, LayerProblem> {
  const diagnostics = list.filter((diagnostic) => diagnostic.file === file && diagnostic.severity !== 'note');
  // In a format that identifies layers by key, rows with the same id are the same element.
  const mayBeAmbiguous = project && diagnostics.length > 0 && !format.structure.keys;
  const outline = mayBeAmbiguous ? outlinedFile(project, format, file)?.outline : undefined;
  const ambiguous = outline ? ambiguousIds(outline) : new Set<string>();

  const ownerOf = ({ node = '', start }: Diagnostic): string | Layer => {
    const layer = project && ambiguous.has(node) ? layerAtOffset(project, format, file, start) : undefined;
    return layer?.id === node ? layer : node;
  };
  const designProblems = notes
    .filter(({ node }) => node.file === file)
    .map(({ node, message }): [string, LayerProblem] => [node.id, { severity: 'warning', message }]);
  const entries = [
    ...designProblems,
    ...diagnostics.map((diagnostic): [string | Layer, LayerProblem] => [ownerOf(diagnostic), diagnostic]),
  ];
  // Errors sort last, so that they win in the map.
  entries.sort(([, first], [, second]) => Number(isError(first)) - Number(isError(second)));
  return new Map(entries.filter(([owner]) => owner !== ''));
}
