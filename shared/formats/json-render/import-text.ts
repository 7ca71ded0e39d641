import { DocumentDraft } from '../../document/editing/document-draft';
import type { JsonEdit } from '../../document/json-edit';
import { entriesOf, type JsonDocument, type JsonNode, nodeAt } from '../../document/json-tree';
import { looksLikeTimeline } from '../../document/looks-like-timeline';
import { parseJson } from '../../document/parse-json';
import { plainValue } from '../../document/plain-json';
import { applyPatch, editsOfPatch, linesOf, readPatch } from '../../document/stream/patches';
import { tryParse, ParseError } from '../../document/parse-error';
import { printNode } from '../../document/text-style';
import { parseYaml } from '../../document/yaml/parse-yaml';
import { flattened, isNested } from './nested';

const FENCED = /^[ \t]*```[^\n]*\n([^]*?)^[ \t]*```/gm;
const PATCH_LINE = /^\s*\{.*"(op|path)"\s*:/;

/** Imports a stream of patches, or a whole spec as JSON or YAML, with or without a model's prose around it. */
export function importText(document: JsonDocument, text: string): { edits: JsonEdit[]; skipped: string[] } | undefined {
  const blocks = Array.from(text.matchAll(FENCED), ([, block = '']) => block);
  const braced = text.slice(Math.max(0, text.indexOf('{')), text.lastIndexOf('}') + 1);
  const spec = [...blocks, text, braced].map(specIn).find(Boolean);
  if (spec) return { edits: replaceSpecEdits(document.root, spec), skipped: [] };

  const lines = [...linesOf(text)].filter((line) => line.text.trimStart().startsWith('{'));
  if (!lines.some((line) => PATCH_LINE.test(line.text))) return undefined;
  const draft = new DocumentDraft(document);
  const skipped: string[] = [];
  const edits = lines.flatMap((line) => {
    const patch = readPatch(line, draft);
    const patchEdits = typeof patch === 'string' ? [] : editsOfPatch(patch);
    const problem = typeof patch === 'string' ? patch : applyPatch(draft, patch);
    if (problem === undefined) return patchEdits;
    skipped.push(`Line ${line.number}: ${problem}`);
    return [];
  });
  return { edits, skipped };
}

function specIn(text: string): JsonNode | undefined {
  const parsed = tryParse(() => (text.trimStart().startsWith('{') ? parseJson(text) : parseYaml(text)));
  if (parsed instanceof ParseError) return undefined;
  const { root } = parsed;
  if (looksLikeTimeline(root)) return root;
  if (isNested(plainValue(root))) return parseJson(JSON.stringify(flattened(plainValue(root)))).root;
  return ((nodeAt(root, ['root']) && nodeAt(root, ['elements'])) ?? nodeAt(root, ['routes'])) ? root : undefined;
}

function replaceSpecEdits(before: JsonNode, spec: JsonNode): JsonEdit[] {
  const removed = entriesOf(before, 'object').filter(({ key }) => !nodeAt(spec, [key]));
  return [
    ...entriesOf(spec, 'object').map(({ key, node }): JsonEdit => ({
      op: 'set',
      path: [key],
      source: printNode(node),
    })),
    ...removed.map(({ key }): JsonEdit => ({ op: 'remove', path: [key] })),
  ];
}
