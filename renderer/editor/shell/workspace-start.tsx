import './welcome.css';
import { FilePlus2, FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import type { WorkspaceState } from '#shared/protocol/workspace';
import logo from '../../common/logo.svg';
import { runCommand } from '../commands/registry';
import { SpecList } from '../panels/specs/spec-list';
import { useWorkbench } from '../state/context';
import { type Start, StartButtons } from './start-buttons';

const STARTS: readonly Start[] = [
  { command: 'new-spec', Icon: FilePlus2, title: 'New Spec', detail: 'Add a screen to this folder' },
  { command: 'open-folder', Icon: FolderOpen, title: 'Open another folder', detail: 'Look for specs somewhere else' },
];

/** Shown while a workspace has no open spec. */
export function WorkspaceStart({ workspace }: { workspace: WorkspaceState }): ReactNode {
  const workbench = useWorkbench();
  return (
    <main className="welcome workspace-start">
      <header>
        <img src={logo} alt="" width={52} height={52} />
        <div className="grow">
          <h1 className="clipped" title={workspace.root}>
            {workspace.name}
          </h1>
          <p className="muted" role="status">
            {statusOf(workspace)}
          </p>
        </div>
        <button type="button" className="button quiet" onClick={() => runCommand(workbench, 'close')}>
          Close
        </button>
      </header>
      {workspace.specs.length > 0 && <SpecList />}
      <StartButtons starts={STARTS} />
      {workspace.specs.length === 0 && (
        <p className="muted">
          Tendril looks for screens in JSON, YAML and JSON Lines files, in zip modules, and in TypeScript and JavaScript
          files. It skips tests, hidden folders and what Git ignores.
        </p>
      )}
    </main>
  );
}

function statusOf({ specs, isSearching, isTruncated }: WorkspaceState): string {
  if (specs.length > 0) return 'Choose a spec to open.';
  if (isSearching) return 'Looking for specs…';
  return isTruncated
    ? 'This folder is too large to search in full. Open a folder inside it.'
    : 'There are no specs in this folder yet.';
}
