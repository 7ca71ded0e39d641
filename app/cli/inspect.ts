import path from 'node:path';
import { checkProject } from '#shared/formats/check-project';
import { describeIssue, type Issue, isError, toIssues } from '#shared/formats/finding';
import { DEFAULT_FORMAT, detectFormat } from '#shared/formats/registry';
import { InputError } from '#shared/package/input-error';
import { createProject, type Project } from '#shared/package/project';
import { readProject } from '../host/project/read-project';
import { storedContents, type StoredProject } from '../host/project/stored-project';

export interface Inspection {
  readonly format: string;
  readonly issues: readonly Issue[];
  /** Absent when the input is no module at all. */
  readonly module?: { readonly stored: StoredProject; readonly project: Project };
}

/** Reads and checks a project. Input that cannot be opened comes back as one issue, like any other fault in it. */
export async function inspect(location: string): Promise<Inspection> {
  try {
    const stored = await readProject(location);
    const project = createProject(storedContents(stored));
    const format = detectFormat(project);
    return { format: format.id, issues: toIssues(project, checkProject(project, format)), module: { stored, project } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { code, message, where } = error;
    const file = where.file ?? path.basename(path.resolve(location));
    const issue: Issue = { severity: 'error', code, message, file, line: 1, column: 1, ...where.position };
    return { format: DEFAULT_FORMAT.id, issues: [issue] };
  }
}

export function describeIssues(issues: readonly Issue[]): string {
  if (issues.length === 0) return 'No problems found.';
  const errors = issues.filter(isError).length;
  const tally = `${counted(errors, 'error')}, ${counted(issues.length - errors, 'warning')}.`;
  return [...issues.map(describeIssue), tally].join('\n');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
