import { createStore, type StoreApi } from 'zustand';
import { type FileStep, History } from '#shared/document/history';
import { applyEdits, EditRefused, type JsonEdit } from '#shared/document/json-edit';
import type { JsonDocument } from '#shared/document/json-tree';
import type { TextChange } from '#shared/document/text-change';
import { invertRenames } from '#shared/flows/renames';
import type { Format } from '#shared/formats/interface/format';
import type { Rename } from '#shared/formats/interface/authoring';
import { allLayers, findLayer } from '#shared/formats/interface/outline';
import { applySteps, invertSteps, netSteps } from '#shared/package/file-steps';
import { type Project, sourceOf } from '#shared/package/project';
import type { NodeRef } from '#shared/protocol/design';
import { assertPortableNames } from './file-names';
import {
  followSelection,
  outlinedFile,
  type SelectedLayer,
  selectedLayer,
  type Selection,
  toggleInSelection,
} from './selection';

/** The source of a change or a selection. Each view ignores the ones that it made itself. */
export type Origin = 'code' | 'canvas' | 'workbench' | 'host';

export interface DocumentState {
  readonly project: Project;
  readonly activeFile: string;
  /** A new object on every selection, so that selecting the same layer again reveals it again. */
  readonly selection: Selection | undefined;
  readonly selectedBy: Origin;
  readonly undoLabel: string | undefined;
  readonly redoLabel: string | undefined;
}

/** The result of an edit, an undo or a redo. */
interface Change {
  /** One entry for each changed file. A file that is text both before and after has text changes. */
  readonly files: readonly FileStep[];
  readonly origin: Origin;
  readonly after: Project;
  /** The names that it changes. Undoing a rename is the opposite rename. */
  readonly renames?: readonly Rename[];
}

interface UndoStepOptions {
  readonly label: string;
  readonly origin: Origin;
  /** Consecutive edits with the same gesture, such as a run of typing, merge into one undo step. */
  readonly gesture?: symbol;
  readonly renames?: readonly Rename[];
  /** Applies the steps as given, without the format's follow-up edits. */
  readonly isExact?: boolean;
  /** The selection after the step. By default it stays on the same layer. */
  readonly select?: Omit<Selection, 'file'>;
}

/** The open project in this window: its text, its one undo history, and the selection that every panel shares. */
export class DocumentStore {
  readonly state: StoreApi<DocumentState>;
  readonly #undoHistory = new History<Selection | undefined, readonly Rename[]>();
  readonly #listeners = new Set<(change: Change) => void>();
  constructor(
    readonly id: string,
    public format: Format,
    project: Project,
  ) {
    this.state = createStore<DocumentState>(() => ({
      project,
      activeFile: project.entry,
      selection: undefined,
      selectedBy: 'workbench',
      undoLabel: undefined,
      redoLabel: undefined,
    }));
  }

  get project(): Project {
    return this.state.getState().project;
  }

  get selected(): SelectedLayer | undefined {
    return selectedLayer(this.project, this.format, this.state.getState().selection);
  }

