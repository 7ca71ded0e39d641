import type { Frames } from '#shared/formats/interface/device-frames';
import { parseMocks, starterMocks } from '#shared/package/mocks';
import type { SharedProject } from '#shared/protocol/device-feed';
import type { Resources } from '#shared/protocol/resources';
import { pictureFinder, previewWith } from '../host/exporting';
import { readPublicFile } from '../host/pictures/public-files';
import type { RenderWorkerClient } from '../host/render-worker-client';
import type { LoadedModule } from '../host/project/loaded-module';
import type { CompanionSource } from '../host/servers/companion-app';
import { servedFile } from '../host/storage/stored-project';

/** One version of a project, with all that a device needs to run it. */
export interface ServedProject {
  readonly shared: SharedProject;
  readonly resources: Resources;
  readonly served: CompanionSource;
  /** The frame named in the project's saved view comes first. */
  readonly frames: Frames;
}

/** Storage writes are discarded, and only `allowedHosts` can be reached. Throws if mocks.json is invalid. */
export function serveProject(
  module: LoadedModule,
  renderWorker: RenderWorkerClient,
  allowedHosts: readonly string[] = [],
): ServedProject {
  const { project, format, setup, customCode, sideTexts, files } = module;
  const { mocks, problem } = parseMocks(sideTexts['mocks.json'] ?? starterMocks([]));
  if (problem !== undefined) throw new Error(`mocks.json has a mistake. ${problem}`);

  const hostPolicy = { isHostAllowed: (host: string) => allowedHosts.includes(host) };
  const fileAt = (path: string): Uint8Array | undefined =>
    servedFile(project, files, path) ?? readPublicFile(module.location, module, path);
  const served: CompanionSource = {
    ...hostPolicy,
    fileAt,
    asset: (hash) => {
      const [path = ''] = [...project.assets].find((asset) => asset[1] === hash) ?? [];
      const bytes = fileAt(path);
      return bytes && { path, bytes };
    },
    getCustomCode: () => customCode,
    preview: (request) => previewWith(renderWorker, module, request, pictureFinder({ format, hostPolicy, fileAt })),
    read: () => null,
    write: () => undefined,
  };
  const { view } = module.settings;
  const defaultFrame = format.preview.frames.find(({ name }) => name === view?.device) ?? format.preview.frames[0];
  return {
    shared: { id: 'headless', name: '', format: format.id, setup, project },
    resources: { allowedHosts, mocks, sampleData: sideTexts['data.json'] },
    served,
    frames: [defaultFrame, ...format.preview.frames.filter((frame) => frame !== defaultFrame)],
  };
}
