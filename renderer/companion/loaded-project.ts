import { changeProject, createProject, type Project } from '#shared/package/project';
import { identityOf } from '#shared/protocol/device-feed';
import { applyPatch } from '#shared/protocol/patch';
import { baseRevisionOf, type ProjectUpdate } from '../common/device/project-updates';

/** A device's copy of the project. */
export interface LoadedProject {
  readonly id: string;
  /** When this changes, the runtime is loaded again. */
  readonly identity: string;
  readonly project: Project;
  readonly revision: number;
}

/** Undefined if the update was made for another version. */
export function applyUpdate(loaded: LoadedProject | undefined, update: ProjectUpdate): LoadedProject | undefined {
  const { revision } = update;
  if (update.type === 'project') {
    const previous = loaded?.id === update.id ? loaded.project : undefined;
    return { id: update.id, identity: identityOf(update), revision, project: createProject(update.contents, previous) };
  }
  if (loaded?.revision !== baseRevisionOf(update)) return undefined;
  if (update.type === 'patch') return { ...loaded, revision, project: applyPatch(loaded.project, update.patch) };
  if (!loaded.project.sources.has(update.path)) return undefined;
  return { ...loaded, revision, project: changeProject(loaded.project, update.path, update.changes) };
}

/**
 * JavaScript engines flatten a concatenated string on its next read. Doing that now keeps it from delaying the next
 * edit.
 */
export function flattenTexts({ project }: LoadedProject): void {
  for (const { text } of project.sources.values()) text.charCodeAt(0);
}
