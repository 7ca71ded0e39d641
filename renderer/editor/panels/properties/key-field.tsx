import { type ReactNode, useId } from 'react';
import { useOpenProject, useWorkbench } from '../../state/context';
import { renameLayer } from '../../state/document/name-edits';
import type { SelectedLayer } from '../../state/document/selection';
import { CommitInput } from '../../ui/commit-input';

/** Edits the name of a layer that is identified by its key. Renaming updates every reference. */
export function KeyField({ selected }: { selected: SelectedLayer }): ReactNode {
  const { overlays } = useWorkbench();
  const store = useOpenProject().document;
  const id = useId();
  const key = store.format.structure.keys?.of(selected.json.root, selected.address);
  if (key === undefined) return null;
  const rename = (to: string): void => overlays.attempt(() => renameLayer(store, selected, to));

  return (
    <div className="field is-set">
      <div className="field-head">
        <label htmlFor={id} title="Its key in the file">
          Name
        </label>
      </div>
      <div className="field-control">
        <CommitInput id={id} value={key} onCommit={rename} />
      </div>
    </div>
  );
}
