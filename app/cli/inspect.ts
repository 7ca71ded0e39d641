import path from 'node:path';
import { lazy } from '#shared/util/memoize';
import { reportDiagnostics } from '#shared/formats/diagnostics/check-project';
import { type ReportedDiagnostic } from '#shared/formats/diagnostics/diagnostic';
import { DEFAULT_FORMAT } from '#shared/formats/registry';
import { InputError } from '#shared/package/input-error';
import { parseSettings } from '#shared/package/project-settings';
import type { SideTexts } from '#shared/package/side-files';
import { dataHome } from '../host/locations';
import { RenderWorkerClient } from '../host/render-worker-client';
import { bundleOnce } from '../host/code/bundle';
import { readProjectData } from '../host/project/project-data';
import type { LoadedModule } from '../host/project/loaded-module';
import { withSiblingPictures } from '../host/pictures/sibling-pictures';
import { pictureTypesOf } from '../host/pictures/picture-type';
import { loadFormat, type CustomCode, createCustomCode, projectFrom } from '../host/project/project-format';
import { readProject } from '../host/storage/read-project';
import { folderOf, readSideTexts } from '../host/project/side-files';
import { describeError } from '../host/system-error';
import { CommandFailure, EXIT } from './exit';

export interface InspectOptions {
  /** Runs the project's code for this command only. */
  readonly trust?: boolean;
}

interface InspectResult {
  readonly formatId: string;
  readonly issues: readonly ReportedDiagnostic[];
  /** Absent when the input cannot be opened as a module. */
  readonly module?: LoadedModule;
}

export const renderWorker = new RenderWorkerClient();

/** Reads and validates a project. Input that cannot be opened is returned as a single error diagnostic. */
export async function inspect(location: string, options: InspectOptions = {}): Promise<InspectResult> {
  try {
    const stored = await readProject(location);
    const [project, sideTexts] = [await projectFrom(stored), readSideTexts(location)];
    const { surface } = parseSettings(sideTexts['settings.json']).settings;
    const loadedFormat = await loadFormat(project, {
      surface,
      customCode: await loadProjectCode(path.resolve(location), sideTexts, options),
    });
    const { format } = loadedFormat;
    const files = withSiblingPictures(location, stored, project, format);
    const issues = lazy(() => reportDiagnostics(project, format, pictureTypesOf(files)));
    return {
      formatId: format.id,
      // Lazy, because `fix` runs its own validation.
      get issues() {
        return issues();
      },
      module: { ...loadedFormat, stored, project, sideTexts, files },
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { code, message, where } = error;
    const { file = path.basename(path.resolve(location)), position: { line, column } = { line: 1, column: 1 } } = where;
    const diagnostic: ReportedDiagnostic = {
      severity: 'error',
      code,
      message,
      file,
      line,
      column,
      endLine: line,
      endColumn: column,
    };
    return { formatId: DEFAULT_FORMAT.id, issues: [diagnostic] };
  }
}

async function loadProjectCode(
  location: string,
  sideTexts: SideTexts,
  { trust }: InspectOptions,
): Promise<CustomCode | undefined> {
  const { settings, problem } = parseSettings(sideTexts['settings.json']);
  if (problem !== undefined) console.error(`The project’s settings.json is invalid and was ignored. ${problem}`);
  if (Object.keys(settings.code ?? {}).length === 0) return undefined;
  if (!trust && !readProjectData(dataHome(), location).isTrusted) {
    console.error(
      'This project has custom code, which does not run until you trust the project. Add --trust to use it.',
    );
    return undefined;
  }
  return createCustomCode(await bundleOnce(folderOf(location), settings.code ?? {}), renderWorker).catch(
    (error: unknown) => {
      throw new CommandFailure(`The project’s code cannot be loaded: ${describeError(error)}`, EXIT.inputHasErrors);
    },
  );
}
