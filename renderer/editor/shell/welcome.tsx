import './welcome.css';
import { FileArchive, FileCode, FileJson, FilePlus2, Folder, FolderOpen, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { isScriptPath } from '#shared/document/dialects';
import { STARTERS } from '#shared/package/starters';
import logo from '../../common/logo.svg';
import { createProject, openPath } from '../commands/project-actions';
import { runCommand } from '../commands/registry';
import { useHost, useWorkbench } from '../state/context';
import { type Start, StartButtons } from './start-buttons';
import { UnsavedWorkList } from './unsaved-work-list';

const STARTS: readonly Start[] = [
  { command: 'new', Icon: FilePlus2, title: 'New', detail: 'Start from a blank screen' },
  { command: 'open', Icon: FolderOpen, title: 'Open', detail: 'A spec, a zip or your project’s folder' },
];

const PICTURES = import.meta.glob<string>('./starters/*.jpg', { eager: true, import: 'default' });

export function Welcome(): ReactNode {
  const workbench = useWorkbench();
  const recent = useHost((host) => host.recent) ?? [];
  const isDesktop = useHost((host) => host.isDesktop);

  return (
    <main className="welcome">
      <header>
        <img src={logo} alt="" width={52} height={52} />
        <div>
          <h1>Tendril</h1>
          <p className="muted">Design a screen, and watch it change on a real phone.</p>
        </div>
      </header>
      <UnsavedWorkList />
      <StartButtons starts={STARTS} />
      <section className="starters" aria-label="Starters">
        {STARTERS.map(({ folder, title, kind, detail }) => (
          <button
            key={folder}
            title={detail}
            type="button"
            onClick={() => workbench.overlays.attempt(() => createProject(workbench, folder))}
          >
            <img src={PICTURES[`./starters/${folder}.jpg`]} alt="" />
            <strong>{title}</strong>
            <span className="muted">{kind}</span>
          </button>
        ))}
      </section>
      <section className="recent" aria-label="Recent projects">
        <header>
          <h2>Recent</h2>
          {isDesktop && (
            <button type="button" className="button quiet" onClick={() => runCommand(workbench, 'open-folder')}>
              Open a folder…
            </button>
          )}
        </header>
        {recent.length === 0 && <p className="muted">Projects that you open or save will be listed here.</p>}
        {recent.map((path) => (
          <RecentProject key={path} path={path} icon={iconFor(path)} />
        ))}
      </section>
    </main>
  );
}

function RecentProject({ path, icon: Icon }: { path: string; icon: LucideIcon }): ReactNode {
  const workbench = useWorkbench();
  const [, folder, name] = /^(.*)[/\\](.+)$/.exec(path) ?? [];
  return (
    <button
      type="button"
      className="recent-project"
      onClick={() => workbench.overlays.attempt(() => openPath(workbench, path))}
    >
      <Icon />
      <strong>{name ?? path}</strong>
      <span className="muted path">
        <bdi>{folder}</bdi>
      </span>
    </button>
  );
}

function iconFor(path: string): LucideIcon {
  if (/\.(jsonl?|ya?ml)$/i.test(path)) return FileJson;
  if (isScriptPath(path.replace(/#[^#/\\]*$/, ''))) return FileCode;
  return /zip$/i.test(path) ? FileArchive : Folder;
}
