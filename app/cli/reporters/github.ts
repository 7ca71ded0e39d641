import type { ReportedDiagnostic } from '#shared/formats/diagnostics/diagnostic';

const COMMANDS = { error: 'error', warning: 'warning', note: 'notice' } as const;

/** A workflow command, which GitHub Actions shows on that line of a pull request. */
export function toGitHubAnnotation(issue: ReportedDiagnostic): string {
  const { severity, code, message, fix, file, line, column, endLine, endColumn } = issue;
  // GitHub takes an end column only within one line.
  const properties = { file, line, col: column, endLine, ...(endLine === line && { endColumn }), title: code };
  const listed = Object.entries(properties).map(
    ([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  const text = fix === undefined ? message : `${message}\nFix: ${fix}`;
  return `::${COMMANDS[severity]} ${listed.join(',')}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
