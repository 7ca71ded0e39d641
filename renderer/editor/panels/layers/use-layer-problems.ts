import { useMemo } from 'react';
import { useStore } from 'zustand';
import { isError } from '#shared/formats/diagnostics/diagnostic';
import { allLayers } from '#shared/formats/interface/outline';
import { useOpenProject } from '../../state/context';
import { type LayerProblem, problemsByLayer } from './layer-problems';
import type { LayerRow } from './rows';

/** Returns a lookup for a row's most severe problem. A collapsed row includes its descendants' problems. */
export function useLayerProblems(file: string): (row: LayerRow) => LayerProblem | undefined {
  const { problems, canvas, document } = useOpenProject();
  const { format } = document;
  const checked = useStore(problems);
  const notes = useStore(canvas.state, (state) => state.notes);
  const byLayer = useMemo(() => problemsByLayer(file, format, checked, notes), [file, format, checked, notes]);

  return ({ layer, isExpanded }) => {
    const inside = isExpanded === false && byLayer.size > 0 ? Array.from(allLayers(layer), (found) => found.layer) : [];
    const found = [layer, ...inside].flatMap((it) => [byLayer.get(it) ?? [], byLayer.get(it.id) ?? []].flat());
    return found.find(isError) ?? found[0];
  };
}
