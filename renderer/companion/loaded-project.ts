import { changeProject, createProject, pathsOf, type Project } from '#shared/package/project';
import type { ToDevice } from '#shared/protocol/device';
import { identityOf } from '#shared/protocol/device-feed';
import type { StreamEntry } from '#shared/protocol/inspection';
import { applyPatch } from '#shared/protocol/patch';

export type ProjectUpdate = Extract<ToDevice, { type: 'project' | 'change' | 'patch' }>;

/** A device's copy of the project. */
export interface LoadedProject {
  readonly id: string;
  /** When this changes, the runtime is loaded again. */
  readonly identity: string;
  readonly project: Project;
  readonly revision: number;
}

const PREVIEW_LENGTH = 200;

/** Undefined if the update was made for another version. */
export function applyUpdate(loaded: LoadedProject | undefined, update: ProjectUpdate): LoadedProject | undefined {
  const { revision } = update;
  if (update.type === 'project') {
    const previous = loaded?.id === update.id ? loaded.project : undefined;
    return { id: update.id, identity: identityOf(update), revision, project: createProject(update.contents, previous) };
  }
  if (loaded?.revision !== (update.type === 'patch' ? update.from : revision - 1)) return undefined;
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

/** An update as the inspector's Stream tab lists it. */
export function describeUpdate(
  update: ProjectUpdate,
  { project }: LoadedProject,
): Omit<StreamEntry, 'time' | 'durationMs'> {
  const { type: kind, revision } = update;
  if (update.type === 'project') {
    const characters = update.contents.sources.reduce((sum, { text }) => sum + text.length, 0);
    return { kind, revision, characters, subject: project.entry, preview: pathsOf(project).join(', ') };
  }
  const { changed, assets = [], removed = [] } = update.type === 'patch' ? update.patch : { changed: [update] };
  const paths = [...[...changed, ...assets].map(({ path }) => path), ...removed];
  const steps = changed.flatMap(({ changes }) => changes);
  const summaries = steps.map(({ length, text }) =>
    [length > 0 && `−${length}`, text && `+ ${text}`].filter(Boolean).join(' '),
  );
  const preview = summaries.join('  ').slice(0, PREVIEW_LENGTH);
  return { kind, revision, characters: JSON.stringify(update).length, subject: paths.join(', '), preview };
}
