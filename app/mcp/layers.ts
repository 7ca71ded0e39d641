import { z } from 'zod';
import { EditRefused } from '#shared/document/json-edit';
import type { JsonDocument } from '#shared/document/json-tree';
import {
  type Address,
  allLayers,
  findLayer,
  type Layer,
  layerAt,
  mainSlot,
  type Outline,
} from '#shared/formats/interface/outline';
import { formatList } from '#shared/util/words';
import type { LoadedModule } from '../host/project/loaded-module';

export const FILE = z
  .string()
  .optional()
  .describe('A file of the project, as “outline” lists it. Needed only where ids repeat');
export const ID = z.string().describe('A layer’s id, as “outline” shows it');

export interface FileWithOutline {
  readonly file: string;
  readonly json: JsonDocument;
  readonly outline: Outline;
}

export interface FoundLayer extends FileWithOutline {
  readonly address: Address;
  readonly layer: Layer;
}

/** Files are looked up by name in the loaded project, so no path can lead outside it. */
export function fileOf({ project, format }: LoadedModule, file = project.entry): FileWithOutline {
  const source = project.sources.get(file);
  if (!source)
    throw new EditRefused(`The project has no file “${file}”. It has ${formatList(project.sources.keys(), 30)}.`);
  const { json } = source.good;
  if (!json)
    throw new EditRefused(
      source.problem ? `${file} has a syntax error. “validate” shows it.` : `${file} holds no layers.`,
    );
  return { file, json, outline: format.structure.outline(json.root) };
}

/** With no file, the entry file is searched first. */
export function layerOf(module: LoadedModule, id: string, file?: string): FoundLayer {
  const { entry, sources } = module.project;
  const parsed = [entry, ...sources.keys()].filter((path) => path === entry || sources.get(path)?.good.json);
  const files = (file === undefined ? [...new Set(parsed)] : [file]).map((path) => fileOf(module, path));
  for (const outlined of files) {
    const address = findLayer(outlined.outline, id);
    const layer = address && layerAt(outlined.outline, address);
    if (layer) return { ...outlined, address, layer };
  }
  const ids = files.flatMap(({ outline }) => Array.from(allLayers(outline), ({ layer }) => layer.id));
  throw new EditRefused(`There is no layer “${id}”. There is ${formatList(ids, 30) || 'none'}.`);
}

export const INSERT_POSITION = {
  parent: z.string().optional().describe('The id of the layer that it goes into. Leave it out for the top of the file'),
  slot: z.string().optional().describe('A named slot of the parent, as “outline” shows it in brackets'),
  index: z.int().nonnegative().optional().describe('Its place among its siblings, from 0. The default is the end'),
  file: FILE,
};
export type InsertPosition = z.infer<z.ZodObject<typeof INSERT_POSITION>>;

export function gapAt(
  module: LoadedModule,
  { parent, slot: name, index, file }: InsertPosition,
): FileWithOutline & { gap: Address } {
  const found = parent === undefined ? undefined : layerOf(module, parent, file);
  const outlined = found ?? fileOf(module, file);
  const holder = found?.layer ?? outlined.outline;
  const slot = name === undefined ? (mainSlot(holder) ?? holder.slots[0]) : holder.slots.find((it) => it.name === name);
  if (!slot) {
    const names = formatList(
      holder.slots.map((it) => it.name),
      20,
    );
    throw new EditRefused(
      names ? `There is no slot “${name}” there. There is ${names}.` : `${parent} holds no other layers.`,
    );
  }
  const step = { slot: slot.name, index: Math.min(index ?? Infinity, slot.layers.length) };
  return { ...outlined, gap: [...(found?.address ?? []), step] };
}

/** A line for each layer, indented by its depth. */
export function outlineLines({ slots }: Outline, indent = ''): string[] {
  return slots.flatMap(({ name, label, layers }) => {
    const inner = label === undefined ? indent : `${indent}  `;
    const lines = layers.flatMap((layer) => [
      `${inner}${layer.id || '(no id)'}: ${layer.type}${layer.summary && ` ${JSON.stringify(layer.summary.slice(0, 80))}`}`,
      ...outlineLines(layer, `${inner}  `),
    ]);
    return label === undefined ? lines : [`${indent}[${name}]`, ...lines];
  });
}
