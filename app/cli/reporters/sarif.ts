import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ReportedDiagnostic } from '#shared/formats/diagnostics/diagnostic';
import { VERSION } from '../../host/locations';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

/** A SARIF 2.1.0 log. `failure` says why the command could not run. */
export function toSarif(issues: readonly ReportedDiagnostic[], failure?: string): string {
  const codes = [...new Set(issues.map(({ code }) => code))].sort();
  const notifications = failure === undefined ? [] : [{ level: 'error', message: { text: failure } }];
  const run = {
    tool: { driver: { name: 'Tendril', version: VERSION, rules: codes.map((id) => ({ id })) } },
    invocations: [{ executionSuccessful: failure === undefined, toolExecutionNotifications: notifications }],
    columnKind: 'utf16CodeUnits',
    results: issues.map((issue) => ({
      ruleId: issue.code,
      ruleIndex: codes.indexOf(issue.code),
      level: issue.severity,
      message: { text: issue.fix === undefined ? issue.message : `${issue.message} Fix: ${issue.fix}` },
      locations: [{ physicalLocation: physicalLocationOf(issue) }],
    })),
  };
  return JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, undefined, 2);
}

function physicalLocationOf({ file, line, column, endLine, endColumn }: ReportedDiagnostic): object {
  // A file on another Windows drive has no relative path.
  const uri = path.isAbsolute(file) ? pathToFileURL(file).href : file.split('/').map(encodeURIComponent).join('/');
  return { artifactLocation: { uri }, region: { startLine: line, startColumn: column, endLine, endColumn } };
}
