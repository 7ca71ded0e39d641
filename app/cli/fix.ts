import path from 'node:path';
import { issuesOf } from '#shared/formats/check-project';
import { isError } from '#shared/formats/finding';
import { fixProject } from '#shared/formats/fix-project';
import { counted, reportOf } from '#shared/formats/report';
import { dataHome } from '../host/locations';
import { withTexts } from '../host/project/stored-project';
import { writeProject } from '../host/project/write-project';
import { LocalHistory } from '../host/recovery/history';
import { CommandFailure, EXIT, type ExitCode } from './exit';
import { inspect, type InspectOptions } from './inspect';

export async function fix(location: string, options: InspectOptions): Promise<ExitCode> {
  const { issues, module } = await inspect(location, options);
  if (!module) throw new CommandFailure(reportOf(issues), EXIT.inputHasErrors);

  const { format } = module;
  const { project, changes, findings } = fixProject(module.project, format);
  const changed = new Set(changes.map((change) => change.path));
  if (changed.size > 0) {
    await new LocalHistory(dataHome(), path.resolve(location)).record(module.stored, 'Before tendril fix');
    await writeProject(withTexts(module.stored, project), location, changed);
  }

  const left = issuesOf(project, format);
  for (const { file, node, code, fix: made } of findings)
    console.log(`${file}: ${node ?? 'root'}: ${made?.title} [${code}]`);
  console.log(`Fixed ${counted(findings.length, 'problem')}.\n\n${reportOf(left, project)}`);
  return left.some(isError) ? EXIT.inputHasErrors : EXIT.fine;
}
