import type { Project } from '#shared/package/project';
import type { ProjectStatus } from '#shared/protocol/editor';
import { askAboutConflict } from '../dialogs/local-history/conflict-dialog';
import { HistoryDialog } from '../dialogs/local-history/history-dialog';
import { revertToDisk, restoreVersion } from '../state/local-history/versions';
import type { OpenProject, Workbench } from '../state/workbench';
import { type Command, withProject } from './command';

async function showHistory({ document: store }: OpenProject, workbench: Workbench): Promise<void> {
  const versions = await workbench.host.call('versions', {});
  const chosen = await workbench.overlays.openDialog<Project>((close) => (
    <HistoryDialog versions={versions} now={store.project} close={close} />
  ));
  if (chosen) await restoreVersion(store, workbench, chosen, { label: 'Restore' });
}

async function compare(open: OpenProject, workbench: Workbench): Promise<void> {
  if (await askAboutConflict(open, workbench, ['Keep Mine'])) await workbench.host.call('keepMine', {});
}

function whenSaved(
  isPossible: (status: ProjectStatus) => boolean,
  run: Parameters<typeof withProject>[0],
): Command['prepare'] {
  return (workbench) => {
    const status = workbench.hostState?.status;
    return status?.path !== undefined && isPossible(status) ? withProject(run)(workbench) : undefined;
  };
}

export const LOCAL_HISTORY_COMMANDS: readonly Command[] = [
  { id: 'history', title: 'Local History…', prepare: whenSaved(() => true, showHistory) },
  {
    id: 'revert',
    title: 'Revert to Saved',
    prepare: whenSaved(
      ({ unsaved }) => unsaved.length > 0,
      (open, workbench) => revertToDisk(open.document, workbench),
    ),
  },
  { id: 'compare', title: 'Compare with Disk…', prepare: whenSaved(({ conflicts }) => conflicts.length > 0, compare) },
];
