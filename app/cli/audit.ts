import { auditGroups } from '#shared/formats/interface/audit';
import { positionIn } from '#shared/formats/diagnostics/diagnostic';
import { formatReport } from '#shared/formats/diagnostics/report';
import { CommandFailure, EXIT, type ExitCode } from './exit';
import { inspect } from './inspect';

/** These codes mean that part of the module was not parsed, so an audit would be incomplete. */
const UNPARSED_CODES = new Set(['json-syntax', 'text-encoding', 'not-a-module', 'wrapped-module']);

export async function audit(location: string, options: { json?: boolean }): Promise<ExitCode> {
  const { issues, module } = await inspect(location);
  const blockers = module
    ? issues.filter(({ code, file }) => UNPARSED_CODES.has(code) && !file.endsWith('.strings'))
    : issues;
  if (!module || blockers.length > 0)
    throw new CommandFailure(formatReport(blockers, module?.project), EXIT.inputHasErrors);

  const { format } = module;
  const found = format.validation
    .audit(module.project)
    .map((entry) => ({ ...entry, ...positionIn(module.project, entry.file, entry.start) }));
  const groups = auditGroups(found);
  if (options.json) {
    const entries = groups
      .flatMap((group) => group.entries)
      .map(({ kind, subject, detail, host, file, line, column }) => ({
        kind,
        subject,
        detail,
        host,
        file,
        line,
        column,
      }));
    console.log(JSON.stringify({ format: format.id, entries }));
    return EXIT.success;
  }

  const sections = groups.map(({ title, entries }) => {
    const lines = entries.map(({ subject, detail, file, line }) => `  ${subject}\n    ${detail} (${file}:${line})`);
    return [title, ...lines].join('\n');
  });
  console.log(sections.join('\n\n') || 'This module reaches nothing outside itself.');
  return EXIT.success;
}
