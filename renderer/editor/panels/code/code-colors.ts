import { pathAt } from '#shared/document/json-tree';
import type { TextRange } from '#shared/document/text-change';
import { describeLocation } from '#shared/formats/diagnostics/describe-location';
import type { Format } from '#shared/formats/interface/format';
import { type Project, sourceOf } from '#shared/package/project';

/** Monaco draws no more than this many swatches anyway. */
const MAX_SWATCHES = 500;

/** Each colour in the file, as the range inside its quotes and its hex value. */
export function colorsIn(format: Format, project: Project, file: string): (TextRange & { hex: string })[] {
  const { good, problem } = sourceOf(project, file);
  if (problem || !good.json) return [];
  const { json } = good;
  const candidates = [...json.text.matchAll(/(?<=")(#[\da-f]{3,8}|[a-z]+)(?="(?!\s*:))/gi)];
  const likelyColors = candidates.filter(({ 0: value }) => value.startsWith('#') || format.catalog.colors.has(value));

  return likelyColors.slice(0, MAX_SWATCHES).flatMap(({ 0: value, index: start }) => {
    const isHex = /^#(\w{3}|\w{6}|\w{8})$/.test(value);
    const isKeyword =
      !isHex && describeLocation(format, { project, file, path: pathAt(json, start) })?.hints.widget?.kind === 'paint';
    const hex = isHex ? value : isKeyword && format.catalog.colors.get(value);
    return hex ? { start, end: start + value.length, hex } : [];
  });
}
