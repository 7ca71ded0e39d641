import type { StarterFolder } from '#shared/package/starters';
import type { PathRequest } from '#shared/protocol/editor';
import { confirm } from '../ui/dialogs/confirm';
import { FileDialog } from '../dialogs/file-dialog';
import { askAboutConflict } from '../dialogs/local-history/conflict-dialog';
import type { Workbench } from '../state/workbench';

function choosePath({ hostState, host, overlays }: Workbench, request: PathRequest): Promise<string | undefined> {
  if (hostState?.isDesktop) return host.call('choosePath', request);
  return overlays.openDialog<string>((close) => <FileDialog request={request} close={close} />);
}

/** Returns true if the project was saved. */
export async function save(workbench: Workbench, destination: 'same' | 'new' = 'same'): Promise<boolean> {
  const { host, overlays, hostState } = workbench;
  const status = hostState?.status;
  if (!status) return false;
  workbench.open?.document.endGesture();

  const needsPath = destination === 'new' || status.path === undefined;
  const path = needsPath ? await choosePath(workbench, { purpose: 'save', fileName: status.fileName }) : undefined;
  if (needsPath && path === undefined) return false;

  try {
    // On the desktop, choosing the path has already asked about replacing that very file.
    const outcome = await host.call('save', { path, replace: needsPath && hostState.isDesktop });
    if (outcome !== 'saved') {
      const answer = await askBeforeReplacing(workbench, outcome);
      if (answer !== 'Replace') return answer === 'Save As…' && (await save(workbench, 'new'));
      await host.call('save', { path, replace: true });
    }
  } catch (error) {
    const detail = `${error instanceof Error ? error.message : ''} Your edits are still here.`;
    const answer = await confirm(overlays, { title: `${status.name} is not saved`, detail, answers: ['Save As…'] });
    return answer !== undefined && save(workbench, 'new');
  }
  overlays.notify('Saved');
  return true;
}

function askBeforeReplacing(workbench: Workbench, reason: 'exists' | 'changed-on-disk'): Promise<string | undefined> {
  const answers = ['Replace', 'Save As…'];
  if (reason === 'changed-on-disk' && workbench.open) return askAboutConflict(workbench.open, workbench, answers);
  return confirm(workbench.overlays, {
    title: 'Replace the existing file?',
    detail: 'Something with that name is already there.',
    answers,
  });
}

/** Runs `leave` unless the user wants to stay with their unsaved edits. */
export async function leaveProject(workbench: Workbench, leave: () => Promise<void>): Promise<void> {
  if (workbench.hasUnsavedWork) {
    const answer = await confirm(workbench.overlays, {
      title: `Save your changes to ${workbench.hostState?.status?.name ?? 'this project'}?`,
      detail:
        workbench.hostState?.status?.path === undefined
          ? 'They are lost if you don’t.'
          : 'If you don’t, they are kept only in Local History.',
      answers: ['Don’t Save', 'Save'],
    });
    if (answer === undefined || (answer === 'Save' && !(await save(workbench)))) return;
  }
  await leave();
}

export function createProject(workbench: Workbench, from: 'blank' | StarterFolder): Promise<void> {
  return leaveProject(workbench, () => workbench.host.call('create', { from }));
}

export function openPath(workbench: Workbench, path: string): Promise<void> {
  return leaveProject(workbench, () => workbench.host.call('open', { path }));
}

export async function chooseAndOpen(workbench: Workbench, purpose: 'open' | 'open-folder'): Promise<void> {
  const path = await choosePath(workbench, { purpose });
  if (path !== undefined) await openPath(workbench, path);
}
