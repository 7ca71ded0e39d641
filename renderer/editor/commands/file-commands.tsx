import { ShareDialog } from '../dialogs/share-dialog';
import { always, type Command, withProject } from './command';
import { chooseAndOpen, exportZip, leaveProject, save } from './project-flows';

function create(from: 'blank' | 'example'): Command['prepare'] {
  return always((workbench) => leaveProject(workbench, () => workbench.host.call('create', { from })));
}

export const FILE_COMMANDS: readonly (readonly Command[])[] = [
  [
    { id: 'new', title: 'New', shortcuts: ['Mod+N'], prepare: create('blank') },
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
    { id: 'example', title: 'Open the Example', prepare: create('example') },
  ],
  [
    { id: 'save', title: 'Save', shortcuts: ['Mod+S'], prepare: withProject((_, workbench) => save(workbench)) },
    {
      id: 'save-as',
      title: 'Save As…',
      shortcuts: ['Mod+Shift+S'],
      prepare: withProject((_, workbench) => save(workbench, 'new')),
    },
    { id: 'export', title: 'Export Zip', shortcuts: ['Mod+E'], prepare: withProject(exportZip) },
    {
      id: 'connect',
      title: 'Connect Device…',
      prepare: withProject(async (_, { host, overlays }) => {
        await host.call('share', { on: true });
        await overlays.ask((close) => <ShareDialog close={close} />);
      }),
    },
  ],
  [
    {
      id: 'close',
      title: 'Close Project',
      prepare: withProject((_, workbench) => leaveProject(workbench, () => workbench.host.call('close', {}))),
    },
  ],
];
