import { type ReactNode, type SubmitEvent, useId, useState } from 'react';
import { FORMATS, WORKSPACE_FORMAT_ID } from '#shared/formats/registry';
import type { NewSpec, WorkspaceState } from '#shared/protocol/workspace';
import { useWorkbench } from '../state/context';
import { placeOf } from '../state/workspace/spec-rows';
import { Modal } from '../ui/dialogs/modal';
import type { Close } from '../ui/dialogs/overlays';
import { Select } from '../ui/select';

const OFFERED_FORMATS = FORMATS.filter((format) => 'blank' in format);

/** A new spec goes beside the open one, in the same format. */
function suggestion(workspace: WorkspaceState | undefined): NewSpec {
  const like = workspace?.specs.find(({ path }) => path === workspace.current) ?? workspace?.specs[0];
  return { name: '', folder: like ? placeOf(like).folder : '', format: like?.format ?? WORKSPACE_FORMAT_ID };
}

/** Creates the spec, and closes with its path. It stays open, with the reason, if the spec cannot be created. */
export function NewSpecDialog({ close }: { close: Close<string> }): ReactNode {
  const { host, specs } = useWorkbench();
  const [request, setRequest] = useState(() => suggestion(specs.workspace));
  const [problem, setProblem] = useState<string>();
  const [isCreating, setCreating] = useState(false);
  const folderListId = useId();
  const folders = new Set(specs.workspace?.specs.map((spec) => placeOf(spec).folder));

  const change = (part: Partial<NewSpec>): void => {
    setRequest({ ...request, ...part });
    setProblem(undefined);
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    setCreating(true);
    host.call('createSpec', request).then(close, (error: Error) => {
      setProblem(error.message);
      setCreating(false);
    });
  };

  return (
    <Modal title="New spec" className="confirm-dialog" onDismiss={close}>
      <form className="name-form new-spec-form" onSubmit={submit}>
        <label>
          Name
          <input
            className="input"
            placeholder="checkout, or checkout.yaml"
            spellCheck={false}
            value={request.name}
            onChange={({ target }) => change({ name: target.value })}
          />
        </label>
        <label>
          Folder
          <input
            className="input"
            list={folderListId}
            placeholder={`The top of ${specs.workspace?.name ?? 'the workspace'}`}
            spellCheck={false}
            value={request.folder}
            onChange={({ target }) => change({ folder: target.value })}
          />
        </label>
        <datalist id={folderListId}>
          {[...folders].map((folder) => (
            <option key={folder} value={folder} />
          ))}
        </datalist>
        <label>
          Format
          <Select
            aria-label="Format"
            value={request.format}
            onChange={({ target }) => change({ format: target.value })}
          >
            {OFFERED_FORMATS.map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </Select>
        </label>
        {problem !== undefined && <p role="alert">{problem}</p>}
        <footer className="dialog-buttons">
          <button type="button" className="button" onClick={() => close()}>
            Cancel
          </button>
          <button type="submit" className="button primary" disabled={request.name.trim() === '' || isCreating}>
            Create
          </button>
        </footer>
      </form>
    </Modal>
  );
}
