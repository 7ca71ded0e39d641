import { STARTERS } from '#shared/package/starters';
import { ShareDialog } from '../dialogs/devices/share-dialog';
import { choose } from '../ui/dialogs/chooser';
import type { Workbench } from '../state/workbench';
import { always, type Command, withProject } from './command';
import { exportAs, exportZip } from './export-actions';
import { chooseAndOpen, createProject, leaveProject, save } from './project-actions';
import { LOCAL_HISTORY_COMMANDS } from './local-history-commands';
import { WORKSPACE_COMMANDS } from './workspace-commands';

async function createFromStarter(workbench: Workbench): Promise<void> {
  const choices = STARTERS.map(({ folder, title, detail }) => ({ value: folder, title, detail }));
  const from = await choose(workbench.overlays, { title: 'Starters', placeholder: 'Start from…', choices });
  if (from !== undefined) await createProject(workbench, from);
}

export const FILE_COMMANDS: readonly (readonly Command[])[] = [
  [
    {
      id: 'new',
      title: 'New',
      shortcuts: ['Mod+N'],
      prepare: always((workbench) => createProject(workbench, 'blank')),
    },
    { id: 'starter', title: 'New from Starter…', prepare: always(createFromStarter) },
    {
      id: 'open',
      title: 'Open…',
      shortcuts: ['Mod+O'],
      prepare: always((workbench) => chooseAndOpen(workbench, 'open')),
    },
    {
      id: 'open-folder',
      title: 'Open Folder…',
      prepare: always((workbench) => chooseAndOpen(workbench, 'open-folder')),
    },
  ],
  WORKSPACE_COMMANDS,
  [
    { id: 'save', title: 'Save', shortcuts: ['Mod+S'], prepare: withProject((_, workbench) => save(workbench)) },
    {
      id: 'save-as',
      title: 'Save As…',
      shortcuts: ['Mod+Shift+S'],
      prepare: withProject((_, workbench) => save(workbench, 'new')),
    },
    {
      id: 'export',
      title: 'Export',
      shortcuts: ['Mod+E'],
      // A format with no export kinds of its own is exported as a zip.
      prepare: withProject((open, workbench) =>
        (open.document.format.exporting.kinds.length > 0 ? exportAs : exportZip)(open, workbench),
      ),
    },
    { id: 'export-as', title: 'Export As…', prepare: withProject(exportAs) },
    {
      id: 'connect',
      title: 'Connect Device…',
      prepare: withProject(async (_, { host, hostState, overlays }) => {
        if (hostState?.sharing?.code.status === 'expired') host.notify('renewCode', {});
        await host.call('share', { on: true });
        await overlays.openDialog((close) => <ShareDialog close={close} />);
      }),
    },
  ],
  LOCAL_HISTORY_COMMANDS,
  [
    {
      id: 'close',
      title: 'Close Project',
      prepare: (workbench) =>
        (workbench.open ?? workbench.specs.workspace) &&
        (() => leaveProject(workbench, () => workbench.host.call('close', {}))),
    },
  ],
];
