import type { JsonDocument } from '#shared/document/json-tree';
import { followLayer } from '#shared/formats/refactoring/follow-layer';
import type { Format } from '#shared/formats/interface/format';
import {
  type Address,
  isSameAddress,
  isWithin,
  type Layer,
  layerAt,
  type Outline,
} from '#shared/formats/interface/outline';
import type { Project } from '#shared/package/project';
import type { NodeRef } from '#shared/protocol/design';

export interface Selection {
  readonly file: string;
  readonly address: Address;
  /** More layers of the same file. */
  readonly others?: readonly Address[];
}

/** A file as the tree and the form see it: its last good version. */
export interface OutlinedFile {
  readonly json: JsonDocument;
  readonly outline: Outline;
  /** The text has a syntax error, so `json` is an older version: its positions are stale and it must not be edited. */
  readonly isBroken: boolean;
}

export interface SelectedLayer extends Selection, OutlinedFile {
  readonly layer: Layer;
}

export function outlinedFile(project: Project, format: Format, file: string): OutlinedFile | undefined {
  const source = project.sources.get(file);
  const json = source?.good.json;
  return json && { json, outline: format.structure.outline(json.root), isBroken: source.problem !== undefined };
}

export function selectedLayer(project: Project, format: Format, selection?: Selection): SelectedLayer | undefined {
  const outlined = selection && outlinedFile(project, format, selection.file);
  const layer = outlined && layerAt(outlined.outline, selection.address);
  return layer && { ...selection, ...outlined, layer };
}

/** Finds the selected layer again after a change. Falls back to the layer that is now at its address. */
export function followSelection(
  before: SelectedLayer | undefined,
  project: Project,
  format: Format,
): Selection | undefined {
  if (!before) return undefined;
  const { file, address } = before;
  const outline = outlinedFile(project, format, file)?.outline;
  if (!outline) return undefined;
  const followed = followLayer(before.outline, outline, address);
  if (followed) return { file, address: followed };
  return layerAt(outline, address) && { file, address };
}

/** The selected layers in outline order, without those that are inside another selected layer. */
export function addressesOf({ address, others = [], outline }: SelectedLayer): Address[] {
  const all = [address, ...others];
  const outermost = all.filter((inner) => !all.some((outer) => outer.length < inner.length && isWithin(inner, outer)));
  return outermost.sort((first, second) => {
    const depth = first.findIndex((_, index) => !isWithin(second, first.slice(0, index + 1)));
    const slots = layerAt(outline, first.slice(0, depth))?.slots.map(({ name }) => name) ?? [];
    const [one, other] = [first[depth], second[depth]];
    return one && other ? slots.indexOf(one.slot) - slots.indexOf(other.slot) || one.index - other.index : 0;
  });
}

/** Adds a layer to the selection, or removes it if it is already selected. */
export function toggleInSelection(
  selection: Selection | undefined,
  { file, address }: Selection,
): Selection | undefined {
  const before = selection?.file === file ? [selection.address, ...(selection.others ?? [])] : [];
  const without = before.filter((other) => !isSameAddress(other, address));
  const [first, ...others] = without.length === before.length ? [address, ...before] : without;
  return first && { file, address: first, others };
}

export function selectedNodes(selected: SelectedLayer | undefined): NodeRef[] {
  if (!selected) return [];
  const { file, outline, address, others = [] } = selected;
  return [address, ...others].map((place) => ({ file, id: layerAt(outline, place)?.id ?? '' }));
}
