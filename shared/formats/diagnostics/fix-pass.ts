import { DocumentDraft } from '../../document/editing/document-draft';
import { applyEdits, EditRefused, type JsonEdit } from '../../document/json-edit';
import { type JsonDocument, type JsonNode, type JsonPath, nodeAt, stringAt } from '../../document/json-tree';
import { PathIndex, affectedPath } from '../../document/path-index';
import { pointerOf } from '../../document/pointer';
import { isSameValue } from '../../document/same-value';
import { tryParse, ParseError } from '../../document/parse-error';
import { applyOrdered, diffText, type TextChange } from '../../document/text-change';
import { type Project, sourceOf } from '../../package/project';
import { sourceFileOf } from '../../package/source-file';
import type { Diagnostic } from './diagnostic';

/** A diagnostic's fix, as edits to the present version of its file. */
export interface PlannedFix {
  readonly diagnostic: Diagnostic;
  readonly file: string;
  readonly edits: readonly JsonEdit[];
  /** The version that the edits were made for. */
  readonly root: JsonNode;
}

/** Each time that a dialect refuses a part, the rest is tried without it. */
const MAX_WRITES = 3;

export function planFix(project: Project, diagnostic: Diagnostic): PlannedFix | undefined {
  const { fix } = diagnostic;
  if (!fix || !('edits' in fix)) return undefined;
  const { good, problem } = sourceOf(project, fix.file);
  const edits = good.json && !problem ? fix.edits(good.json) : [];
  return good.json && edits.length > 0 ? { diagnostic, file: fix.file, edits, root: good.json.root } : undefined;
}

/** The fixes, planned for another version, that would replace the same values in this one. */
export function stillApplicable(project: Project, fixes: readonly PlannedFix[]): PlannedFix[] {
  return fixes.filter(({ file, edits, root: before }) => {
    const now = sourceOf(project, file).good.json?.root;
    return edits.every(({ path }) => {
      const [planned, found] = [nodeAt(before, path), nodeAt(now, path)];
      if (planned && found) return isSameValue(planned, found);
      const parent = path.slice(0, -1);
      return planned === found && nodeAt(before, parent)?.kind === nodeAt(now, parent)?.kind;
    });
  });
}

export function pathsWrittenBy({ edits }: PlannedFix): JsonPath[] {
  return edits.flatMap((edit) => {
    if (edit.op === 'rename') return [edit.path, edit.path.with(-1, edit.key)];
    return [edit.op === 'set' ? edit.path : affectedPath(edit.path)];
  });
}

/** Applies together all fixes that do not overlap, with one parse of each file. The next check finds the others again. */
export function applyFixes(
  project: Project,
  fixes: readonly PlannedFix[],
): { project: Project; applied: PlannedFix[] } {
  const sources = new Map(project.sources);
  const applied = new Set<PlannedFix>();
  const byFile = new Map<string, PlannedFix[]>(fixes.map(({ file }) => [file, []]));
  for (const fix of fixes) byFile.get(fix.file)?.push(fix);

  for (const [file, ofFile] of byFile) {
    const { json } = sourceOf(project, file).good;
    const result = json && write(json, ofFile, MAX_WRITES);
    if (!result || result.document.text === json.text) continue;
    const source = tryParse(() => sourceFileOf(file, result.document));
    if (source instanceof ParseError) continue;
    sources.set(file, source);
    for (const fix of result.fixes) applied.add(fix);
  }
  return { project: { ...project, sources }, applied: fixes.filter((fix) => applied.has(fix)) };
}

function write(
  document: JsonDocument,
  fixes: readonly PlannedFix[],
  writesLeft: number,
): { document: JsonDocument; fixes: readonly PlannedFix[] } | undefined {
  const batch = new FixBatch(document);
  // Inner fixes go first, so that renaming a key around them does not change their paths.
  const depths = new Map(
    fixes.map((fix) => [fix, fix.edits.reduce((least, { path }) => Math.min(least, path.length), Infinity)]),
  );
  for (const fix of fixes.toSorted((first, second) => (depths.get(second) ?? 0) - (depths.get(first) ?? 0)))
    batch.offer(fix);

  try {
    return { document: applyEdits(document, batch.edits).document, fixes: batch.fixes };
  } catch (error) {
    // A fix can take a file that is at a limit past it.
    if (error instanceof ParseError) return undefined;
    if (!(error instanceof EditRefused)) throw error;
    const refused = new PathIndex();
    for (const path of error.paths) refused.add(path, 0);
    const rest = fixes.filter((fix) => pathsWrittenBy(fix).every((path) => refused.overlapping(path) === -1));
    return rest.length < fixes.length && writesLeft > 1 ? write(document, rest, writesLeft - 1) : undefined;
  }
}

/** Fixes to one file that can be applied together. */
class FixBatch {
  readonly fixes: PlannedFix[] = [];
  readonly edits: JsonEdit[] = [];
  readonly #written = new PathIndex();
  readonly #draft: DocumentDraft;
  /** By pointer, what the fixes change inside each text. Several names in one expression are corrected at once. */
  readonly #textChanges = new Map<string, TextChange[]>();

  constructor(private readonly document: JsonDocument) {
    this.#draft = new DocumentDraft(document);
  }

  offer(fix: PlannedFix): void {
    const inText = this.#changeInText(fix);
    const earlier = inText && this.#textChanges.get(pointerOf(inText.path));
    if (inText && earlier) return this.#join(fix, inText, earlier);
    if (fix.edits.some((edit) => this.#overlaps(edit))) return;

    for (const path of pathsWrittenBy(fix)) this.#written.add(path, 0);
    try {
      for (const edit of fix.edits) this.#draft.apply(edit);
    } catch (error) {
      if (error instanceof EditRefused) return;
      throw error;
    }
    if (inText) this.#textChanges.set(pointerOf(inText.path), [inText.change]);
    this.fixes.push(fix);
    for (const edit of fix.edits) this.edits.push(edit);
  }

  #overlaps(edit: JsonEdit): boolean {
    if (edit.op !== 'rename')
      return this.#written.overlapping(edit.op === 'set' ? edit.path : affectedPath(edit.path)) !== -1;
    return this.#written.above(edit.path) !== -1 || this.#written.overlapping(edit.path.with(-1, edit.key)) !== -1;
  }

  #changeInText({ edits: [edit, ...others] }: PlannedFix): ChangeInText | undefined {
    if (edit?.op !== 'set' || others.length > 0 || !edit.source.startsWith('"')) return undefined;
    const text = stringAt(this.document.root, edit.path);
    const [change] = text === undefined ? [] : diffText(text, String(JSON.parse(edit.source)));
    return change && { path: edit.path, text: text ?? '', change };
  }

  #join(fix: PlannedFix, { path, text, change }: ChangeInText, earlier: TextChange[]): void {
    const isApart = ({ offset, length }: TextChange): boolean =>
      offset + length < change.offset || offset > change.offset + change.length;
    if (!earlier.every(isApart)) return;
    earlier.push(change);
    earlier.sort((first, second) => first.offset - second.offset);
    this.fixes.push(fix);
    this.edits.push({ op: 'set', path, source: JSON.stringify(applyOrdered(text, earlier)) });
  }
}

interface ChangeInText {
  readonly path: JsonPath;
  readonly text: string;
  readonly change: TextChange;
}
