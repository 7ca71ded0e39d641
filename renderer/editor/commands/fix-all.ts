import { EditRefused } from '#shared/document/json-edit';
import { fixAndRedetect, type FixResult } from '#shared/formats/diagnostics/fix-project';
import type { Format } from '#shared/formats/interface/format';
import { detectFormat } from '#shared/formats/registry';
import { pluralize } from '#shared/formats/diagnostics/report';
import type { Project } from '#shared/package/project';
import type { OpenProject, Workbench } from '../state/workbench';

export async function fixAll({ document: store }: OpenProject, { overlays, state }: Workbench): Promise<void> {
  const { project, format } = store;
  const { code, settings } = state.getState().access;
  const surface = settings?.surface;
  // A project's custom catalog applies whatever the fixes change, so the format is not detected again.
  const detect = async (fixed: Project): Promise<Format> =>
    (code.state === 'ready' ? undefined : await detectFormat(fixed)?.load(fixed, { surface })) ?? format;
  const isCatalogMissing = code.state !== 'none' && code.state !== 'ready';

  const result = await fixAndRedetect(project, format, detect, { isCatalogMissing });
  if (store.project.sources !== project.sources)
    throw new EditRefused('The project changed while it was being fixed. Choose Fix All again.');
  store.changeFiles(result.changes, { label: 'Fix All', origin: 'workbench' });
  const reason = describeUnfixed(result);
  overlays.notify(
    `Fixed ${pluralize(result.diagnostics.length, 'problem')}${reason ? `. ${reason}` : ''}`,
    reason ? 'failed' : 'done',
  );
}

function describeUnfixed({ withheld, remaining }: FixResult): string | undefined {
  const [first] = withheld;
  if (first) return `Left ${withheld.length}, whose fix would lead to an error: ${first.error.message}`;
  const needingReview = remaining.filter(({ fix }) => fix?.needs !== undefined).length;
  return needingReview > 0
    ? `Left ${needingReview}, whose fix may not suit your own components. Review and fix those one by one.`
    : undefined;
}
