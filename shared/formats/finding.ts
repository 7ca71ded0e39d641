import { LineIndex, type Position } from '../document/line-index';
import type { TextRange } from '../document/text-change';
import { type Project, sourceOf } from '../package/project';

export type Severity = 'error' | 'warning' | 'note';

export interface Finding extends TextRange {
  readonly severity: Severity;
  /** Stable, so that scripts can match it. */
  readonly code: string;
  readonly message: string;
  readonly file: string;
}

/** A finding as people and scripts read it. */
export interface Issue extends Position {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly file: string;
}

export function isError(finding: { readonly severity: Severity }): boolean {
  return finding.severity === 'error';
}

export function toIssues(project: Project, findings: readonly Finding[]): Issue[] {
  const indexes = new Map<string, LineIndex>();
  return findings.map(({ severity, code, message, file, start }) => {
    const text = project.sources.has(file) ? sourceOf(project, file).text : '';
    const index = indexes.get(file) ?? new LineIndex(text);
    indexes.set(file, index);
    return { severity, code, message, file, ...index.positionAt(start) };
  });
}

export function describeIssue({ severity, code, message, file, line, column }: Issue): string {
  return `${file}:${line}:${column}: ${severity}: ${message} [${code}]`;
}
