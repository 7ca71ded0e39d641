import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { reportDiagnostics } from '#shared/formats/diagnostics/check-project';
import type { ReportedDiagnostic } from '#shared/formats/diagnostics/diagnostic';
import { pluralize, formatReport } from '#shared/formats/diagnostics/report';
import { pictureTypesOf } from '../host/pictures/picture-type';
import type { EditOutcome } from './session';

/** Keeps the output for a large project within a model's context. */
const MAX_CHARACTERS = 60_000;

export function textResult(...paragraphs: readonly string[]): CallToolResult {
  const text = paragraphs.filter(Boolean).join('\n\n');
  const cut = `\n… and ${text.length - MAX_CHARACTERS} more characters. Ask for a smaller part.`;
  return {
    content: [{ type: 'text', text: text.length > MAX_CHARACTERS ? text.slice(0, MAX_CHARACTERS) + cut : text }],
  };
}

/** Positions shift with every edit, so diagnostics are compared by file, layer, code and message. */
function without(
  diagnostics: readonly ReportedDiagnostic[],
  others: readonly ReportedDiagnostic[],
): ReportedDiagnostic[] {
  const keyOf = ({ file, node, code, message }: ReportedDiagnostic): string =>
    JSON.stringify([file, node, code, message]);
  const left = new Map<string, number>();
  for (const key of others.map(keyOf)) left.set(key, (left.get(key) ?? 0) + 1);
  return diagnostics.filter((diagnostic) => {
    const count = left.get(keyOf(diagnostic)) ?? 0;
    left.set(keyOf(diagnostic), count - 1);
    return count <= 0;
  });
}

export function describeEdit({ label, before, after, isSaved }: EditOutcome, detail = ''): CallToolResult {
  const pictures = pictureTypesOf(before.files);
  const old = reportDiagnostics(before.project, before.format, pictures);
  const now = reportDiagnostics(after, before.format.updatedFor(after) ?? before.format, pictures);
  const [caused, fixed] = [without(now, old), without(old, now)];
  const older = now.length - caused.length;
  return textResult(
    `Done: ${label}. ${isSaved ? 'It is saved.' : 'It shows in Tendril, where the designer can undo or save it.'}`,
    detail,
    caused.length > 0 ? `It caused these findings:\n\n${formatReport(caused, after)}` : 'It caused no findings.',
    fixed.length > 0 ? `It fixed ${pluralize(fixed.length, 'finding')}.` : '',
    older > 0 ? `From before: ${pluralize(older, 'finding')}, which “validate” lists.` : '',
  );
}
