import { CHANGE_ON_DISK } from '#shared/protocol/editor';
import { ON_DISK } from '#shared/protocol/recovery';
import { confirm } from '../../ui/dialogs/confirm';
import type { OpenProject, Workbench } from '../../state/workbench';
import { DiffView } from './diff-view';
import { differingPaths } from '../../state/local-history/diff';
import { readVersion, restoreVersion } from '../../state/local-history/versions';

const TAKE_DISK = 'Use the Disk’s';
const EXPLANATION =
  'Another program changed it while you were editing. Whichever version you choose, you can restore the other with Undo or from Local History.';
const OTHERS_UPDATED = 'The files that you had not edited were updated from disk. Undo reverts them too.';

/**
 * Shows a diff of the disk against the local edits, and applies the disk's version if chosen. Returns any other answer.
 */
export async function askAboutConflict<const Answer extends string>(
  { document: store }: OpenProject,
  workbench: Workbench,
  answers: readonly Answer[],
): Promise<Answer | undefined> {
  const disk = await readVersion(workbench, ON_DISK);
  const { name = '', conflicts = [] } = workbench.hostState?.status ?? {};
  const paths = differingPaths(disk, store.project).filter((path) => conflicts.includes(path));
  const wereOthersUpdated = store.state.getState().undoLabel === CHANGE_ON_DISK;
  const answer = await confirm(workbench.overlays, {
    title: `${name} changed on disk`,
    detail: wereOthersUpdated ? `${EXPLANATION} ${OTHERS_UPDATED}` : EXPLANATION,
    content: paths.length > 0 && (
      <DiffView before={disk} after={store.project} paths={paths} names={['On disk', 'Yours']} />
    ),
    answers: conflicts.length > 0 ? [TAKE_DISK, ...answers] : answers,
  });
  if (answer !== TAKE_DISK) return answer;
  await restoreVersion(store, workbench, disk, { label: 'Use the disk’s version', only: conflicts });
  return undefined;
}
