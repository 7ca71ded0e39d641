import { ArrowUp, FileArchive, FileCode, FileJson, Folder } from 'lucide-react';
import { type ReactNode, type SubmitEvent, useCallback, useEffect, useState } from 'react';
import type { FolderListing, PathRequest } from '#shared/protocol/editor';
import { useWorkbench } from '../state/context';
import { IconButton } from '../ui/icon-button';
import { Modal } from '../ui/dialogs/modal';
import type { Close } from '../ui/dialogs/overlays';

const ICONS = { folder: Folder, json: FileJson, script: FileCode, zip: FileArchive };
const TITLES = { open: 'Open', 'open-folder': 'Open folder', save: 'Save as', export: 'Export' };

/**
 * Replaces the system's file dialog in a browser, which never reveals file paths to a page. The host lists the folders.
 */
export function FileDialog({ request, close }: { request: PathRequest; close: Close<string> }): ReactNode {
  const { host } = useWorkbench();
  const [listing, setListing] = useState<FolderListing>();
  const [typed, setTyped] = useState(request.fileName ?? '');
  const [problem, setProblem] = useState<string>();
  const isSaving = request.purpose === 'save';

  const browse = useCallback(
    (path?: string): void => {
      const show = (next: FolderListing): void => {
        setListing(next);
        setProblem(undefined);
      };
      host.call('listFolder', { path }).then(show, (error: Error) => setProblem(error.message));
    },
    [host],
  );
  useEffect(() => browse(), [browse]);

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const name = typed.trim();
    const isAbsolute = /^([/\\~]|[a-z]:)/i.test(name);
    const path = isAbsolute || !listing ? name : listing.path + (name && listing.separator + name);
    const folder = await host.call('listFolder', { path }).catch(() => undefined);
    const opensFolder = !isSaving && (folder?.isModule || name === '' || request.purpose === 'open-folder');
    if (!folder || opensFolder) return close(path);
    setListing(folder);
    setTyped(request.fileName ?? '');
  }

  const submitLabel = isSaving ? 'Save' : 'Open';
  const opensThisFolder = !isSaving && typed.trim() === '' && listing !== undefined;
  return (
    <Modal title={TITLES[request.purpose]} className="file-dialog" onDismiss={close}>
      <div className="file-location">
        <IconButton icon={ArrowUp} label="Up" isDisabled={!listing?.parent} onClick={() => browse(listing?.parent)} />
        <span className="path">
          <bdi>{listing?.path}</bdi>
        </span>
      </div>
      <div className="file-list">
        {listing?.entries.map(({ name, path, kind }) => {
          const Icon = ICONS[kind];
          const choose = (): void => (isSaving ? setTyped(name) : close(path));
          return (
            <button key={name} type="button" onClick={kind === 'folder' ? () => browse(path) : choose}>
              <Icon />
              {name}
            </button>
          );
        })}
        {listing?.entries.length === 0 && <p className="muted">No folders or specs here.</p>}
      </div>
      {problem && <p role="alert">{problem}</p>}
      <form className="dialog-buttons" onSubmit={(event) => void submit(event)}>
        <input
          className="input"
          autoFocus
          aria-label={isSaving ? 'File name' : 'Path'}
          placeholder={isSaving ? 'File name' : 'Or type a path'}
          spellCheck={false}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          onFocus={({ target }) => target.setSelectionRange(0, target.value.replace(/\.\w+$/, '').length)}
        />
        <button type="button" className="button" onClick={() => close()}>
          Cancel
        </button>
        <button type="submit" className="button primary" disabled={typed.trim() === '' && !opensThisFolder}>
          {opensThisFolder ? 'Open this folder' : submitLabel}
        </button>
      </form>
    </Modal>
  );
}
