import { type JsonNode, nodeAt } from '../../document/json-tree';
import { printCompact } from '../../document/text-style';
import type { Project } from '../../package/project';
import type { Format } from '../interface/format';
import type { Rename } from '../interface/authoring';
import { type Address, allLayers } from '../interface/outline';

/** With more names than this gone or new, the file has been rewritten. */
const MAX_CHANGED_NAMES = 20;

/**
 * Finds the layers and files that were renamed between two versions. A wrong guess would spoil a flow, so a layer counts only
 * if nothing but its name differs, and a file only if it has the same layers.
 */
export function detectRenames(before: Project, after: Project, format: Format): Rename[] {
  const ofLayers = [...after.sources.keys()].flatMap((file) => {
    const [old, now] = [rootOf(before, file), rootOf(after, file)];
    return old && now && old !== now ? renamedLayers(old, now, format).map((names) => ({ ...names, file })) : [];
  });
  return [...ofLayers, ...renamedFiles(before, after, format)];
}

function rootOf({ sources }: Project, file: string): JsonNode | undefined {
  return sources.get(file)?.good.json?.root;
}

/** A layer with no type is a placeholder for a missing element. */
function layersIn(root: JsonNode | undefined, format: Format): Map<string, Address> {
  const all = root ? [...allLayers(format.structure.outline(root))] : [];
  return new Map(all.filter(({ layer }) => layer.id && layer.type).map(({ layer, address }) => [layer.id, address]));
}

/** Pairs each removed name with the added name that fits it, if exactly one does. */
function pairs(
  old: ReadonlyMap<string, unknown>,
  now: ReadonlyMap<string, unknown>,
  fits: (from: string, to: string) => boolean,
): Pick<Rename, 'from' | 'to'>[] {
  const removed = [...old.keys()].filter((name) => !now.has(name));
  const added = [...now.keys()].filter((name) => !old.has(name));
  if (Math.max(removed.length, added.length) > MAX_CHANGED_NAMES) return [];
  return removed.flatMap((from) => {
    const [to, ...others] = added.filter((name) => fits(from, name));
    return to === undefined || others.length > 0 ? [] : { from, to };
  });
}

function renamedLayers(oldRoot: JsonNode, newRoot: JsonNode, format: Format): Rename[] {
  const [old, now] = [layersIn(oldRoot, format), layersIn(newRoot, format)];
  const textAt = (root: JsonNode, address: Address = []): string =>
    printCompact(nodeAt(root, format.structure.pathOf(root, address)) ?? root);
  const isSame = (from: string, to: string): boolean => {
    const withNewName = (text: string): string => text.replaceAll(JSON.stringify(from), () => JSON.stringify(to));
    return withNewName(textAt(oldRoot, old.get(from))) === withNewName(textAt(newRoot, now.get(to)));
  };
  return pairs(old, now, isSame).map((names) => ({ kind: 'id', ...names }));
}

function renamedFiles(before: Project, after: Project, format: Format): Rename[] {
  const idsIn = (project: Project, file: string): string => [...layersIn(rootOf(project, file), format).keys()].join();
  const isSame = (from: string, to: string): boolean => idsIn(before, from) === idsIn(after, to);
  return pairs(before.sources, after.sources, isSame).map((names) => ({ kind: 'file', ...names }));
}
