import { createStore, type StoreApi } from 'zustand';
import { type FileChanges, History } from '#shared/document/history';
import { applyEdits, EditRefused, type JsonEdit } from '#shared/document/json-edit';
import type { JsonDocument } from '#shared/document/json-tree';
import { invertChanges, type TextChange } from '#shared/document/text-change';
import type { Format } from '#shared/formats/format';
import { type Address, findLayer } from '#shared/formats/outline';
import { changeProject, type Project, sourceOf } from '#shared/package/project';
import type { NodeRef } from '#shared/protocol/device';
import { followSelection, outlinedFile, type SelectedLayer, selectedLayer, type Selection } from './selection';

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

export interface Change extends FileChanges {
  readonly origin: Origin;
  readonly before: Project;
  readonly after: Project;
}

interface StepOptions {
  readonly label: string;
  readonly origin: Origin;
  readonly gesture?: symbol;
  /** Where the selection goes. Left out, it follows its layer. */
  readonly select?: Address;
}

/** The open project in this window: its text, its one undo history, and the selection that every panel shares. */
export class DocumentStore {
  readonly state: StoreApi<DocumentState>;
  readonly #history = new History<Selection | undefined>();
  readonly #listeners = new Set<(change: Change) => void>();

  constructor(
    readonly id: string,
    readonly format: Format,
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

  select(selection: Selection | undefined, selectedBy: Origin = 'workbench'): void {
    this.state.setState(({ activeFile }) => ({ selection, selectedBy, activeFile: selection?.file ?? activeFile }));
  }

  selectNode({ file, id }: NodeRef, selectedBy: Origin = 'workbench'): void {
    const outline = outlinedFile(this.project, this.format, file)?.outline;
    const address = outline && findLayer(outline, id);
    if (address) this.select({ file, address }, selectedBy);
  }

  showFile(activeFile: string): void {
    if (activeFile !== this.state.getState().activeFile) this.state.setState({ activeFile, selection: undefined });
  }

  /** A visual edit. Throws `EditRefused` if the file cannot take it. */
  edit(file: string, plan: (json: JsonDocument) => JsonEdit[], options: Omit<StepOptions, 'origin'>): void {
    const { good, problem } = sourceOf(this.project, file);
    if (problem || !good.json) throw new EditRefused('Mend the code first: it has a syntax error.');
    this.change(file, applyEdits(good.json, plan(good.json)).changes, { ...options, origin: 'workbench' });
  }

  change(path: string, changes: readonly TextChange[], options: StepOptions): void {
    if (changes.length > 0) this.changeFiles([{ path, changes }], options);
  }

  /** One undo step, however many files it touches. */
  changeFiles(forward: readonly FileChanges[], { label, origin, gesture, select }: StepOptions): void {
    const [first] = forward;
    if (!first) return;
    const { selected } = this;
    const before = this.state.getState().selection;
    const backward: FileChanges[] = [];
    const project = this.#apply(forward, origin, ({ path, changes, before: old }) => {
      backward.unshift({ path, changes: invertChanges(sourceOf(old, path).text, changes) });
    });
    const after = select ? { file: first.path, address: select } : followSelection(selected, project, this.format);

    this.#history.record({ label, gesture, forward, backward, before, after });
    this.#publish({ project, selection: after, selectedBy: origin });
  }

  undo(): void {
    const step = this.#history.undo();
    if (step) this.#travel(step.backward, step.before);
  }

  redo(): void {
    const step = this.#history.redo();
    if (step) this.#travel(step.forward, step.after);
  }

  endGesture(): void {
    this.#history.endGesture();
  }

  /** Takes the list of files from `next`. Files that are open already keep their text. */
  takeFilesFrom(next: Project): void {
    const { project, activeFile, selection } = this.state.getState();
    for (const path of project.sources.keys()) {
      if (!next.sources.has(path)) this.#history.forget(path);
    }
    const sources = new Map(Array.from(next.sources, ([path, file]) => [path, project.sources.get(path) ?? file]));
    const stays = sources.has(activeFile);
    this.#publish({
      project: { ...next, sources },
      activeFile: stays ? activeFile : next.entry,
      selection: stays ? selection : undefined,
    });
  }

  #travel(files: readonly FileChanges[], place: Selection | undefined): void {
    const project = this.#apply(files, 'workbench');
    const activeFile = files[0]?.path ?? project.entry;
    const selection = place?.file === activeFile ? { ...place } : undefined;
    this.#publish({ project, activeFile, selection, selectedBy: 'workbench' });
  }

  #apply(files: readonly FileChanges[], origin: Origin, note?: (change: Change) => void): Project {
    return files.reduce((before, { path, changes }) => {
      const after = changeProject(before, path, changes);
      for (const listener of [note, ...this.#listeners]) listener?.({ path, changes, origin, before, after });
      return after;
    }, this.project);
  }

  #publish(state: Partial<DocumentState>): void {
    this.state.setState({ ...state, undoLabel: this.#history.undoLabel, redoLabel: this.#history.redoLabel });
  }
}
