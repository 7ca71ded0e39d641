import { locate } from '../document/json-tree';
import { LineIndex } from '../document/line-index';
import { abbreviate, unknownParts } from '../document/locks';
import { type Project, sourceOf } from './project';

const MAX_LISTED = 20;

/** Why a spec in a script has no complete JSON form, if that is so. */
export function whyNotShippable(project: Project): string | undefined {
  const { path, good } = sourceOf(project, project.entry);
  const { json } = good;
  const parts = unknownParts(json?.root);
  if (!json || parts.length === 0) return undefined;
  const lines = new LineIndex(json.text);
  const listed = parts.slice(0, MAX_LISTED).map((part) => {
    const { line, column } = lines.positionAt(locate(json, part.path)?.start ?? 0);
    return `  ${path}:${line}:${column}  ${abbreviate(part.lock.source)}`;
  });
  const rest = parts.length > MAX_LISTED ? [`  and ${parts.length - MAX_LISTED} more`] : [];
  const reason = 'JSON cannot hold code, and Tendril does not run it. Replace these parts with plain data first:';
  return [reason, ...listed, ...rest].join('\n');
}
