import { isContainer, type JsonNode, nodeAt } from '../json-tree';
import { ParseError, tryParse } from '../parse-error';
import { parseJson } from '../parse-json';
import { linesOf } from './patches';

const WHOLE_SPECS = 'Each line is a whole spec, and not a patch. Copy the one that you want into a .json file.';
const OTHER_DATA = 'No line is a patch, such as { "op": "add", "path": "/root", "value": "page" }.';

/** One error for a JSON Lines file of something else than patches, which would otherwise get one for each line. */
export function notAStreamError(text: string): ParseError | undefined {
  let first: { root: JsonNode; start: number; end: number } | undefined;
  for (const { text: line, start } of linesOf(text)) {
    const parsed = tryParse(() => parseJson(line));
    if (parsed instanceof ParseError) continue;
    if (nodeAt(parsed.root, ['op']) || nodeAt(parsed.root, ['path'])) return undefined;
    first ??= { root: parsed.root, start, end: start + line.length };
  }
  return first && new ParseError(holdsSpec(first.root) ? WHOLE_SPECS : OTHER_DATA, first.start, first.end);
}

function holdsSpec(line: JsonNode): boolean {
  const values = isContainer(line) ? line.entries.map(({ node }) => node) : [];
  return [line, ...values].some((value) => nodeAt(value, ['elements']) !== undefined);
}
