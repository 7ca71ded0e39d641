import type { Project } from '../package/project';
import type { Format } from './format';
import type { Renaming } from './names';
import { allLayers, type Outline } from './outline';

/**
 * The layers that have another name than before, however that came about: where a name has gone, and a new one stands
 * in its place on a layer of the same type.
 */
export function renamingsBetween(before: Project, after: Project, format: Format): Renaming[] {
  return [...after.sources].flatMap(([file, { good }]) => {
    const [oldRoot, newRoot] = [before.sources.get(file)?.good.json?.root, good.json?.root];
    if (!oldRoot || !newRoot || oldRoot === newRoot) return [];
    const [old, now] = [format.outline(oldRoot), format.outline(newRoot)];
    const changed = changedIds(old, now);
    if (changed.length === 0) return [];

    const [oldIds, newIds] = [idsIn(old), idsIn(now)];
    return changed
      .filter(({ from, to }) => from !== '' && to !== '' && !newIds.has(from) && !oldIds.has(to))
      .map((names) => ({ kind: 'id', file, ...names }));
  });
}

function changedIds(old: Outline, now: Outline): Pick<Renaming, 'from' | 'to'>[] {
  return now.slots.flatMap(({ name, layers }) => {
    const earlier = old.slots.find((slot) => slot.name === name)?.layers ?? [];
    return layers.flatMap((layer, index) => {
      const was = earlier[index];
      if (was === layer || was?.type !== layer.type) return [];
      return [...(was.id === layer.id ? [] : [{ from: was.id, to: layer.id }]), ...changedIds(was, layer)];
    });
  });
}

function idsIn(outline: Outline): Set<string> {
  return new Set(Array.from(allLayers(outline), ({ layer }) => layer.id));
}