  /** Listeners are called before `state` is updated. */
  onChange(listener: (change: Change) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  select(selection: Selection | undefined, selectedBy: Origin = 'workbench'): void {
    this.state.setState(({ activeFile }) => ({ selection, selectedBy, activeFile: selection?.file ?? activeFile }));
  }

  selectNode({ file, id }: NodeRef, selectedBy: Origin = 'workbench', isAdding = false): void {
    const outline = outlinedFile(this.project, this.format, file)?.outline;
    const address = outline && findLayer(outline, id);
    if (address)
      this.select(
        isAdding ? toggleInSelection(this.state.getState().selection, { file, address }) : { file, address },
        selectedBy,
      );
  }

  /** Opens the file, and selects its root layer if it has one, so that the canvas shows it too. */
  selectRoot(file: string): void {
    const [root] = allLayers(outlinedFile(this.project, this.format, file)?.outline ?? { slots: [] });
    if (root) this.select({ file, address: root.address });
    else this.showFile(file);
  }

  showFile(activeFile: string): void {
    if (activeFile !== this.state.getState().activeFile) this.state.setState({ activeFile, selection: undefined });
  }

  /** Throws `EditRefused` if the file cannot take a visual edit. */
  editable(file: string): JsonDocument {
    const { good, problem } = sourceOf(this.project, file);
    if (problem || !good.json) throw new EditRefused('Fix the syntax error first.');
    return good.json;
  }

  edit(file: string, plan: (json: JsonDocument) => JsonEdit[], options: Omit<UndoStepOptions, 'origin'>): void {
    const json = this.editable(file);
    this.change(file, applyEdits(json, plan(json)).changes, { ...options, origin: 'workbench' });
  }

  change(path: string, changes: readonly TextChange[], options: UndoStepOptions): void {
    if (changes.length > 0) this.changeFiles([{ path, changes }], options);
  }

  /** One undo step, however many files it touches. */
  changeFiles(steps: readonly FileStep[], options: UndoStepOptions): void {
    const { label, origin, gesture, select, isExact = origin !== 'workbench' } = options;
    const [first] = steps;
    if (!first) return;
    const { selected } = this;
    const before = this.state.getState().selection;
    const edited = applySteps(this.project, steps);
    const followUp = isExact ? undefined : this.format.refactoring.followUpEdits(this.project, edited);
    const renames = followUp?.renaming ? [followUp.renaming] : options.renames;
    const project = applySteps(edited, followUp?.steps ?? []);
    const forward = netSteps(this.project, [...steps, ...(followUp?.steps ?? [])], project);
    if (forward.length === 0) return;
    if (!isExact) assertPortableNames(this.project, forward);
    const backward = invertSteps(this.project, forward);
    this.#notify({ files: forward, origin, after: project, renames });
    const after = select ? { ...select, file: first.path } : followSelection(selected, project, this.format);

    this.#undoHistory.record({ label, gesture, forward, backward, before, after, note: renames });
    this.#publish({ project, selection: after, selectedBy: origin });
  }

  undo(): void {
    const step = this.#undoHistory.undo();
    if (step) this.#applyUndoOrRedo(step.backward, step.before, step.note && invertRenames(step.note));
  }

  redo(): void {
    const step = this.#undoHistory.redo();
    if (step) this.#applyUndoOrRedo(step.forward, step.after, step.note);
  }

  endGesture(): void {
    this.#undoHistory.endGesture();
  }

  /** Also copies the project, so that everything derived from it is recomputed. */
  setFormat(format: Format): void {
    this.format = format;
    this.#publish({ project: { ...this.project } });
  }

  /** File encodings are not part of the undo history. */
  setCodePages(codePages: Project['codePages']): void {
    this.#publish({ project: { ...this.project, codePages } });
  }

  /** Applies an undo or a redo. Restores its selection, or else opens the file that changed. */
  #applyUndoOrRedo(steps: readonly FileStep[], selection: Selection | undefined, renames?: readonly Rename[]): void {
    const project = applySteps(this.project, steps);
    this.#notify({ files: netSteps(this.project, steps, project), origin: 'workbench', after: project, renames });
    const activeFile =
      selection?.file ?? steps.find((step) => 'changes' in step)?.path ?? this.state.getState().activeFile;
    this.#publish({ project, activeFile, selection: selection && { ...selection }, selectedBy: 'workbench' });
  }

  #notify(change: Change): void {
    for (const listener of this.#listeners) listener(change);
  }

  #publish(change: Partial<DocumentState>): void {
    const next = { ...this.state.getState(), ...change };
    const fallback = next.project.sources.has(next.activeFile)
      ? {}
      : { activeFile: next.project.entry, selection: undefined };
    this.state.setState({
      ...next,
      ...fallback,
      undoLabel: this.#undoHistory.undoLabel,
      redoLabel: this.#undoHistory.redoLabel,
    });
  }
}
