import { useMemo } from 'react';
import { useStore } from 'zustand';
import { type Finding, isError } from '#shared/formats/finding';
import { allLayers } from '#shared/formats/outline';
import { useOpenProject } from '../context';
import type { LayerRow } from './rows';

type Problem = Pick<Finding, 'severity' | 'message'>;

/** Gives the worst problem of a row's layer. A closed row answers for the layers in it too. */
export function useLayerProblems(file: string): (row: LayerRow) => Problem | undefined {
  const { problems, canvas } = useOpenProject();
  const findings = useStore(problems, (state) => state.list);
  const notes = useStore(canvas.state, (state) => state.notes);

  const byLayer = useMemo(() => {
    const drawn = notes.map(({ node, message }) => ({
      file: node.file,
      node: node.id,
      severity: 'warning' as const,
      message,
    }));
    const all = [...drawn, ...findings].filter((problem) => problem.file === file && problem.severity !== 'note');
    // Of those on one layer, the last counts.
    return new Map(
      all.sort((a, b) => Number(isError(a)) - Number(isError(b))).map((problem) => [problem.node, problem]),
    );
  }, [file, findings, notes]);

  return ({ layer, isExpanded }) => {
    const inside = isExpanded === false && byLayer.size > 0 ? Array.from(allLayers(layer), (found) => found.layer) : [];
    const found = [layer, ...inside].flatMap(({ id }) => byLayer.get(id) ?? []);
    return found.find(isError) ?? found[0];
  };
}
