import { createStore, type StoreApi } from 'zustand';
import { type FileChanges, type FileStep, type FileSwap, History } from '#shared/document/history';
import { applyEdits, EditRefused, type JsonEdit } from '#shared/document/json-edit';
import type { JsonDocument } from '#shared/document/json-tree';
import { invertChanges, type TextChange } from '#shared/document/text-change';
import type { Format } from '#shared/formats/format';
import type { Renaming } from '#shared/formats/names';
import { allLayers, findLayer } from '#shared/formats/outline';
import { changeProject, contentOf, type Project, sourceOf, withFile } from '#shared/package/project';
import type { NodeRef } from '#shared/protocol/design';
import { followSelection, outlinedFile, type SelectedLayer, selectedLayer, type Selection, toggled } from './selection';

/** Who made a change or a selection. Each view follows everyone's but its own. */
export type Origin = 'code' | 'canvas' | 'workbench' | 'host';

export interface DocumentState {
  readonly project: Project;
  readonly activeFile: string;
  /** A new object for each act of selecting, so that choosing the same layer again reveals it again. */
  readonly selection: Selection | undefined;
  readonly selectedBy: Origin;
  readonly undoLabel: string | undefined;
  readonly redoLabel: string | undefined;
}

interface Transition {
  readonly origin: Origin;
  readonly before: Project;
  readonly after: Project;
}

export type Change = FileChanges & Transition;
export type Swap = FileSwap & Transition;

interface StepOptions {
  readonly label: string;
  readonly origin: Origin;
  readonly gesture?: symbol;
  readonly renaming?: Renaming;
  /** The files are as they should be, and the format adds nothing. */
  readonly isExact?: boolean;
  /** Where the selection goes. Left out, it follows its layer. */
  readonly select?: Omit<Selection, 'file'>;
}

/** The open project in this window: its text, its one undo history, and the selection that every panel shares. */
export class DocumentStore {
  readonly state: StoreApi<DocumentState>;
  readonly #history = new History<Selection | undefined, Renaming>();
  readonly #listeners = new Set<(change: Change) => void>();
  readonly #renameListeners = new Set<(renaming: Renaming) => void>();
  readonly #swapListeners = new Set<(swap: Swap) => void>();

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

  /** Listeners hear of each change before `state` shows it. */
  onChange(listener: (change: Change) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** The same, for whole files that come or go. */
  onSwap(listener: (swap: Swap) => void): void {
    this.#swapListeners.add(listener);
  }

  /** For what lies outside the project and holds its names. Undoing a rename is the opposite rename. */
  onRename(listener: (renaming: Renaming) => void): void {
    this.#renameListeners.add(listener);
  }

  select(selection: Selection | undefined, selectedBy: Origin = 'workbench'): void {
    this.state.setState(({ activeFile }) => ({ selection, selectedBy, activeFile: selection?.file ?? activeFile }));
  }

  selectNode({ file, id }: NodeRef, selectedBy: Origin = 'workbench', isAdding = false): void {
    const outline = outlinedFile(this.project, this.format, file)?.outline;
    const address = outline && findLayer(outline, id);
    if (address)
      this.select(
        isAdding ? toggled(this.state.getState().selection, { file, address }) : { file, address },
        selectedBy,
      );
  }

  /** Shows the file, and on the canvas too if it has layers. */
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
    if (problem || !good.json) throw new EditRefused('Mend the code first: it has a syntax error.');
    return good.json;
  }

  edit(file: string, plan: (json: JsonDocument) => JsonEdit[], options: Omit<StepOptions, 'origin'>): void {
    const json = this.editable(file);
    this.change(file, applyEdits(json, plan(json)).changes, { ...options, origin: 'workbench' });
  }

  change(path: string, changes: readonly TextChange[], options: StepOptions): void {
    if (changes.length > 0) this.changeFiles([{ path, changes }], options);
  }

  /** One undo step, however many files it touches. */
  changeFiles(steps: readonly FileStep[], options: StepOptions): void {
    const { label, origin, gesture, select, isExact = origin !== 'workbench' } = options;
    const [first] = steps;
    if (!first) return;
    const { selected } = this;
    const before = this.state.getState().selection;
    const sequel = isExact ? undefined : this.format.sequelOf?.(this.project, steps.reduce(afterStep, this.project));
    const [forward, renaming] = [[...steps, ...(sequel?.steps ?? [])], sequel?.renaming ?? options.renaming];
    const backward: FileStep[] = [];
    const project = this.#apply(forward, origin, (step, old) => backward.unshift(inverseOf(step, old)));
    const after = select ? { ...select, file: first.path } : followSelection(selected, project, this.format);

    this.#history.record({ label, gesture, forward, backward, before, after, note: renaming });
    this.#publish({ project, selection: after, selectedBy: origin });
    this.#announce(renaming);
  }

  undo(): void {
    const step = this.#history.undo();
    if (step) this.#travel(step.backward, step.before);
    this.#announce(step?.note && { ...step.note, from: step.note.to, to: step.note.from });
  }

  redo(): void {
    const step = this.#history.redo();
    if (step) this.#travel(step.forward, step.after);
    this.#announce(step?.note);
  }

  endGesture(): void {
    this.#history.endGesture();
  }

  /** Everything that is worked out from the project is worked out again. */
  reformat(format: Format): void {
    this.format = format;
    this.#publish({ project: { ...this.project } });
  }

  /** Takes the list of files from `next`. Files that are open already keep their text. */
  takeFilesFrom(next: Project): void {
    const { project } = this;
    for (const path of project.sources.keys()) {
      if (!next.sources.has(path)) this.#history.forget(path);
    }
    const sources = new Map(Array.from(next.sources, ([path, file]) => [path, project.sources.get(path) ?? file]));
    this.#publish({ project: { ...next, sources } });
  }

  /** Goes back to where the user was, or else to the file that changed. */
  #travel(steps: readonly FileStep[], place: Selection | undefined): void {
    const project = this.#apply(steps, 'workbench');
    const activeFile = place?.file ?? steps.find((step) => 'changes' in step)?.path ?? this.state.getState().activeFile;
    this.#publish({ project, activeFile, selection: place && { ...place }, selectedBy: 'workbench' });
  }

  #apply(steps: readonly FileStep[], origin: Origin, note?: (step: FileStep, before: Project) => void): Project {
    return steps.reduce((before, step) => {
      note?.(step, before);
      const after = afterStep(before, step);
      if ('changes' in step) for (const listener of this.#listeners) listener({ ...step, origin, before, after });
      else for (const listener of this.#swapListeners) listener({ ...step, origin, before, after });
      return after;
    }, this.project);
  }

  #announce(renaming: Renaming | undefined): void {
    if (renaming) for (const listener of this.#renameListeners) listener(renaming);
  }

  #publish(change: Partial<DocumentState>): void {
    const next = { ...this.state.getState(), ...change };
    const fallback = next.project.sources.has(next.activeFile)
      ? {}
      : { activeFile: next.project.entry, selection: undefined };
    this.state.setState({
      ...next,
      ...fallback,
      undoLabel: this.#history.undoLabel,
      redoLabel: this.#history.redoLabel,
    });
  }
}

function afterStep(project: Project, step: FileStep): Project {
  return 'changes' in step
    ? changeProject(project, step.path, step.changes)
    : withFile(project, step.path, step.content);
}

function inverseOf(step: FileStep, before: Project): FileStep {
  const { path } = step;
  return 'changes' in step
    ? { path, changes: invertChanges(sourceOf(before, path).text, step.changes) }
    : { path, content: contentOf(before, path) };
}
