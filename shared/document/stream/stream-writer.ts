import { DocumentDraft } from '../editing/document-draft';
import { jsonChanges } from '../editing/json-writer';
import { type JsonDocument, type JsonEdit, type JsonKey, type JsonPath, startsWithPath } from '../json-tree';
import { parseJson } from '../parse-json';
import { PathIndex, affectedPath } from '../path-index';
import { pointerOf } from '../pointer';
import { applyOrdered, type TextChange } from '../text-change';
import { printCompact } from '../text-style';

/** A line that took effect, and the paths that it touched. */
export interface AppliedPatch {
  readonly op: string;
  readonly line: JsonDocument;
  /** Absent for a line that is yet to be appended. */
  readonly start?: number;
  readonly removed?: JsonPath;
  readonly copied?: JsonPath;
  readonly written?: JsonPath;
}

/**
 * An edit changes the line that wrote its value, if no later line builds on that. Anything else is a new patch at the
 * end. The changes are in the order of the text, and do not overlap.
 */
export function streamChanges(
  document: JsonDocument,
  applied: readonly AppliedPatch[],
  edits: readonly JsonEdit[],
): TextChange[] {
  const writer = new StreamWriter(applied);
  const draft = new DocumentDraft(document);
  for (const edit of edits) {
    const isThere = draft.at(edit.path) !== undefined;
    // This refuses what JSON would refuse.
    draft.apply(edit);
    const before = 'source' in edit && !isThere ? edit.before : undefined;
    const laterKeys = before === undefined ? [] : (draft.at(edit.path.slice(0, -1))?.keysFrom(before) ?? []);
    if (isThere || 'source' in edit) writer.write(compacted(edit), isThere, laterKeys);
  }
  return writer.changesTo(document.text);
}

function compacted(edit: JsonEdit): JsonEdit {
  return 'source' in edit ? { ...edit, source: printCompact(parseJson(edit.source).root) } : edit;
}

class StreamWriter {
  readonly #patches: AppliedPatch[] = [];
  /** By path, the position of the last patch that touched it. */
  readonly #touched = new PathIndex();
  readonly #editedLines = new Map<AppliedPatch, DocumentDraft>();

  constructor(applied: readonly AppliedPatch[]) {
    for (const patch of applied) this.#add(patch);
  }

  /** A patch adds a member last, so the members that must follow it, `laterKeys`, are each moved to the end. */
  write(edit: JsonEdit, isThere: boolean, laterKeys: readonly JsonKey[]): void {
    const patch = this.#patchHolding(edit);
    if (!patch?.written) {
      this.#add(patchFor(edit, isThere));
      for (const key of laterKeys)
        this.#add(patchFor({ op: 'rename', path: edit.path.with(-1, key), key: String(key) }, true));
      return;
    }
    const line = this.#editedLines.get(patch) ?? new DocumentDraft(patch.line);
    line.apply({ ...edit, path: ['value', ...edit.path.slice(patch.written.length)] });
    this.#editedLines.set(patch, line);
  }

  changesTo(text: string): TextChange[] {
    const changes: TextChange[] = [];
    const appended: string[] = [];
    for (const patch of this.#patches) {
      const { line, start } = patch;
      const draft = this.#editedLines.get(patch);
      const inLine = draft ? jsonChanges(line, draft) : [];
      if (start === undefined) appended.push(applyOrdered(line.text, inLine));
      else for (const change of inLine) changes.push({ ...change, offset: start + change.offset });
    }
    if (appended.length === 0) return changes;

    const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    const isClosed = text === '' || /[\r\n]/.test(text.slice(-1));
    const lines = appended.map((line) => (isClosed ? line + lineEnd : lineEnd + line));
    return [...changes, { offset: text.length, length: 0, text: lines.join('') }];
  }

  #add(patch: AppliedPatch): void {
    const position = this.#patches.push(patch) - 1;
    for (const path of [patch.removed, patch.copied, patch.written])
      if (path) this.#touched.add(affectedPath(path), position);
  }

  /** The line whose "value" can take the edit. */
  #patchHolding(edit: JsonEdit): AppliedPatch | undefined {
    const paths = edit.op === 'rename' ? [edit.path, edit.path.with(-1, edit.key)] : [affectedPath(edit.path)];
    const last = this.#patches[Math.max(...paths.map((path) => this.#touched.overlapping(path)))];
    if (!last?.written || !['add', 'replace'].includes(last.op) || !startsWithPath(edit.path, last.written))
      return undefined;
    return edit.op === 'set' || edit.path.length > last.written.length ? last : undefined;
  }
}

function patchFor(edit: JsonEdit, isThere: boolean): AppliedPatch {
  const { path } = edit;
  if (edit.op === 'remove') {
    return { op: 'remove', removed: path, line: parseJson(JSON.stringify({ op: 'remove', path: pointerOf(path) })) };
  }
  if (edit.op === 'rename') {
    const written = path.with(-1, edit.key);
    const line = parseJson(JSON.stringify({ op: 'move', from: pointerOf(path), path: pointerOf(written) }));
    return { op: 'move', removed: path, written, line };
  }
  const op = edit.op === 'set' && isThere ? 'replace' : 'add';
  const line = parseJson(`{"op":"${op}","path":${JSON.stringify(pointerOf(path))},"value":${edit.source}}`);
  return { op, written: path, line };
}
