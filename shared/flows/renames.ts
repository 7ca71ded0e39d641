import { applyEdits } from '../document/json-edit';
import { parseJson } from '../document/parse-json';
import type { Rename } from '../formats/interface/authoring';
import { flowRenameEdits, parseFlows } from './flows-file';

/** Applies renames, in order, to the text of flows.json. A file with an error is returned unchanged. */
export function renameInFlows(text: string, renames: readonly Rename[], entry: string): string {
  return renames.reduce((current, rename) => {
    const edits = flowRenameEdits(parseFlows(current).flows, rename, entry);
    return edits.length > 0 ? applyEdits(parseJson(current), edits).document.text : current;
  }, text);
}

/** The renames that undo these. */
export function invertRenames(renames: readonly Rename[]): Rename[] {
  return renames.map((rename) => ({ ...rename, from: rename.to, to: rename.from })).reverse();
}

/** Joins two lists. A rename that is directly followed by its inverse cancels out. */
export function concatRenames(first: readonly Rename[], second: readonly Rename[]): Rename[] {
  const joined = [...first];
  for (const next of second) {
    const last = joined.at(-1);
    const isInverse =
      last?.kind === next.kind && last.file === next.file && last.from === next.to && last.to === next.from;
    if (isInverse) joined.pop();
    else joined.push(next);
  }
  return joined;
}
