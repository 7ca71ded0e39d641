import type { JsonDocument } from '#shared/document/json-tree';
import type { Format } from '#shared/formats/format';
import { type Address, findLayer, type Layer, layerAt, type Outline } from '#shared/formats/outline';
import type { Project } from '#shared/package/project';

export interface Selection {
  readonly file: string;
  readonly address: Address;
}

/** A file as the tree and the form see it: its last good version. */
export interface OutlinedFile {
  readonly json: JsonDocument;
  readonly outline: Outline;
  /** The text has moved on from `json` and cannot be read, so positions in it are stale and it must not be rewritten. */
  readonly isBroken: boolean;
}

export interface SelectedLayer extends Selection, OutlinedFile {
  readonly layer: Layer;
}

export function outlinedFile(project: Project, format: Format, file: string): OutlinedFile | undefined {
  const source = project.sources.get(file);
  const json = source?.good.json;
  return json && { json, outline: format.outline(json.root), isBroken: source.problem !== undefined };
}

export function selectedLayer(project: Project, format: Format, selection?: Selection): SelectedLayer | undefined {
  const outlined = selection && outlinedFile(project, format, selection.file);
  const layer = outlined && layerAt(outlined.outline, selection.address);
  return layer && { ...selection, ...outlined, layer };
}

/** Follows a layer through a change that did not say where it went: by its id, or else by its place. */
export function followSelection(
  before: SelectedLayer | undefined,
  project: Project,
  format: Format,
): Selection | undefined {
  if (!before) return undefined;
  const { file, address, layer } = before;
  const outline = outlinedFile(project, format, file)?.outline;
  const inItsPlace = outline && layerAt(outline, address);
  const moved = outline && inItsPlace?.id !== layer.id ? findLayer(outline, layer.id) : undefined;
  if (moved) return { file, address: moved };
  return inItsPlace && { file, address };
}
