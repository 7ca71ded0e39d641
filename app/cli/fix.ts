import path from 'node:path';
import { type Diagnostic, isError, toReportedDiagnostic } from '#shared/formats/diagnostics/diagnostic';
import { fixAndRedetect } from '#shared/formats/diagnostics/fix-project';
import { pluralize, formatReport } from '#shared/formats/diagnostics/report';
import type { Project } from '#shared/package/project';
import { parseSettings } from '#shared/package/project-settings';
import type { Format } from '#shared/formats/interface/format';
import { dataHome } from '../host/locations';
import { pictureTypesOf } from '../host/pictures/picture-type';
import { loadFormat } from '../host/project/project-format';
import { withTexts } from '../host/storage/stored-project';
import { writeProject } from '../host/storage/write-project';
import { LocalHistory } from '../host/recovery/history';
import { CommandFailure, EXIT, type ExitCode } from './exit';
import { inspect, type InspectOptions } from './inspect';

export async function fix(location: string, options: InspectOptions): Promise<ExitCode> {
  const inspection = await inspect(location, options);
  const { module } = inspection;
  if (!module) throw new CommandFailure(formatReport(inspection.issues), EXIT.inputHasErrors);

  const { format, customCode, sideTexts } = module;
  const { surface, code = {} } = parseSettings(sideTexts['settings.json']).settings;
  const isCatalogMissing = Object.keys(code).length > 0 && !customCode;
  const detect = async (fixed: Project): Promise<Format> =>
    (await loadFormat(fixed, { surface, customCode }, format.id)).format;
  const { project, changes, diagnostics, withheld, remaining } = await fixAndRedetect(module.project, format, detect, {
    isCatalogMissing,
    pictures: pictureTypesOf(module.files),
  });
  const changed = new Set(changes.map((change) => change.path));
  if (changed.size > 0) {
    await new LocalHistory(dataHome(), path.resolve(location)).record(module.stored, 'Before tendril fix');
    await writeProject(withTexts(module.stored, project), location, changed);
  }

  const unfixed = remaining.map((diagnostic) => toReportedDiagnostic(project, diagnostic));
  const lines = [
    ...diagnostics.map(describeFix),
    `Fixed ${pluralize(diagnostics.length, 'problem')}.`,
    ...withheld.map(
      ({ diagnostic, error }) => `Not applied: ${describeFix(diagnostic)}. It would lead to an error: ${error.message}`,
    ),
  ];
  if (isCatalogMissing && remaining.some(({ fix: action }) => action?.needs === 'catalog')) {
    lines.push('Fixes that depend on the project’s own catalog were not applied. Add --trust to load it.');
  }
  console.log(`${lines.join('\n')}\n\n${formatReport(unfixed, project)}`);
  return unfixed.some(isError) ? EXIT.inputHasErrors : EXIT.success;
}

function describeFix({ file, node, code, fix: action }: Diagnostic): string {
  return `${file}: ${node ?? 'root'}: ${action?.title} [${code}]`;
}
