import { CircleAlert, GitCompareArrows, LifeBuoy } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatList } from '#shared/util/words';
import { runCommand } from '../commands/registry';
import { useHost, useWorkbench } from '../state/context';
import { formatDateTime } from '../ui/format-time';

/** Banners about unsaved edits: a failing journal, a missing file, restored edits, and conflicts with the disk. */
export function RecoveryBanners(): ReactNode {
  const workbench = useWorkbench();
  const conflicts = useHost(({ status }) => formatList(status?.conflicts ?? []));
  const restoredFrom = useHost(({ recovery }) => recovery.restoredFrom);
  const gone = useHost(({ status }) => (status?.isGone ? status.fileName : undefined));
  const problem = useHost(({ recovery }) => recovery.problem);

  return (
    <>
      {problem !== undefined && (
        <div className="banner" role="alert">
          <CircleAlert />
          <span className="grow">Unsaved edits would not survive a crash now, because {problem}. Save often.</span>
        </div>
      )}
      {gone !== undefined && (
        <div className="banner" role="alert">
          <CircleAlert />
          <span className="grow">
            {gone} was moved, deleted or damaged on disk. The copy here is intact, and Save writes it back.
          </span>
          <button type="button" className="button" onClick={() => runCommand(workbench, 'save-as')}>
            Save As…
          </button>
        </div>
      )}
      {restoredFrom !== undefined && (
        <div className="banner" role="status">
          <LifeBuoy />
          <span className="grow">Your unsaved edits from {formatDateTime(restoredFrom)} are back.</span>
          <button type="button" className="button quiet" onClick={() => runCommand(workbench, 'revert')}>
            Revert to Saved
          </button>
          <button type="button" className="button" onClick={() => workbench.host.notify('acknowledgeRestored', {})}>
            Keep
          </button>
        </div>
      )}
      {conflicts && (
        <div className="banner" role="alert">
          <GitCompareArrows />
          <span className="grow">{conflicts} changed on disk while you were editing.</span>
          <button type="button" className="button" onClick={() => runCommand(workbench, 'compare')}>
            Compare…
          </button>
        </div>
      )}
    </>
  );
}
