import type { ExportRequest } from '#shared/protocol/editor';
import type { RenderResponse, RenderRequest } from '#shared/protocol/rendering';
import type { Picture } from '../render-worker/jobs';
import { type Exportable, exportAs, pictureFinder, previewWith } from './exporting';
import type { RenderWorkerClient } from './render-worker-client';
import type { ProjectAccess } from './project/project-access';
import type { ProjectManager } from './project/project-manager';
import { describeError } from './system-error';

const MAX_CACHED_PICTURES = 64;
/** Each device waits for one preview before it requests the next. */
const MAX_WAITING_PREVIEWS = 64;

/** Exports the open project, and draws previews of it with the same render worker. */
export class OpenExports {
  /** Remote pictures, so that a keystroke does not fetch them all again. */
  readonly #fetched = new Map<string, string>();
  #waiting = 0;

  constructor(
    private readonly manager: ProjectManager,
    private readonly access: ProjectAccess,
    private readonly renderWorker: RenderWorkerClient,
  ) {
    access.on('resources', () => this.#fetched.clear());
  }

  async make({ kind, snapshot }: ExportRequest): Promise<{ bytes: Uint8Array; warnings: string[] }> {
    if (kind === undefined) return { bytes: this.manager.pack(), warnings: [] };
    return exportAs(this.#exportable(), { kind, snapshot }, this.renderWorker);
  }

  async preview(request: RenderRequest): Promise<RenderResponse> {
    if (this.#waiting >= MAX_WAITING_PREVIEWS) return { problem: 'Too many previews are waiting to be drawn.' };
    this.#waiting += 1;
    try {
      const from = this.#exportable();
      const find = pictureFinder(from);
      const findCached = async (source: string): Promise<Picture> => {
        const picture = this.#fetched.get(source) ?? (await find(source));
        if (typeof picture === 'string' && /^https?:/.test(source) && this.#fetched.size < MAX_CACHED_PICTURES)
          this.#fetched.set(source, picture);
        return picture;
      };
      return await previewWith(this.renderWorker, from, request, findCached);
    } catch (error) {
      return { problem: describeError(error) };
    } finally {
      this.#waiting -= 1;
    }
  }

  #exportable(): Exportable {
    const { manager, access } = this;
    if (!manager.copy) throw new Error('No project is open.');
    return {
      ...manager.copy.loadedFormat,
      format: manager.copy.format,
      project: manager.copy.project,
      name: manager.status?.name ?? '',
      snapshotsText: access.side.texts['snapshots.json'],
      hostPolicy: access,
      fileAt: (path) => manager.fileAt(path),
    };
  }
}
