import { applyEdits } from '#shared/document/json-edit';
import { previewValue } from '#shared/document/preview-value';
import { printCompact } from '#shared/document/text-style';
import { exportsOf } from '#shared/formats/interface/exports';
import { whyNotDrawn } from '#shared/formats/diagnostics/picture-checks';
import { publicPathIn } from '#shared/formats/kit/file-references';
import { formatList } from '#shared/util/words';
import { encodeText, PLAIN_UTF8 } from '#shared/package/encoding';
import { type Project, sourceOf } from '#shared/package/project';
import { parseSnapshots } from '#shared/package/snapshots';
import { whyNotShippable } from '#shared/package/unshippable';
import type { RenderResponse, RenderRequest } from '#shared/protocol/rendering';
import { hostOf } from '#shared/protocol/resources';
import type { RenderKind } from '../render-worker/jobs';
import type { FindPicture, RenderWorkerClient } from './render-worker-client';
import { pictureTypeOf } from './pictures/picture-type';
import type { LoadedFormat } from './project/project-format';
import { fetchBytes, type HostPolicy } from './servers/outbound';
import { describeError } from './system-error';

/** The input of an export. The host and the command line each build their own. */
export interface Exportable extends LoadedFormat {
  readonly project: Project;
  readonly name: string;
  readonly snapshotsText: string | undefined;
  readonly hostPolicy: HostPolicy;
  readonly fileAt: (path: string) => Uint8Array | undefined;
}

/** The export cannot be made as it was asked for. The message is for the user. */
export class ExportError extends Error {}

export function pictureFinder({
  format,
  hostPolicy,
  fileAt,
}: Pick<Exportable, 'format' | 'hostPolicy' | 'fileAt'>): FindPicture {
  return async (source) => {
    const path = publicPathIn(source) ?? format.references.fileIn(source) ?? '';
    const local = hostOf(source) === undefined ? fileAt(path) : undefined;
    const bytes = local ?? (await fetchBytes(hostPolicy, source));
    if (!bytes) return null;
    const type = pictureTypeOf(bytes);
    // An unsupported picture would make the renderer fail for the whole page.
    const problem = whyNotDrawn(source, type, format.preview.pictureTypes);
    if (problem !== undefined) return { problem };
    return `data:image/${type === 'svg' ? 'svg+xml' : type};base64,${Buffer.from(bytes).toString('base64')}`;
  };
}

export async function exportAs(
  from: Exportable,
  request: { kind: string; snapshot?: string },
  renderWorker: RenderWorkerClient,
): Promise<{ bytes: Uint8Array; warnings: string[] }> {
  const { project, format, name, customCode } = from;
  const kinds = exportsOf(format);
  const kind = kinds.find(({ id }) => id === request.kind);
  if (!kind)
    throw new ExportError(
      `This cannot be exported as “${request.kind}”. It can be as ${kinds.map(({ id }) => id).join(', ')}.`,
    );
  const written = sourceOf(project, project.entry).good.json;
  if (!written) throw new ExportError('Fix the syntax error first.');
  const obstacle = whyNotShippable(project);
  if (obstacle !== undefined) throw new Error(obstacle);

  const { snapshots, problem } = parseSnapshots(from.snapshotsText);
  const stateSnapshot = request.snapshot === undefined ? undefined : snapshots.get(request.snapshot);
  if (request.snapshot !== undefined && !stateSnapshot) {
    throw new ExportError(
      problem ??
        `There is no snapshot “${request.snapshot}”. ${snapshots.size > 0 ? `Choose from: ${[...snapshots.keys()].join('; ')}` : 'There are none'}.`,
    );
  }
  if (stateSnapshot && !format.exporting.adoptState)
    throw new ExportError('An export in this format cannot take a snapshot’s state.');
  const { document } = applyEdits(
    written,
    (stateSnapshot && format.exporting.adoptState?.(written, stateSnapshot)) ?? [],
  );
  const root = previewValue(document.root);
  if (kind.convert) {
    const others = format.references.screens ? [...project.sources.keys()].filter((it) => it !== project.entry) : [];
    const warnings =
      others.length > 0 ? [`This is one file, without ${formatList(others)}. A zip holds them all.`] : [];
    return { bytes: encodeText(await kind.convert({ ...document, root }, name), PLAIN_UTF8), warnings };
  }

  const job = {
    kind: kind.id as RenderKind,
    spec: printCompact(root),
    script: customCode?.script,
    isPreview: false,
  };
  const { content, warnings } = await renderWorker.render({ ...job, formatId: format.id }, pictureFinder(from));
  return { bytes: typeof content === 'string' ? encodeText(content, PLAIN_UTF8) : content, warnings };
}

export async function previewWith(
  renderWorker: RenderWorkerClient,
  { format, customCode }: LoadedFormat,
  { kind, spec }: RenderRequest,
  findPicture: FindPicture,
): Promise<RenderResponse> {
  if (!format.exporting.kinds.some(({ id }) => id === kind))
    return { problem: 'The open project is not drawn this way.' };
  try {
    const { content, pages, warnings } = await renderWorker.render(
      { formatId: format.id, kind, spec, script: customCode?.script, isPreview: true },
      findPicture,
    );
    return {
      content: typeof content === 'string' ? content : Buffer.from(content).toString('base64'),
      pages,
      warnings,
    };
  } catch (error) {
    return { problem: describeError(error) };
  }
}
