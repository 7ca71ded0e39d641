import { runToCompletion, type SlicedTask } from '../../util/time-slicing';
import type { Project } from '../../package/project';
import { comparePaths } from '../../package/zip';
import type { PictureTypes } from '../../protocol/pictures';
import { type Diagnostic, type ReportedDiagnostic, toReportedDiagnostic } from './diagnostic';
import type { Format } from '../interface/format';
import { withoutGuesses } from './locked-values';
import { undecodablePictures } from './picture-checks';
import { textDiagnostics } from './text-checks';

/**
 * Every diagnostic, sorted by file and position. A file that does not parse reports only that. Pictures are
 * checked if the caller passes their types.
 */
export function* checkProjectInSlices(
  project: Project,
  format: Format,
  pictures: PictureTypes = new Map(),
): SlicedTask<Diagnostic[]> {
  const found = [...(yield* validating(project, format)), ...undecodablePictures(project, format, pictures)];
  const fromFormat = withoutGuesses(project, found).filter(({ file }) => !project.sources.get(file)?.problem);
  yield;
  return [...textDiagnostics(project), ...fromFormat].sort(
    (first, second) => comparePaths(first.file, second.file) || first.start - second.start,
  );
}

function* validating(project: Project, format: Format): SlicedTask<Diagnostic[]> {
  try {
    return yield* format.validation.validate(project);
  } catch (error) {
    const message = `Tendril failed to check this project: ${String(error)}`;
    return [{ severity: 'error', code: 'check-failed', message, file: project.entry, start: 0, end: 0 }];
  }
}

export function checkProject(project: Project, format: Format, pictures?: PictureTypes): Diagnostic[] {
  return runToCompletion(checkProjectInSlices(project, format, pictures));
}

export function reportDiagnostics(project: Project, format: Format, pictures?: PictureTypes): ReportedDiagnostic[] {
  return checkProject(project, format, pictures).map((diagnostic) => toReportedDiagnostic(project, diagnostic));
}
