import { locate, pathAt } from '#shared/document/json-tree';
import type { TextChange } from '#shared/document/text-change';
import { positionIn } from '#shared/formats/diagnostics/diagnostic';
import { isSameAddress } from '#shared/formats/interface/outline';
import { sourceOf } from '#shared/package/project';
import type { DocumentState } from '../../state/document/document-store';
import type { Problems } from '../../state/problems/problems-store';
import { outlinedFile } from '../../state/document/selection';
import type { OpenProject } from '../../state/workbench';
import { definitionAt } from './code-assist';
import { registerProviders } from './code-providers';
import { FileModel } from './file-model';
import { monaco } from './monaco';

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  ariaLabel: 'Code',
  automaticLayout: true,
  editContext: false,
  fixedOverflowWidgets: true,
  fontFamily: "'JetBrains Mono Variable', ui-monospace, monospace",
  fontSize: 12,
  lineHeight: 20,
  lineNumbersMinChars: 4,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  padding: { top: 8, bottom: 8 },
  quickSuggestions: { strings: true, other: false },
  wordBasedSuggestions: 'off',
  suggest: { showWords: false, showIcons: false },
  defaultColorDecorators: 'never',
  colorDecoratorsActivatedOn: 'click',
  lightbulb: { enabled: monaco.editor.ShowLightbulbIconMode.Off },
  renderLineHighlight: 'none',
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  unusualLineTerminators: 'off',
};

const MAX_LINES_ABOVE_SPEC = 10;

const SEVERITIES = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  note: monaco.MarkerSeverity.Info,
};

/** Binds Monaco to the document: text both ways, the cursor to the selection, and problems to underlines. */
export class CodeEditor {
  readonly #editor: monaco.editor.IStandaloneCodeEditor;
  readonly #highlight: monaco.editor.IEditorDecorationsCollection;
  readonly #files = new Map<string, FileModel>();
  readonly #disposers: (() => void)[];
  #activeModel: FileModel | undefined;
  #typing = Symbol('typing');
  /** True while the store's changes are applied to Monaco, so that the resulting cursor moves do not select a layer. */
  #isSyncing = false;

