import path from 'node:path';
import { isError } from '#shared/formats/finding';
import { reportOf } from '#shared/formats/report';
import { exportAs, WrongExport } from '../host/exporting';
import { dataHome } from '../host/locations';
import { keptFor } from '../host/project/kept';
import { isSameProject } from '../host/project/project-path';
import { writeWhole } from '../host/project/write-project';
import { causeOf } from '../host/system-error';
import { CommandFailure, EXIT, type ExitCode } from './exit';
import { inspect, type InspectOptions, press } from './inspect';

interface Options extends InspectOptions {
  readonly to: string;
  readonly output: string;
  readonly snapshot?: string;
  readonly allow?: readonly string[];
}

export async function exportFile(location: string, options: Options): Promise<ExitCode> {
  const { to: kind, output, snapshot, allow = [] } = options;
  if (isSameProject(output, location))
    throw new CommandFailure(`${output} is the input. Choose another name.`, EXIT.wrongUsage);
  const { issues, module } = await inspect(location, options);
  if (!module || issues.some(isError)) {
    console.error(reportOf(issues.filter(isError), module?.project));
    throw new CommandFailure('Nothing was exported.', EXIT.inputHasErrors);
  }

  const { files, sideTexts } = module;
  const allowed = [...keptFor(dataHome(), path.resolve(location)).allowedHosts, ...allow];
  const from = {
    ...module,
    name: path.parse(path.resolve(location)).name,
    snapshotsText: sideTexts['snapshots.json'],
    gate: { admits: (host: string) => allowed.includes(host) },
    fileAt: (file: string) => files.get(file),
  };
  const { bytes, warnings } = await exportAs(from, { kind, snapshot }, press).catch((error: unknown) => {
    if (error instanceof WrongExport) throw new CommandFailure(error.message, EXIT.wrongUsage);
    throw new CommandFailure(`Nothing was exported: ${causeOf(error)}`, EXIT.inputHasErrors);
  });
  for (const warning of warnings) console.error(warning);
  await writeWhole(output, bytes);
  console.log(`Exported ${output}`);
  return EXIT.fine;
}
