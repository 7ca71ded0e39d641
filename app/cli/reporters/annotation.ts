import path from 'node:path';
import type { ReportedDiagnostic } from '#shared/formats/diagnostics/diagnostic';
import { ZIP_NAME } from '../../host/storage/read-project';
import { fileOf } from '../../host/storage/spec-location';
import { fileNamer, type InspectedSpec } from '../each-spec';
import { joinPath } from '../targets';

/** A spec's findings, placed in files that exist on disk, by paths relative to the working directory. */
export function annotationsOf({ location, inspection }: InspectedSpec): ReportedDiagnostic[] {
  const nameOf = fileNamer(location, inspection);
  const relative = (file: string): string => joinPath(path.relative('.', file));
  const isZip = inspection.module ? inspection.module.stored.form === 'zip' : ZIP_NAME.test(location);
  return inspection.issues.map((issue) => {
    if (!isZip) return { ...issue, file: relative(nameOf(issue.file)) };
    const message = inspection.module ? `${issue.file}:${issue.line}:${issue.column}: ${issue.message}` : issue.message;
    const file = relative(fileOf(location));
    return { ...issue, message, file, line: 1, column: 1, endLine: 1, endColumn: 1 };
  });
}
