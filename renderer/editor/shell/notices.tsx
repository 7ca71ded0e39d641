import { CircleAlert, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { encodeText, PLAIN_UTF8 } from '#shared/package/encoding';
import { writeZip } from '#shared/package/zip';
import { ErrorBoundary } from '../../common/error-boundary';
import { useWorkbench } from '../state/context';
import { Modal } from '../ui/dialogs/modal';
import { download } from '../ui/download';
import type { OpenProject } from '../state/workbench';

export function OverlayLayer(): ReactNode {
  const { overlays } = useWorkbench();
  const { dialog, toast } = useStore(overlays.state);
  const renderFailure = (message: string): ReactNode => (
    <Modal title="This dialog failed" className="confirm-dialog" onDismiss={() => overlays.dismiss()}>
      <p className="muted">{message}. Your work is safe. Press Escape to continue.</p>
    </Modal>
  );
  return (
    <>
      <ErrorBoundary resetKey={dialog} fallback={renderFailure}>
        {dialog}
      </ErrorBoundary>
      <div className="toasts" role="status" aria-live="polite">
        {toast && (
          <p key={toast.id} className={`toast ${toast.tone}`}>
            {toast.tone === 'done' ? <CircleCheck /> : <CircleAlert />}
            {toast.message}
          </p>
        )}
      </div>
    </>
  );
}

/** Without the host nothing can be saved, but the text is still in this page and can be downloaded. */
export function ConnectionBanner(): ReactNode {
  const { state } = useWorkbench();
  const isConnected = useStore(state, (it) => it.isConnected);
  const open = useStore(state, (it) => it.open);
  if (isConnected) return null;
  return (
    <div className="banner" role="alert">
      <CircleAlert />
      <span className="grow">Tendril has stopped or cannot be reached, so nothing can be saved. Trying again…</span>
      {open && (
        <button type="button" className="button" onClick={() => downloadEdits(open)}>
          Download my edits
        </button>
      )}
    </div>
  );
}

function downloadEdits({ document: { project } }: OpenProject): void {
  const files = new Map(Array.from(project.sources, ([path, { text }]) => [path, encodeText(text, PLAIN_UTF8)]));
  download('edits.zip', new Blob([writeZip(files)]));
}