  constructor(
    container: HTMLElement,
    private readonly open: OpenProject,
  ) {
    const { document: store, problems, panels } = open;
    this.#editor = monaco.editor.create(container, OPTIONS);
    this.#highlight = this.#editor.createDecorationsCollection();
    this.#editor.onDidChangeCursorPosition((event) => this.#onCursor(event));
    this.#editor.onDidBlurEditorText(() => this.#endTyping());

    this.#editor.onMouseUp(({ event }) => (event.metaKey || event.ctrlKey) && this.#goToDefinition());
    const definition = {
      id: 'definition',
      label: 'Go to Definition',
      keybindings: [monaco.KeyCode.F12],
      contextMenuGroupId: 'navigation',
    };
    const providers = [
      this.#editor.addAction({ ...definition, run: () => this.#goToDefinition() }),
      ...registerProviders(open, (model) => [...this.#files.values()].find((file) => file.model === model)),
    ];

    this.#disposers = [
      ...providers.map((provider) => () => provider.dispose()),
      store.onChange(({ files, origin, after }) => {
        for (const step of files) {
          const [file, source] = [this.#files.get(step.path), after.sources.get(step.path)];
          if (!file || !source || !('changes' in step)) continue;
          if (origin === 'code') file.adoptText(source.text);
          else this.#whileSyncing(() => file.apply(step.changes, source.text));
        }
      }),
      store.state.subscribe((state, previous) => this.#whileSyncing(() => this.#show(state, previous))),
      problems.subscribe((found) => this.#showProblems(found)),
      panels.subscribe(({ codeTarget }, previous) => {
        if (codeTarget && codeTarget !== previous.codeTarget) this.#goTo(codeTarget.line, codeTarget.column);
      }),
    ];
    this.#whileSyncing(() => this.#show(store.state.getState()));
    // A position may have been requested while Monaco was still loading.
    const { codeTarget: pendingTarget } = panels.getState();
    if (pendingTarget) this.#goTo(pendingTarget.line, pendingTarget.column);
  }

  dispose(): void {
    for (const disposeOne of this.#disposers) disposeOne();
    this.#editor.dispose();
    for (const { model } of this.#files.values()) model.dispose();
  }

  #show(state: DocumentState, previous?: DocumentState): void {
    for (const [path, { model }] of this.#files) {
      if (state.project.sources.has(path)) continue;
      this.#files.delete(path);
      model.dispose();
    }
    const file = this.#modelOf(state.activeFile);
    if (file !== this.#activeModel) {
      if (this.#activeModel) this.#activeModel.viewState = this.#editor.saveViewState();
      this.#activeModel = file;
      this.#editor.setModel(file.model);
      if (file.viewState) this.#editor.restoreViewState(file.viewState);
      else this.#scrollToSpec(file);
      this.#showProblems(this.open.problems.getState());
    }
    const isSelectedElsewhere = state.selectedBy === 'workbench' || state.selectedBy === 'canvas';
    const [now, before] = [state.selection, previous?.selection];
    // Each keystroke in a form reselects its layer, and scrolling to it again would cost a redraw.
    const isEditInPlace =
      state.project !== previous?.project && now && before && isSameAddress(now.address, before.address);
    const isOtherFile = state.activeFile !== previous?.activeFile;
    this.#markSelection(file, isSelectedElsewhere && now !== before && (isOtherFile || !isEditInPlace));
  }

  /** In a script, the spec can be far below the top. */
  #scrollToSpec(file: FileModel): void {
    const start = sourceOf(this.open.document.project, file.path).good.json?.start ?? 0;
    const line = file.rangeOf({ start, end: start }).startLineNumber;
    if (line > MAX_LINES_ABOVE_SPEC) this.#editor.setScrollTop(this.#editor.getTopForLineNumber(line - 2));
  }

  #markSelection(file: FileModel, shouldReveal: boolean): void {
    const { selected, format } = this.open.document;
    if (selected?.isBroken) return;
    const located = selected && locate(selected.json, format.structure.pathOf(selected.json.root, selected.address));
    if (!located) return this.#highlight.clear();

    const range = file.rangeOf(located);
    const isRoot = selected.address.length === 1;
    const className = isRoot ? undefined : 'selected-code';
    this.#highlight.set([{ range, options: { className, linesDecorationsClassName: 'selected-gutter' } }]);
    // Undo while typing leaves the cursor where the text changed.
    const cursor = this.#editor.getPosition();
    if (!shouldReveal || (this.#editor.hasTextFocus() && cursor && range.containsPosition(cursor))) return;
    this.#editor.setPosition(range.getStartPosition());
    this.#editor.revealRangeNearTopIfOutsideViewport(range.collapseToStart(), monaco.editor.ScrollType.Immediate);
    // A deep layer would otherwise show little but its indentation.
    const { spaceWidth } = this.#editor.getOption(monaco.editor.EditorOption.fontInfo) as monaco.editor.FontInfo;
    const indentation = (file.model.getLineFirstNonWhitespaceColumn(range.startLineNumber) - 1) * spaceWidth;
    const isDeep = indentation > this.#editor.getLayoutInfo().contentWidth / 4;
    const scrollLeft = isDeep ? Math.round(indentation - 4 * spaceWidth) : 0;
    if (scrollLeft === this.#editor.getScrollLeft()) return;
    // Monaco can scroll only as far as it has rendered.
    this.#editor.render();
    this.#editor.setScrollLeft(scrollLeft);
  }

  #modelOf(path: string): FileModel {
    const { text } = sourceOf(this.open.document.project, path);
    const file = this.#files.get(path) ?? new FileModel(path, text, (changes) => this.#onTyped(path, changes));
    this.#files.set(path, file);
    return file;
  }

  /** A run of typing is one undo step. A new line or a paste starts the next, and so does moving the cursor. */
  #onTyped(path: string, changes: readonly TextChange[]): void {
    if (changes.some(({ text }) => /[\r\n]/.test(text))) this.#endTyping();
    this.open.document.change(path, changes, { label: 'Typing', origin: 'code', gesture: this.#typing });
  }

  #endTyping(): void {
    this.#typing = Symbol('typing');
  }

  #onCursor({ position, reason }: monaco.editor.ICursorPositionChangedEvent): void {
    if (this.#isSyncing || !this.#activeModel) return;
    const { Explicit, Paste } = monaco.editor.CursorChangeReason;
    if (reason === Explicit || reason === Paste) this.#endTyping();

    const store = this.open.document;
    const { activeFile: file, selection, selectedBy } = store.state.getState();
    const outlined = outlinedFile(store.project, store.format, file);
    if (!outlined || outlined.isBroken) return;
    const address = store.format.structure.addressAt(
      outlined.json.root,
      pathAt(outlined.json, this.#activeModel.offsetAt(position)),
    );
    const isKnown = address && selection && selectedBy === 'code' && isSameAddress(address, selection.address);
    if (address && !isKnown) store.select({ file, address }, 'code');
  }

  #showProblems({ project, list }: Problems): void {
    if (project !== this.open.document.project) return;
    for (const [path, file] of this.#files) {
      const markers = list
        .filter((problem) => problem.file === path)
        .map(({ severity, message, code, ...range }) => ({
          ...file.rangeOf(range).toJSON(),
          severity: SEVERITIES[severity],
          message,
          code,
        }));
      monaco.editor.setModelMarkers(file.model, 'tendril', markers);
    }
  }

  #goToDefinition(): void {
    const store = this.open.document;
    const { project, format } = store;
    const [file, position] = [this.#activeModel, this.#editor.getPosition()];
    const found =
      file && position && definitionAt({ format, project, file: file.path, offset: file.offsetAt(position) });
    if (!found) return;
    const { line, column } = positionIn(project, found.file, found.start);
    store.showFile(found.file);
    this.#goTo(line, column);
  }

  #goTo(lineNumber: number, column: number): void {
    this.#editor.setPosition({ lineNumber, column });
    this.#editor.revealPositionInCenterIfOutsideViewport({ lineNumber, column });
    this.#editor.focus();
  }

  #whileSyncing(move: () => void): void {
    const wasSyncing = this.#isSyncing;
    this.#isSyncing = true;
    try {
      move();
    } finally {
      this.#isSyncing = wasSyncing;
    }
  }
}
