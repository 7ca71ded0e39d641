import { changeProject, createProject, pathsOf, type Project } from '#shared/package/project';
import type { ToDevice } from '#shared/protocol/device';
import { identityOf } from '#shared/protocol/device-feed';
import type { StreamEntry } from '#shared/protocol/inspection';
import { applyPatch } from '#shared/protocol/patch';

export type Update = Extract<ToDevice, { type: 'project' | 'change' | 'patch' }>;

/** A device's copy of the project. */
export interface LoadedProject {
  readonly id: string;
  /** Another one calls for another runtime. */
  readonly identity: string;
  readonly project: Project;
  readonly revision: number;
}

const PREVIEW_LENGTH = 200;

/** Undefined if the update was made for another version. */
export function applyUpdate(held: LoadedProject | undefined, update: Update): LoadedProject | undefined {
  const { revision } = update;
  if (update.type === 'project') {
    const previous = held?.id === update.id ? held.project : undefined;
    return { id: update.id, identity: identityOf(update), revision, project: createProject(update.contents, previous) };
  }
  if (held?.revision !== (update.type === 'patch' ? update.from : revision - 1)) return undefined;
  if (update.type === 'patch') return { ...held, revision, project: applyPatch(held.project, update.patch) };
  if (!held.project.sources.has(update.path)) return undefined;
  return { ...held, revision, project: changeProject(held.project, update.path, update.changes) };
}

/** Engines join an edited text's pieces when it is next read, which would otherwise delay the next edit. */
export function joinTexts({ project }: LoadedProject): void {
  for (const { text } of project.sources.values()) text.charCodeAt(0);
}

/** An update as the inspector's Stream tab lists it. */
export function describeUpdate(update: Update, { project }: LoadedProject): Omit<StreamEntry, 'time' | 'durationMs'> {
  const { type: kind, revision } = update;
  if (update.type === 'project') {
    const characters = update.contents.sources.reduce((sum, { text }) => sum + text.length, 0);
    return { kind, revision, characters, subject: project.entry, preview: pathsOf(project).join(', ') };
  }
  const { changed, assets = [], removed = [] } = update.type === 'patch' ? update.patch : { changed: [update] };
  const paths = [...[...changed, ...assets].map(({ path }) => path), ...removed];
  const steps = changed.flatMap(({ changes }) => changes);
  const words = steps.map(({ length, text }) =>
    [length > 0 && `−${length}`, text && `+ ${text}`].filter(Boolean).join(' '),
  );
  const preview = words.join('  ').slice(0, PREVIEW_LENGTH);
  return { kind, revision, characters: JSON.stringify(update).length, subject: paths.join(', '), preview };
}
