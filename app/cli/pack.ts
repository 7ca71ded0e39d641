import path from 'node:path';
import { isError } from '#shared/formats/diagnostics/diagnostic';
import { pluralize, formatReport } from '#shared/formats/diagnostics/report';
import { whyNotShippable } from '#shared/package/unshippable';
import { fileOf } from '../host/storage/spec-location';
import { packModule, shippedFiles } from '../host/storage/stored-project';
import { writeFileAtomically } from '../host/storage/write-project';
import { CommandFailure, EXIT, type ExitCode } from './exit';
import { inspect, type InspectOptions } from './inspect';
import { assertOneSpec } from './one-spec';
import { rejectWorkspace } from './targets';

export async function pack(
  location: string,
  { output, trust }: InspectOptions & { output: string },
): Promise<ExitCode> {
  await rejectWorkspace(location, 'pack');
  const { issues, module } = await inspect(location, { trust });
  if (module) assertOneSpec(location, module.stored);
  const serious = issues.filter(({ severity }) => severity !== 'note');
  if (serious.length > 0) console.error(formatReport(serious, module?.project));
  if (!module || issues.some(isError)) throw new CommandFailure('Nothing was packed.', EXIT.inputHasErrors);

  const { stored, project } = module;
  const obstacle = whyNotShippable(project);
  if (obstacle !== undefined) throw new CommandFailure(`Nothing was packed. ${obstacle}`, EXIT.inputHasErrors);
  const fromInput = path.relative(fileOf(location), output).replaceAll(path.sep, '/');
  if ((fromInput === '' && stored.form !== 'zip') || project.sources.has(fromInput)) {
    throw new CommandFailure(`${output} is part of the module. Choose another name for the zip.`, EXIT.wrongUsage);
  }

  const files = shippedFiles(module.files, module.format, project.entry);
  // An earlier run's output may lie inside the folder that is being packed.
  files.delete(fromInput);
  await writeFileAtomically(output, packModule({ ...stored, files }, project));
  console.log(`Packed ${pluralize(files.size, 'file')} into ${output}`);
  return EXIT.success;
}
