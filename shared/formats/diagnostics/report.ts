import type { Project } from '../../package/project';
import type { ReportedDiagnostic } from './diagnostic';

/** An excerpt of a long line shows this many characters on each side of the diagnostic. */
const EXCERPT_REACH = 60;

export function pluralize(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatDiagnostic({ severity, code, message, file, line, column }: ReportedDiagnostic): string {
  return `${file}:${line}:${column}: ${severity}: ${message} [${code}]`;
}

type NameFile = (file: string) => string;

/** Plain text that makes sense to someone who does not have the file open. */
export function formatReport(issues: readonly ReportedDiagnostic[], project?: Project, nameOf?: NameFile): string {
  if (issues.length === 0) return 'No problems found.';
  return [...formatFindings(issues, project, nameOf), formatTally(issues)].join('\n\n');
}

/** Each finding with its source line. `nameOf` gives the name to print for a file of the project. */
export function formatFindings(
  issues: readonly ReportedDiagnostic[],
  project: Project | undefined,
  nameOf: NameFile = String,
): string[] {
  if (issues.length === 0) return [];
  const lines = new Map(Array.from(project?.sources ?? [], ([path, { text }]) => [path, text.split(/\r\n?|\n/)]));

  return issues.map((issue) => {
    const details = [
      ...excerpt(lines.get(issue.file)?.[issue.line - 1] ?? '', issue),
      ...(issue.node ? [`In: ${issue.node}`] : []),
      ...(issue.fix ? [`Fix: ${issue.fix}`] : []),
    ];
    return [formatDiagnostic({ ...issue, file: nameOf(issue.file) }), ...details.map((detail) => `    ${detail}`)].join(
      '\n',
    );
  });
}

export function formatTally(issues: readonly ReportedDiagnostic[]): string {
  const tally = ['error', 'warning', 'note'].map((name) =>
    pluralize(issues.filter(({ severity }) => severity === name).length, name),
  );
  return `${tally.join(', ')}.`;
}

function excerpt(text: string, { line, column, endLine, endColumn }: ReportedDiagnostic): string[] {
  const before = text
    .slice(0, column - 1)
    .trimStart()
    .slice(-EXCERPT_REACH);
  const rest = text.slice(column - 1, column - 1 + 2 * EXCERPT_REACH);
  const width = endLine === line ? Math.min(endColumn - column, rest.length) : rest.length;
  if (before + rest === '') return [];
  return [(before + rest).replaceAll('\t', ' '), ' '.repeat(before.length) + '^'.repeat(Math.max(1, width))];
}
