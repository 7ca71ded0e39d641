import type { ToDevice } from '#shared/protocol/device';
import type { StreamEntry } from '#shared/protocol/inspection';

export type ProjectUpdate = Extract<ToDevice, { type: 'project' | 'change' | 'patch' }>;

const PREVIEW_LENGTH = 200;

/** The revision that a change or a patch applies to. */
export function baseRevisionOf(update: Exclude<ProjectUpdate, { type: 'project' }>): number {
  return update.type === 'patch' ? update.from : update.revision - 1;
}

/** An update as the inspector's Stream tab lists it. */
export function describeUpdate(update: ProjectUpdate): Omit<StreamEntry, 'time' | 'durationMs'> {
  const { type: kind, revision } = update;
  if (update.type === 'project') {
    const { entry, sources, assets } = update.contents;
    const characters = sources.reduce((sum, { text }) => sum + text.length, 0);
    return {
      kind,
      revision,
      characters,
      subject: entry,
      preview: [...sources, ...assets].map(({ path }) => path).join(', '),
    };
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
