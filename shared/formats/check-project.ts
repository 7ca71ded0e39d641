import { atOnce, type Sliced } from '../document/slices';
import type { Project } from '../package/project';
import { comparePaths } from '../package/zip';
import type { PictureTypes } from '../protocol/pictures';
import { type Finding, type Issue, toIssue } from './finding';
import type { Format } from './format';
import { undecodablePictures } from './picture-checks';
import { textFindings } from './text-findings';

/**
 * Every finding in a project, by file and position. A file that cannot be parsed reports that alone. Pictures are
 * checked where the caller knows what they hold.
 */
export function* checking(project: Project, format: Format, pictures: PictureTypes = new Map()): Sliced<Finding[]> {
  const found = [...(yield* validating(project, format)), ...undecodablePictures(project, format, pictures)];
  const fromFormat = found.filter(({ file }) => !project.sources.get(file)?.problem);
  yield;
  return [...textFindings(project), ...fromFormat].sort(
    (first, second) => comparePaths(first.file, second.file) || first.start - second.start,
  );
}

function* validating(project: Project, format: Format): Sliced<Finding[]> {
  try {
    return format.validateInSlices ? yield* format.validateInSlices(project) : format.validate(project);
  } catch (error) {
    const message = `Tendril failed to check this project: ${String(error)}`;
    return [{ severity: 'error', code: 'check-failed', message, file: project.entry, start: 0, end: 0 }];
  }
}

export function checkProject(project: Project, format: Format, pictures?: PictureTypes): Finding[] {
  return atOnce(checking(project, format, pictures));
}

export function issuesOf(project: Project, format: Format, pictures?: PictureTypes): Issue[] {
  return checkProject(project, format, pictures).map((finding) => toIssue(project, finding));
}
