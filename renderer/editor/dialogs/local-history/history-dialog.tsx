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
  const [chosen, choose] = useState(() => {
    // Straight after a save, the newest version is what is on the screen.
    const isCurrent = versions[0]?.label === 'Saved' && !workbench.hasUnsavedWork;
    return (versions[isCurrent ? 1 : 0] ?? versions[0])?.id;
  });
  const [loaded, setLoaded] = useState<{ id: string; project: Project }>();
  const shown = loaded?.id === chosen ? loaded?.project : undefined;
  const paths = shown ? differingPaths(now, shown) : [];

  useEffect(() => {
    if (chosen === undefined) return;
    workbench.overlays.attempt(async () => setLoaded({ id: chosen, project: await readVersion(workbench, chosen) }));
  }, [workbench, chosen]);

  return (
    <Modal title="Local history" className="history-dialog" onDismiss={close}>
      {versions.length === 0 ? (
        <p className="muted">Each time that you save, the version is kept here, along with the one that it replaces.</p>
      ) : (
        <div className="history-body">
          <ul className="versions" aria-label="Versions">
            {versions.map(({ id, time, label }) => (
              <li key={id}>
                <button type="button" aria-current={id === chosen} onClick={() => choose(id)}>
                  {formatDateTime(time)}
                  <span className="muted">{label}</span>
                </button>
              </li>
            ))}
          </ul>
          {shown && <DiffView before={now} after={shown} paths={paths} names={['Now', 'This version']} />}
        </div>
      )}
      <footer className="dialog-buttons">
        <button type="button" className="button" onClick={() => close()}>
          Close
        </button>
        <button type="button" className="button primary" disabled={paths.length === 0} onClick={() => close(shown)}>
          Restore this version
        </button>
      </footer>
    </Modal>
  );
}
