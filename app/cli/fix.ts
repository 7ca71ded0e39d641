import path from 'node:path';
import { type Finding, isError, toIssue } from '#shared/formats/finding';
import { fixAndRedetect } from '#shared/formats/fix-project';
import { counted, reportOf } from '#shared/formats/report';
import type { Project } from '#shared/package/project';
import { parseSettings } from '#shared/package/project-settings';
import type { Format } from '#shared/formats/format';
import { dataHome } from '../host/locations';
import { pictureTypesOf } from '../host/project/picture-type';
import { formatFor } from '../host/project/project-format';
import { withTexts } from '../host/project/stored-project';
import { writeProject } from '../host/project/write-project';
import { LocalHistory } from '../host/recovery/history';
import { CommandFailure, EXIT, type ExitCode } from './exit';
import { inspect, type InspectOptions } from './inspect';

export async function fix(location: string, options: InspectOptions): Promise<ExitCode> {
  const inspection = await inspect(location, options);
  const { module } = inspection;
  if (!module) throw new CommandFailure(reportOf(inspection.issues), EXIT.inputHasErrors);

  const { format, own, sideTexts } = module;
  const { surface, code = {} } = parseSettings(sideTexts['settings.json']).settings;
  const isCatalogMissing = Object.keys(code).length > 0 && !own;
  const detect = async (fixed: Project): Promise<Format> =>
    (await formatFor(fixed, { surface, own }, format.id)).format;
  const { project, changes, findings, withheld, remaining } = await fixAndRedetect(module.project, format, detect, {
    isCatalogMissing,
    pictures: pictureTypesOf(module.files),
  });
  const changed = new Set(changes.map((change) => change.path));
  if (changed.size > 0) {
    await new LocalHistory(dataHome(), path.resolve(location)).record(module.stored, 'Before tendril fix');
    await writeProject(withTexts(module.stored, project), location, changed);
  }

  const left = remaining.map((finding) => toIssue(project, finding));
  const lines = [
    ...findings.map(describeFix),
    `Fixed ${counted(findings.length, 'problem')}.`,
    ...withheld.map(
      ({ finding, error }) => `Not applied: ${describeFix(finding)}. It would lead to an error: ${error.message}`,
    ),
  ];
  if (isCatalogMissing && remaining.some(({ fix: offered }) => offered?.needs === 'catalog')) {
    lines.push('Fixes that depend on the project’s own catalog were not applied. Add --trust to load it.');
  }
  console.log(`${lines.join('\n')}\n\n${reportOf(left, project)}`);
  return left.some(isError) ? EXIT.inputHasErrors : EXIT.fine;
}

function describeFix({ file, node, code, fix: offered }: Finding): string {
  return `${file}: ${node ?? 'root'}: ${offered?.title} [${code}]`;
}
