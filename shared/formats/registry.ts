import { type JsonNode } from '../document/json-tree';
import type { Project } from '../package/project';
import type { Format, FormatOptions } from './interface/format';
import { isJsonRender, isMythik, isRnDynamicUi, isStemJson } from './detection';

/** What is known of a format before it is loaded, so that no project pays for the formats that it does not use. */
interface FormatEntry {
  readonly id: string;
  readonly title: string;
  /** A line that the format's licence requires in the About box. */
  readonly credit?: string;
  recognises(root: JsonNode): boolean;
  load(project: Project, options: FormatOptions): Promise<Format>;
}

/** New projects are in this format, and its validator explains a file that no format recognises. */
export const DEFAULT_FORMAT: FormatEntry = {
  id: 'stemjson',
  title: 'StemJSON',
  credit: 'StemJSON specification created by Vasyl Krychun — https://stemjson.com',
  recognises: isStemJson,
  load: async () => (await import('./stemjson/format')).stemJson,
};

/** The first that recognises a file gets it. */
export const FORMATS: readonly FormatEntry[] = [
  {
    id: 'mythik',
    title: 'Mythik',
    recognises: isMythik,
    load: async (project) => (await import('./mythik/format')).loadMythik(project),
  },
  DEFAULT_FORMAT,
  {
    id: 'json-render',
    title: 'json-render',
    recognises: isJsonRender,
    load: async (project, options) => (await import('./json-render/format')).loadJsonRender(project, options),
  },
  {
    id: 'rn-dynamic-ui',
    title: 'rn-dynamic-ui-render',
    recognises: isRnDynamicUi,
    load: async () => (await import('./rn-dynamic-ui/format')).rnDynamicUi,
  },
];

export function formatById(id: string): FormatEntry {
  return FORMATS.find((format) => format.id === id) ?? DEFAULT_FORMAT;
}

/** Undefined if no format recognises the entry file. */
export function detectFormat(project: Project): FormatEntry | undefined {
  const root = project.sources.get(project.entry)?.good.json?.root;
  return root && FORMATS.find((format) => format.recognises(root));
}
