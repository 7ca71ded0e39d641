import path from 'node:path';
import { lazy } from '#shared/util/memoize';
import { reportDiagnostics } from '#shared/formats/diagnostics/check-project';
import type { ReportedDiagnostic } from '#shared/formats/diagnostics/diagnostic';
import { InputError } from '#shared/package/input-error';
import { type CodeLoader, CodeLoadError } from '../code/code-loader';
import { isCodeTrusted } from '../code/code-trust';
import { discoverCode } from '../code/discover-code';
import { type CodeLocation, configuredCode } from '../code/locate-code';
import { pictureTypesOf } from '../pictures/picture-type';
import { withSiblingPictures } from '../pictures/sibling-pictures';
import { projectLocation } from '../storage/project-path';
import { readProject } from '../storage/read-project';
import { fileOf, locationOf } from '../storage/spec-location';
import type { LoadedModule } from './loaded-module';
import { type CustomCode, loadFormat, projectFrom } from './project-format';
import { effectiveSettings, settingsFilesFor, settingsPathOf } from './settings-lookup';
import { readSideTexts } from './side-files';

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
    const specLocation = projectLocation(locationOf(location, stored));
    const [project, sideTexts] = [await projectFrom(stored), readSideTexts(locationOf(location, stored))];
    const settings = effectiveSettings(specLocation, sideTexts['settings.json']);
    const { surface } = settings;
    const withoutCode = await loadFormat(project, { surface });
    const code = await findCode(specLocation, { project, sideTexts, format: withoutCode.format }, context);
    const customCode = code && (await loadCode(specLocation, code, context));
    const loadedFormat = customCode ? await loadFormat(project, { surface, customCode }) : withoutCode;
    const { format } = loadedFormat;
    const files = withSiblingPictures(location, stored, project, format);
    const issues = lazy(() => reportDiagnostics(project, format, pictureTypesOf(files)));
    return {
      // Lazy, because `fix` runs its own validation.
      get issues() {
        return issues();
      },
      module: {
        ...loadedFormat,
        location,
        stored,
        project,
        sideTexts,
        settings,
        files,
        isCodeMissing: code !== undefined && !customCode,
      },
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
  return { issues: [issue] };
}

async function findCode(
  location: string,
  { project, format, sideTexts }: Pick<LoadedModule, 'project' | 'format' | 'sideTexts'>,
  { warn }: InspectContext,
): Promise<CodeLocation | undefined> {
  const files = settingsFilesFor(location, sideTexts['settings.json']);
  for (const { owner, problem } of files) {
    const name = owner === location ? 'The project’s settings.json' : settingsPathOf(owner);
    if (problem !== undefined) warn(`${name} is invalid and was ignored. ${problem}`);
  }
  if (!format.authoring.takesCode) return undefined;
  return configuredCode(files) ?? discoverCode(location, project, format);
}

async function loadCode(
  location: string,
  found: CodeLocation,
  { home, code, trust, warn }: InspectContext,
): Promise<CustomCode | undefined> {
  if (!trust && !isCodeTrusted(home, location, found)) {
    warn('This project has custom code, which does not run until you trust the project. Add --trust to use it.');
    return undefined;
  }
  try {
    return await code.load(found.folder, found.sources);
  } catch (error) {
    // Nobody chose discovered code, so its failure must not fail the command.
    if (!found.isDiscovered || !(error instanceof CodeLoadError)) throw error;
    warn(error.message);
    return undefined;
  }
}
