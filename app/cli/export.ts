import path from 'node:path';
import { isError } from '#shared/formats/diagnostics/diagnostic';
import { formatReport } from '#shared/formats/diagnostics/report';
import { exportAs, ExportError } from '../host/exporting';
import { dataHome } from '../host/locations';
import { readPublicFile } from '../host/pictures/public-files';
import { readProjectData } from '../host/project/project-data';
import { isSameProject } from '../host/storage/project-path';
import { fileOf } from '../host/storage/spec-location';
import { writeFileAtomically } from '../host/storage/write-project';
import { describeError } from '../host/system-error';
import { CommandFailure, EXIT, type ExitCode } from './exit';
import { inspect, type InspectOptions, renderWorker } from './inspect';
import { assertOneSpec } from './one-spec';
import { rejectWorkspace } from './targets';

interface Options extends InspectOptions {
  readonly to: string;
  readonly output: string;
  readonly snapshot?: string;
  readonly allow?: readonly string[];
}

export async function exportFile(location: string, options: Options): Promise<ExitCode> {
  const { to: kind, output, snapshot, allow = [] } = options;
  if (isSameProject(output, fileOf(location)))
    throw new CommandFailure(`${output} is the input. Choose another name.`, EXIT.wrongUsage);
  await rejectWorkspace(location, 'export');
  const { issues, module } = await inspect(location, options);
  if (module) assertOneSpec(location, module.stored);
  if (!module || issues.some(isError)) {
    console.error(formatReport(issues.filter(isError), module?.project));
    throw new CommandFailure('Nothing was exported.', EXIT.inputHasErrors);
  }

  const { files, sideTexts } = module;
  const allowed = [...readProjectData(dataHome(), path.resolve(location)).allowedHosts, ...allow];
  const source = {
    ...module,
    name: path.parse(path.resolve(fileOf(location))).name,
    snapshotsText: sideTexts['snapshots.json'],
    hostPolicy: { isHostAllowed: (host: string) => allowed.includes(host) },
    fileAt: (file: string) => files.get(file) ?? readPublicFile(location, module, file),
  };
  const { bytes, warnings } = await exportAs(source, { kind, snapshot }, renderWorker).catch((error: unknown) => {
    if (error instanceof ExportError) throw new CommandFailure(error.message, EXIT.wrongUsage);
    throw new CommandFailure(`Nothing was exported: ${describeError(error)}`, EXIT.inputHasErrors);
  });
  for (const warning of warnings) console.error(warning);
  await writeFileAtomically(output, bytes);
  console.log(`Exported ${output}`);
  return EXIT.success;
}
