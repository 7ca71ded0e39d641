import { type ReactNode, useEffect, useState } from 'react';
import type { Project } from '#shared/package/project';
import type { SavedVersion } from '#shared/protocol/recovery';
import { useWorkbench } from '../../state/context';
import { Modal } from '../../ui/dialogs/modal';
import type { Close } from '../../ui/dialogs/overlays';
import { formatDateTime } from '../../ui/format-time';
import { DiffView } from './diff-view';
import { differingPaths } from '../../state/local-history/diff';
import { readVersion } from '../../state/local-history/versions';

interface Props {
  readonly versions: readonly SavedVersion[];
  readonly now: Project;
  readonly close: Close<Project>;
}

export function HistoryDialog({ versions, now, close }: Props): ReactNode {
  const workbench = useWorkbench();
  const [selectedId, setSelectedId] = useState(() => {
    // Straight after a save, the newest version is what is on the screen.
    const isCurrent = versions[0]?.label === 'Saved' && !workbench.hasUnsavedWork;
    return (versions[isCurrent ? 1 : 0] ?? versions[0])?.id;
  });
  const [loaded, setLoaded] = useState<{ id: string; project: Project }>();
  const selectedVersion = loaded?.id === selectedId ? loaded?.project : undefined;
  const paths = selectedVersion ? differingPaths(now, selectedVersion) : [];

  useEffect(() => {
    if (selectedId === undefined) return;
    workbench.overlays.attempt(async () =>
      setLoaded({ id: selectedId, project: await readVersion(workbench, selectedId) }),
    );
  }, [workbench, selectedId]);

  return (
    <Modal title="Local history" className="history-dialog" onDismiss={close}>
      {versions.length === 0 ? (
        <p className="muted">Each time that you save, the version is kept here, along with the one that it replaces.</p>
      ) : (
        <div className="history-body">
          <ul className="versions" aria-label="Versions">
            {versions.map(({ id, time, label }) => (
              <li key={id}>
                <button type="button" aria-current={id === selectedId} onClick={() => setSelectedId(id)}>
                  {formatDateTime(time)}
                  <span className="muted">{label}</span>
                </button>
              </li>
            ))}
          </ul>
          {selectedVersion && (
            <DiffView before={now} after={selectedVersion} paths={paths} names={['Now', 'This version']} />
          )}
        </div>
      )}
      <footer className="dialog-buttons">
        <button type="button" className="button" onClick={() => close()}>
          Close
        </button>
        <button
          type="button"
          className="button primary"
          disabled={paths.length === 0}
          onClick={() => close(selectedVersion)}
        >
          Restore this version
        </button>
      </footer>
    </Modal>
  );
}
