import path from 'node:path';
import { lazy } from '#shared/util/memoize';
import { reportDiagnostics } from '#shared/formats/diagnostics/check-project';
import type { ReportedDiagnostic } from '#shared/formats/diagnostics/diagnostic';
import { DEFAULT_FORMAT } from '#shared/formats/registry';
import { InputError } from '#shared/package/input-error';
import { parseSettings } from '#shared/package/project-settings';
import type { SideTexts } from '#shared/package/side-files';
import type { CodeLoader } from '../code/code-loader';
import { pictureTypesOf } from '../pictures/picture-type';
import { withSiblingPictures } from '../pictures/sibling-pictures';
import { readProject } from '../storage/read-project';
import { fileOf, locationOf } from '../storage/spec-location';
import type { LoadedModule } from './loaded-module';
import { readProjectData } from './project-data';
import { type CustomCode, loadFormat, projectFrom } from './project-format';
import { folderOf, readSideTexts } from './side-files';

export interface InspectContext {
  /** Tendril's data folder, which records the trusted projects. */
  readonly home: string;
  readonly code: CodeLoader;
  /** Runs the project's code even if it is not recorded as trusted. */
  readonly trust?: boolean;
  /** Receives notices about the project's settings. */
  readonly warn: (message: string) => void;
}

export interface Inspection {
  readonly formatId: string;
  readonly issues: readonly ReportedDiagnostic[];
  /** Absent when the input cannot be opened as a module. */
  readonly module?: LoadedModule;
}

/**
 * Reads and validates a project on disk. Input that cannot be opened is returned as a single error diagnostic. Throws
 * an `OperationError` if the path cannot be read, and a `CodeLoadError` if the project's code fails.
 */
export async function inspectProject(location: string, context: InspectContext): Promise<Inspection> {
  try {
    const stored = await readProject(location);
    const [project, sideTexts] = [await projectFrom(stored), readSideTexts(locationOf(location, stored))];
    const { surface } = parseSettings(sideTexts['settings.json']).settings;
    const customCode = await loadProjectCode(path.resolve(location), sideTexts, context);
    const loadedFormat = await loadFormat(project, { surface, customCode });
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
    return failedInspection(location, error);
  }
}

/** The result for a project that could not be opened. */
export function failedInspection(location: string, { code, message, where }: InputError): Inspection {
  const { file = path.basename(path.resolve(fileOf(location))), position: { line, column } = { line: 1, column: 1 } } =
    where;
  const issue: ReportedDiagnostic = {
    severity: 'error',
    code,
    message,
    file,
    line,
    column,
    endLine: line,
    endColumn: column,
  };
  return { formatId: DEFAULT_FORMAT.id, issues: [issue] };
}

async function loadProjectCode(
  location: string,
  sideTexts: SideTexts,
  { home, code, trust, warn }: InspectContext,
): Promise<CustomCode | undefined> {
  const { settings, problem } = parseSettings(sideTexts['settings.json']);
  if (problem !== undefined) warn(`The project’s settings.json is invalid and was ignored. ${problem}`);
  if (Object.keys(settings.code ?? {}).length === 0) return undefined;
  if (!trust && !readProjectData(home, location).isTrusted) {
    warn('This project has custom code, which does not run until you trust the project. Add --trust to use it.');
    return undefined;
  }
  return code.load(folderOf(location), settings.code ?? {});
}
