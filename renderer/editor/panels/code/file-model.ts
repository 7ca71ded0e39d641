import { LineIndex } from '#shared/document/line-index';
import { applyChange, applyChanges, diffText, type TextChange, type TextRange } from '#shared/document/text-change';
import { languageOf } from '#shared/package/source-file';
import { monaco } from './monaco';

/** More changes than this, as from Replace All, are merged into one that spans them all. */
const MAX_SEPARATE_CHANGES = 64;

/**
 * A file's Monaco model. Monaco normalises line endings, so in a file with mixed endings its offsets differ from the
 * file's. Lines and columns still agree, so this class converts through them whenever the lengths differ.
 */
export class FileModel {
  readonly model: monaco.editor.ITextModel;
  viewState: monaco.editor.ICodeEditorViewState | null = null;
  #text: string;
  #offsetsAgree = true;
  #isApplying = false;

  constructor(
    readonly path: string,
    text: string,
    onTyped: (changes: TextChange[]) => void,
  ) {
    this.#text = text;
    this.model = monaco.editor.createModel(text, languageOf(path));
    this.model.updateOptions({
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    this.#setText(text);
    this.model.onDidChangeContent((event) => {
      if (!this.#isApplying) onTyped(this.#toTextChanges(event.changes));
    });
  }

  /** `after` is the store's copy of the resulting text, reused to avoid building another. */
  apply(changes: readonly TextChange[], after: string): void {
    this.#isApplying = true;
    for (const [index, change] of changes.entries()) {
      const range = this.rangeOf({ start: change.offset, end: change.offset + change.length });
      this.model.applyEdits([{ range, text: change.text }]);
      this.#setText(index === changes.length - 1 ? after : applyChange(this.#text, change));
    }
    this.#isApplying = false;
  }

  rangeOf({ start, end }: TextRange): monaco.Range {
    if (this.#offsetsAgree)
      return monaco.Range.fromPositions(this.model.getPositionAt(start), this.model.getPositionAt(end));
    const index = new LineIndex(this.#text);
    const [from, to] = [index.positionAt(start), index.positionAt(end)];
    return new monaco.Range(from.line, from.column, to.line, to.column);
  }

  offsetAt(position: monaco.IPosition): number {
    if (this.#offsetsAgree) return this.model.getOffsetAt(position);
    return new LineIndex(this.#text).offsetAt({ line: position.lineNumber, column: position.column });
  }

  /** Reuses the store's copy of the same text. */
  adoptText(text: string): void {
    this.#text = text;
  }

  /** Monaco lists changes from the end of the text to its start, so they can be applied one after another. */
  #toTextChanges(typed: readonly monaco.editor.IModelContentChange[]): TextChange[] {
    const index = this.#offsetsAgree ? undefined : new LineIndex(this.#text);
    const changes = typed.map(({ range, rangeOffset, rangeLength, text }) => {
      if (!index) return { offset: rangeOffset, length: rangeLength, text };
      const offset = index.offsetAt({ line: range.startLineNumber, column: range.startColumn });
      return { offset, length: index.offsetAt({ line: range.endLineNumber, column: range.endColumn }) - offset, text };
    });
    const before = this.#text;
    this.#setText(applyChanges(before, changes));
    return changes.length > MAX_SEPARATE_CHANGES ? diffText(before, this.#text) : changes;
  }

  #setText(text: string): void {
    this.#text = text;
    this.#offsetsAgree = this.model.getValueLength() === text.length;
  }
}
