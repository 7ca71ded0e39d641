import { diffText } from '#shared/document/text-change';
import { contentOf, createProject, type Project } from '#shared/package/project';
import { ON_DISK } from '#shared/protocol/recovery';
import type { DocumentStore } from '../document/document-store';
import type { Workbench } from '../workbench';
import { differingPaths } from './differences';

export async function readVersion({ host }: Workbench, id: string): Promise<Project> {
  return createProject(await host.call('readVersion', { id }));
}

/** Makes these files as they are in `version`, as one step that can be undone. Undo ends with the window, so history is told too. */
export async function takeVersion(
  store: DocumentStore,
  { host }: Workbench,
  version: Project,
  { label, only }: { label: string; only?: readonly string[] },
): Promise<void> {
  await host.call('keepUnsaved', {});
  const paths = differingPaths(store.project, version).filter((path) => only?.includes(path) ?? true);
  const steps = paths.map((path) => {
    const [now, then] = [store.project.sources.get(path), version.sources.get(path)];
    return now && then ? { path, changes: diffText(now.text, then.text) } : { path, content: contentOf(version, path) };
  });
  store.changeFiles(steps, { label, origin: 'workbench', isExact: true });
}

export async function revertToDisk(store: DocumentStore, workbench: Workbench): Promise<void> {
  await takeVersion(store, workbench, await readVersion(workbench, ON_DISK), { label: 'Revert' });
}
