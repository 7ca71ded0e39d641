import { DocumentDraft } from './editing/document-draft';
import { EditRefused } from './editing/edit-refused';
import { jsonChanges } from './editing/json-writer';
import { type JsonDocument, type JsonEdit, type JsonPath, nodeAt, startsWithPath } from './json-tree';
import { hasPlaceholder } from './locks';
import { reparseAll } from './reparse-json';
import { diffText, type TextChange } from './text-change';

export { EditRefused, type JsonEdit };

export interface EditResult {
  readonly document: JsonDocument;
  readonly changes: readonly TextChange[];
}

/** Applying a change copies the text, so a list that is longer than this is joined into one change. */
const MAX_CHANGES = 100;

/** Makes the smallest text changes that carry out the edits, in order. However many they are, the text is parsed once. */
export function applyEdits(document: JsonDocument, edits: readonly JsonEdit[]): EditResult {
  const { text, dialect } = document;
  if (document.selector === undefined && edits.some((edit) => 'source' in edit && hasPlaceholder(edit.source)))
    throw new EditRefused('This holds code from a script, which only a script can keep.');
  const result = dialect ? dialect.edit(document, edits) : editJson(document, edits);
  // Applied from the end backwards, no change shifts the offset of the next.
  const changes = result.changes.toReversed();
  return {
    document: result.document,
    changes: changes.length > MAX_CHANGES ? diffText(text, result.document.text) : changes,
  };
}

function editJson(document: JsonDocument, edits: readonly JsonEdit[]): EditResult {
  const draft = new DocumentDraft(document);
  for (const edit of edits) draft.apply(edit);
  const changes = jsonChanges(document, draft);
  return { document: reparseAll(document, changes), changes };
}

/** Writes `source` at `to` and removes `from`. Both paths describe the document as it is before the move. */
export function moveEdits(from: JsonPath, to: JsonPath, source: string): JsonEdit[] {
  const depth = to.length - 1;
  const [inserted, displaced] = [to[depth], from[depth]];
  const sharesArray = typeof inserted === 'number' && startsWithPath(from, to.slice(0, depth));
  const isPushedAlong = sharesArray && typeof displaced === 'number' && displaced >= inserted;
  return [
    { op: 'insert', path: to, source },
    { op: 'remove', path: isPushedAlong ? from.with(depth, displaced + 1) : from },
  ];
}

/** Removes a member together with the objects that held nothing else. Those within `kept` keys of the root stay. */
export function clearEdits(document: JsonDocument, path: JsonPath, kept = 0): JsonEdit[] {
  if (!nodeAt(document.root, path)) return [];
  const parentPath = path.slice(0, -1);
  const parent = nodeAt(document.root, parentPath);
  const leavesParentEmpty = parent?.kind === 'object' && parent.entries.length === 1 && parentPath.length > kept;
  if (leavesParentEmpty && typeof parentPath.at(-1) === 'string') return clearEdits(document, parentPath, kept);
  return [{ op: 'remove', path }];
}
