import { loadDialect } from '#shared/document/dialects';
import { keptPaths, stepsBetween } from '#shared/package/file-steps';
import { createProject, type Project } from '#shared/package/project';
import { ON_DISK } from '#shared/protocol/recovery';
import type { DocumentStore } from '../document/document-store';
import type { Workbench } from '../workbench';

export async function readVersion({ host }: Workbench, id: string): Promise<Project> {
  const contents = await host.call('readVersion', { id });
  await loadDialect(contents.entry);
  return createProject(contents);
}

/**
 * Restores the files of `version`, or only those in `only`, as one undo step. The undo history is lost when the window
 * closes, so unsaved edits go into Local History first.
 */
export async function restoreVersion(
  store: DocumentStore,
  { host }: Workbench,
  version: Project,
  { label, only }: { label: string; only?: readonly string[] },
): Promise<void> {
  await host.call('keepUnsaved', {});
  const paths = only && keptPaths(only, [store.project.entry, version.entry]);
  const steps = stepsBetween(store.project, version).filter(({ path }) => paths?.has(path) ?? true);
  store.changeFiles(steps, { label, origin: 'workbench', isExact: true });
}

export async function revertToDisk(store: DocumentStore, workbench: Workbench): Promise<void> {
  await restoreVersion(store, workbench, await readVersion(workbench, ON_DISK), { label: 'Revert' });
}
