import { DocumentDraft } from '../editing/document-draft';
import { ANY_FENCE, type FenceRules, findFences } from '../fences';
import type { Dialect, JsonDocument, StreamStep } from '../json-tree';
import { MAX_VALUES, measure, tooManyValues } from '../limits';
import { memoizeLast } from '../../util/memoize';
import type { Mistake } from '../mistakes';
import { ParseError } from '../parse-error';
import { applyOrdered } from '../text-change';
import { notAStreamError } from './other-lines';
import { applyPatch, linesOf, readPatch } from './patches';
import { type AppliedPatch, streamChanges } from './stream-writer';

const FENCED_STREAM: FenceRules = {
  language: 'patches',
  fence: ANY_FENCE,
  label: /^(json|ndjson|spec)/i,
  isData: (stretch) => /^[ \t]*\{/m.test(stretch),
  canJoin: true,
};

const appliedIn = new WeakMap<JsonDocument, readonly AppliedPatch[]>();

/** A JSON Lines stream of patches, as the value that they build. Each part keeps the position of the line that wrote it. */
export const streamDialect: Dialect = {
  parse: memoizeLast(parseStream),
  mistakesIn: fencesIn,
  edit: (document, edits) => {
    const changes = streamChanges(document, appliedIn.get(document) ?? [], edits);
    return {
      document: changes.length === 0 ? document : streamDialect.parse(applyOrdered(document.text, changes)),
      changes,
    };
  },
};

function fencesIn(text: string): Mistake[] {
  return findFences(text, FENCED_STREAM).mistakes;
}

function parseStream(text: string): JsonDocument {
  const [fence] = fencesIn(text);
  if (fence) throw new ParseError(fence.kind.message, fence.start, fence.end);
  const otherContent = notAStreamError(text);
  if (otherContent) throw otherContent;

  const draft = new DocumentDraft({ root: { kind: 'object', width: text.length, entries: [] }, start: 0 });
  const applied: AppliedPatch[] = [];
  const steps: StreamStep[] = [];
  let values = 0;
  for (const line of linesOf(text)) {
    const patch = readPatch(line, draft);
    // A move makes no new values, but each copy can double them.
    const created = typeof patch === 'string' || patch.removed ? undefined : patch.written?.value;
    values += created ? measure(created.toNode(), created.start).values : 1;
    if (values > MAX_VALUES) throw tooManyValues(line.start);

    const place = { line: line.number, start: line.start, end: line.start + line.text.length };
    const problem = typeof patch === 'string' ? patch : applyPatch(draft, patch);
    if (typeof patch === 'string' || problem !== undefined) {
      steps.push({ ...place, summary: line.text, problem });
      continue;
    }
    const { op, pointer, removed, copied, written } = patch;
    steps.push({ ...place, summary: `${op} ${pointer}` });
    applied.push({ op, line: patch.line, start: line.start, removed, copied, written: written?.path });
  }

  const document = { text, root: draft.root.toNode(), start: 0, dialect: streamDialect, steps };
  appliedIn.set(document, applied);
  return document;
}
