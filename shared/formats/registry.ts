import type { Project } from '../package/project';
import type { Format } from './format';
import { stemJson } from './stemjson/format';

/** New projects are in this format, and its validator explains a file that no format recognises. */
export const DEFAULT_FORMAT: Format = stemJson;

export const FORMATS: readonly Format[] = [stemJson];

export function formatById(id: string): Format {
  return FORMATS.find((format) => format.id === id) ?? DEFAULT_FORMAT;
}

export function detectFormat(project: Project): Format {
  const root = project.sources.get(project.entry)?.good.json?.root;
  return (root && FORMATS.find((format) => format.recognises(root))) ?? DEFAULT_FORMAT;
}
