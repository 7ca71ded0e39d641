import path from 'node:path';
import { checkProject } from '#shared/formats/check-project';
import { type Issue, toIssue } from '#shared/formats/finding';
import type { Format } from '#shared/formats/format';
import { DEFAULT_FORMAT, detectFormat } from '#shared/formats/registry';
import { InputError } from '#shared/package/input-error';
import { createProject, type Project } from '#shared/package/project';
import { readProject } from '../host/project/read-project';
import { storedContents, type StoredProject } from '../host/project/stored-project';

export interface Inspection {
  readonly format: Format;
  readonly issues: readonly Issue[];
  /** Absent when the input is no module at all. */
  readonly module?: { readonly stored: StoredProject; readonly project: Project };
}

export function issuesOf(project: Project, format: Format): Issue[] {
  return checkProject(project, format).map((finding) => toIssue(project, finding));
}

/** Reads and checks a project. Input that cannot be opened comes back as one issue, like any other fault in it. */
export async function inspect(location: string): Promise<Inspection> {
  try {
    const stored = await readProject(location);
    const project = createProject(storedContents(stored));
    const format = detectFormat(project);
    return { format, issues: issuesOf(project, format), module: { stored, project } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { code, message, where } = error;
    const { file = path.basename(path.resolve(location)), position: { line, column } = { line: 1, column: 1 } } = where;
    const issue: Issue = { severity: 'error', code, message, file, line, column, endLine: line, endColumn: column };
    return { format: DEFAULT_FORMAT, issues: [issue] };
  }
}
