import { createStore } from 'zustand';
import type { WorkspaceState } from '#shared/protocol/workspace';

export interface SpecListState {
  readonly workspace?: WorkspaceState;
  readonly query: string;
  readonly foldedFolders: ReadonlySet<string>;
}

/** The panels are rebuilt for each spec, so the list keeps its place here. */
export class WorkspaceStore {
  readonly state = createStore<SpecListState>(() => ({ query: '', foldedFolders: new Set() }));
  #place = { scrollTop: 0, hasFocus: false };

  get workspace(): WorkspaceState | undefined {
    return this.state.getState().workspace;
  }

  get place(): { readonly scrollTop: number; readonly hasFocus: boolean } {
    return this.#place;
  }

  keepPlace(change: Partial<WorkspaceStore['place']>): void {
    this.#place = { ...this.#place, ...change };
  }

  receive(workspace: WorkspaceState | undefined): void {
    if (workspace?.root === this.workspace?.root) return this.state.setState({ workspace });
    this.#place = { scrollTop: 0, hasFocus: false };
    this.state.setState({ workspace, query: '', foldedFolders: new Set() });
  }

  toggleFolder(folder: string): void {
    const foldedFolders = new Set(this.state.getState().foldedFolders);
    if (!foldedFolders.delete(folder)) foldedFolders.add(folder);
    this.state.setState({ foldedFolders });
  }
}
