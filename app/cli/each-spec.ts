import { statSync } from 'node:fs';
import path from 'node:path';
import { DEFAULT_FORMAT } from '#shared/formats/registry';
import { InputError } from '#shared/package/input-error';
import { failedInspection, type Inspection } from '../host/project/inspect-project';
import { ZIP_NAME } from '../host/storage/read-project';
import { fileOf } from '../host/storage/spec-location';
import { asFailure, EXIT, type ExitCode } from './exit';
import { createInspector, type InspectOptions } from './inspect';
import { joinPath, type Targets } from './targets';

export interface InspectedSpec {
  readonly location: string;
  readonly inspection: Inspection;
  /** The exit code for a spec that could not be read or loaded. */
  readonly failure?: ExitCode;
  /** The name to print for a file of the spec. */
  readonly nameOf: (file: string) => string;
}

/** Inspects one spec at a time. Among several, a spec that cannot be read gives an error finding and stops no other. */
export async function* eachSpec(targets: Targets, options: InspectOptions): AsyncGenerator<InspectedSpec> {
  const inspect = createInspector(options);
  for (const location of targets.locations) {
    if (targets.isSingle) {
      yield { location, inspection: await inspect(location), nameOf: (file) => file };
      continue;
    }
    const result = await inspect(location).then(
      (inspection) => ({ inspection }),
      (error: unknown) => {
        const { code, message, exitCode } = asFailure(error);
        return { inspection: failedInspection(location, new InputError(code, message)), failure: exitCode };
      },
    );
    yield { location, ...result, nameOf: fileNamer(location, result.inspection) };
  }
}

/** Gives the path, from the working directory, of a spec's file. A file in a zip follows the zip's own path. */
export function fileNamer(location: string, { module }: Inspection): (file: string) => string {
  const container = fileOf(location);
  const holdsFiles = module ? module.stored.form !== 'json' : isFolder(container) || ZIP_NAME.test(container);
  const ownName = path.basename(path.resolve(location));
  return (file) => (holdsFiles && (module || file !== ownName) ? joinPath(container, file) : joinPath(container));
}

function isFolder(location: string): boolean {
  try {
    return statSync(location).isDirectory();
  } catch {
    return false;
  }
}

export function highestExitCode(codes: readonly ExitCode[]): ExitCode {
  return codes.reduce((highest, code) => (code > highest ? code : highest), EXIT.success);
}

/** The `format` of a report: the most common one. A spec that could not be opened has none. */
export function commonFormat(specs: readonly { readonly format?: string }[]): string {
  const formats = specs.flatMap(({ format }) => format ?? []);
  const countOf = (wanted: string): number => formats.filter((format) => format === wanted).length;
  return [...new Set(formats)].sort((first, second) => countOf(second) - countOf(first))[0] ?? DEFAULT_FORMAT.id;
}
