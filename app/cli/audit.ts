import { type AuditEntry, auditGroups } from '#shared/formats/interface/audit';
import type { Position } from '#shared/document/line-index';
import { positionIn, type ReportedDiagnostic } from '#shared/formats/diagnostics/diagnostic';
import { formatReport, pluralize } from '#shared/formats/diagnostics/report';
import { commonFormat, eachSpec, highestExitCode, type InspectedSpec } from './each-spec';
import { EXIT, type ExitCode } from './exit';
import { findTargets } from './targets';

/** These codes mean that part of the module was not parsed, so an audit would be incomplete. */
const UNPARSED_CODES = new Set(['json-syntax', 'text-encoding', 'not-a-module', 'wrapped-module']);

interface Result {
  readonly path: string;
  readonly format?: string;
  readonly entries: readonly (AuditEntry & Position)[];
  /** Why the spec could not be audited. */
  readonly issues: readonly ReportedDiagnostic[];
  readonly exitCode: ExitCode;
}

export async function audit(paths: readonly string[], options: { json?: boolean }): Promise<ExitCode> {
  const targets = await findTargets(paths);
  const results: Result[] = [];
  for await (const spec of eachSpec(targets, {})) results.push(auditSpec(spec));
  const exitCode = highestExitCode(results.map((result) => result.exitCode));
  const report = options.json ? asJson(results, targets.isSingle) : asText(results, targets.isSingle);
  if (report !== undefined) console.log(report);
  return exitCode;
}

function auditSpec({ location, inspection, failure, nameOf }: InspectedSpec): Result {
  const { issues, module } = inspection;
  const format = module?.format.id;
  const blockers = module
    ? issues.filter(({ code, file }) => UNPARSED_CODES.has(code) && !file.endsWith('.strings'))
    : issues;
  if (!module || blockers.length > 0) {
    console.error(formatReport(blockers, module?.project, nameOf));
    const named = blockers.map((issue) => ({ ...issue, file: nameOf(issue.file) }));
    return { path: location, format, entries: [], issues: named, exitCode: failure ?? EXIT.inputHasErrors };
  }
  const entries = module.format.validation
    .audit(module.project)
    .map((entry) => ({ ...entry, ...positionIn(module.project, entry.file, entry.start), file: nameOf(entry.file) }));
  return { path: location, format, entries, issues: [], exitCode: EXIT.success };
}

function asJson(results: readonly Result[], isSingle: boolean): string {
  const entries = results.flatMap((result) =>
    auditGroups(result.entries)
      .flatMap((group) => group.entries)
      .map(({ kind, subject, detail, host, file, line, column }) => {
        return { kind, subject, detail, host, file, line, column, spec: isSingle ? undefined : result.path };
      }),
  );
  const issues = results.flatMap((result) => result.issues);
  return JSON.stringify({
    format: commonFormat(results),
    entries,
    ...((issues.length > 0 || !isSingle) && { issues }),
    ...(!isSingle && { specs: results.map(({ path, format }) => ({ path, format })) }),
  });
}

function asText(results: readonly Result[], isSingle: boolean): string | undefined {
  const audited = results.filter(({ issues }) => issues.length === 0);
  if (audited.length === 0) return undefined;
  const sections = auditGroups(audited.flatMap(({ entries }) => entries)).map(({ title, entries }) => {
    const lines = entries.map(({ subject, detail, file, line }) => `  ${subject}\n    ${detail} (${file}:${line})`);
    return [title, ...lines].join('\n');
  });
  if (isSingle) return sections.join('\n\n') || 'This module reaches nothing outside itself.';
  const summary = `Audited ${pluralize(audited.length, 'spec')}.`;
  return [...sections, sections.length > 0 ? summary : `${summary} None reaches anything outside itself.`].join('\n\n');
}
