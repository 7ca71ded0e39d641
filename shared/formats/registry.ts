import { type JsonNode } from '../document/json-tree';
import { BLANK } from '../package/blank';
import type { Project } from '../package/project';
import type { Format, FormatOptions } from './interface/format';
import { blankJsonRender, blankMythik, blankRnDynamicUi } from './blank-specs';
import { isJsonRender, isMythik, isRnDynamicUi, isStemJson } from './detection';
import { JSON_RENDER_SHAPE, MYTHIK_SHAPE, RN_DYNAMIC_UI_SHAPE, type SpecShape, STEMJSON_SHAPE } from './spec-shapes';

/** What is known of a format before it is loaded, so that no project pays for the formats that it does not use. */
interface FormatEntry {
  readonly id: string;
  readonly title: string;
  /** A line that the format's licence requires in the About box. */
  readonly credit?: string;
  /** Without one, the format's files are not listed in a workspace. */
  readonly shape?: SpecShape;
  /** The other files in a folder module are its screens, and not specs of their own. */
  readonly hasScreens?: boolean;
  /** The text of a new spec, given another spec of the same project. Without it, New Spec does not offer the format. */
  blank?(sibling: JsonNode | undefined): string;
  recognises(root: JsonNode): boolean;
  load(project: Project, options: FormatOptions): Promise<Format>;
}

/** New projects are in this format, and its validator explains a file that no format recognises. */
export const DEFAULT_FORMAT: FormatEntry = {
  id: 'stemjson',
  title: 'StemJSON',
  credit: 'StemJSON specification created by Vasyl Krychun — https://stemjson.com',
  shape: STEMJSON_SHAPE,
  hasScreens: true,
  blank: () => BLANK,
  recognises: isStemJson,
  load: async () => (await import('./stemjson/format')).stemJson,
};

/** New Spec suggests this format in a workspace that has no spec yet. */
export const WORKSPACE_FORMAT_ID = 'json-render';

/** The first that recognises a file gets it. */
export const FORMATS: readonly FormatEntry[] = [
  {
    id: 'mythik',
    title: 'Mythik',
    shape: MYTHIK_SHAPE,
    hasScreens: true,
    blank: blankMythik,
    recognises: isMythik,
    load: async (project) => (await import('./mythik/format')).loadMythik(project),
  },
  DEFAULT_FORMAT,
  {
    id: 'json-render',
    title: 'json-render',
    shape: JSON_RENDER_SHAPE,
    blank: blankJsonRender,
    recognises: isJsonRender,
    load: async (project, options) => (await import('./json-render/format')).loadJsonRender(project, options),
  },
  {
    id: 'rn-dynamic-ui',
    title: 'rn-dynamic-ui-render',
    shape: RN_DYNAMIC_UI_SHAPE,
    blank: blankRnDynamicUi,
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
