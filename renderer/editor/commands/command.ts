import type { DocumentStore } from '../state/document/document-store';
import type { SelectedLayer } from '../state/document/selection';
import type { OpenProject, Workbench } from '../state/workbench';

export interface Command {
  readonly id: string;
  readonly title: string;
  /** The first is the one that menus show. */
  readonly shortcuts?: readonly string[];
  /**
   * Where its shortcuts apply. `layers` shortcuts are off in text fields, where the keys mean something else.
   * `document` shortcuts also work in the code and the form, which share the document's undo history. The default is
   * everywhere.
   */
  readonly keys?: 'layers' | 'document';
  /** Returns the action to run, or undefined while the command is disabled. */
  readonly prepare: (workbench: Workbench) => (() => unknown) | undefined;
}

export function always(run: (workbench: Workbench) => unknown): Command['prepare'] {
  return (workbench) => () => run(workbench);
}

export function withProject(run: (open: OpenProject, workbench: Workbench) => unknown): Command['prepare'] {
  return (workbench) => {
    const { open } = workbench;
    return open && (() => run(open, workbench));
  };
}

export type LayerAction = (store: DocumentStore, selected: SelectedLayer, workbench: Workbench) => unknown;

export function onLayer(
  isPossible: (selected: SelectedLayer, store: DocumentStore) => boolean,
  run: LayerAction,
): Pick<Command, 'keys' | 'prepare'> {
  return {
    keys: 'layers',
    prepare: (workbench) => {
      const store = workbench.open?.document;
      const selected = store?.selected;
      return store && selected && isPossible(selected, store) ? () => run(store, selected, workbench) : undefined;
    },
  };
}
