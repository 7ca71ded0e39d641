import path from 'node:path';
import {
  type Diagnostic,
  isError,
  type ReportedDiagnostic,
  toReportedDiagnostic,
} from '#shared/formats/diagnostics/diagnostic';
import { fixAndRedetect } from '#shared/formats/diagnostics/fix-project';
import { formatFindings, formatReport, formatTally, pluralize } from '#shared/formats/diagnostics/report';
import type { Project } from '#shared/package/project';
import type { Format } from '#shared/formats/interface/format';
import { dataHome } from '../host/locations';
import { pictureTypesOf } from '../host/pictures/picture-type';
import type { LoadedModule } from '../host/project/loaded-module';
import { loadFormat } from '../host/project/project-format';
import { withTexts } from '../host/storage/stored-project';
import { writeProject } from '../host/storage/write-project';
import { LocalHistory } from '../host/recovery/history';
import { eachSpec, highestExitCode, type InspectedSpec } from './each-spec';
import { asFailure, CommandFailure, EXIT, type ExitCode } from './exit';
import type { InspectOptions } from './inspect';
import { findTargets } from './targets';

interface Outcome {
  readonly fixed: readonly string[];
  /** Why other fixes were not applied. */
  readonly notices: readonly string[];
  readonly unfixed: readonly ReportedDiagnostic[];
  /** `unfixed` as text, with source lines. */
  readonly entries: readonly string[];
  readonly exitCode: ExitCode;
}

const NOTHING_DONE = { fixed: [], notices: [], unfixed: [], entries: [] };

export async function fix(paths: readonly string[], options: InspectOptions): Promise<ExitCode> {
  const targets = await findTargets(paths);
  const outcomes: Outcome[] = [];
  for await (const spec of eachSpec(targets, options)) {
    const { inspection } = spec;
    if (targets.isSingle && !inspection.module)
      throw new CommandFailure(formatReport(inspection.issues), EXIT.inputHasErrors);
    outcomes.push(await (targets.isSingle ? fixSpec(spec) : fixSpec(spec).catch(reportFailure)));
  }

  const fixed = outcomes.flatMap((outcome) => outcome.fixed);
  const unfixed = outcomes.flatMap((outcome) => outcome.unfixed);
  const notices = outcomes.flatMap((outcome) => outcome.notices);
  const lines = [
    ...fixed,
    `Fixed ${pluralize(fixed.length, 'problem')}.`,
    ...(targets.isSingle ? notices : new Set(notices)),
  ];
  const tally = unfixed.length === 0 ? formatReport(unfixed) : formatTally(unfixed);
  const summary = targets.isSingle ? tally : `Checked ${pluralize(outcomes.length, 'spec')}. ${tally}`;
  console.log([lines.join('\n'), ...outcomes.flatMap(({ entries }) => entries), summary].join('\n\n'));
  return highestExitCode(outcomes.map(({ exitCode }) => exitCode));
}

function reportFailure(error: unknown): Outcome {
  const { message, exitCode } = asFailure(error);
  return { ...NOTHING_DONE, notices: [`Not fixed: ${message}`], exitCode };
}

async function fixSpec({ location, inspection, failure, nameOf }: InspectedSpec): Promise<Outcome> {
  if (inspection.module) return fixModule(location, inspection.module, nameOf);
  const entries = formatFindings(inspection.issues, undefined, nameOf);
  return { ...NOTHING_DONE, unfixed: inspection.issues, entries, exitCode: failure ?? EXIT.inputHasErrors };
}

async function fixModule(location: string, module: LoadedModule, nameOf: InspectedSpec['nameOf']): Promise<Outcome> {
  const { format, customCode, settings, isCodeMissing: isCatalogMissing } = module;
  const { surface } = settings;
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

  const describeFix = ({ file, node, code, fix: action }: Diagnostic): string =>
    `${nameOf(file)}: ${node ?? 'root'}: ${action?.title} [${code}]`;
  const notices = withheld.map(
    ({ diagnostic, error }) => `Not applied: ${describeFix(diagnostic)}. It would lead to an error: ${error.message}`,
  );
  if (isCatalogMissing && remaining.some(({ fix: action }) => action?.needs === 'catalog')) {
    notices.push('Fixes that depend on the project’s own catalog were not applied. Add --trust to load it.');
  }
  const unfixed = remaining.map((diagnostic) => toReportedDiagnostic(project, diagnostic));
  return {
    fixed: diagnostics.map(describeFix),
    notices,
    unfixed,
    entries: formatFindings(unfixed, project, nameOf),
    exitCode: unfixed.some(isError) ? EXIT.inputHasErrors : EXIT.success,
  };
}
