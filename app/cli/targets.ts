import path from 'node:path';
import { isScriptPath } from '#shared/document/dialects';
import { pluralize } from '#shared/formats/diagnostics/report';
import { realPathOf } from '../host/storage/project-path';
import { readProject } from '../host/storage/read-project';
import { joinLocation } from '../host/storage/spec-location';
import { findSpecs, isWorkspaceFolder } from '../host/workspace/spec-index';
import { CommandFailure, EXIT } from './exit';

/** The specs that a command's paths stand for. */
export interface Targets {
  /** Each works from the working directory. */
  readonly locations: readonly string[];
  /** The command was given one spec. Its output then names files by their path within the module. */
  readonly isSingle: boolean;
}

const MAX_LISTED = 30;

export async function findTargets(paths: readonly string[]): Promise<Targets> {
  const found = new Map<string, string>();
  let isSingle = paths.length === 1;
  for (const given of paths) {
    const specs = await specsUnder(given);
    if (specs) isSingle = false;
    if (specs?.length === 0 && paths.length > 1) console.error(`There are no specs in ${given}.`);
    for (const location of specs ?? [given]) {
      const real = realPathOf(location);
      if (!found.has(real)) found.set(real, location);
    }
  }
  if (found.size === 0) throw noSpecsIn(paths.join(', '));
  return { locations: [...found.values()], isSingle };
}

/** For the commands that take one spec. */
export async function rejectWorkspace(location: string, command: string): Promise<void> {
  if (!(await isWorkspaceFolder(location))) return;
  const specs = await specsInFolder(location);
  if (specs.length === 0) throw noSpecsIn(location);
  const lines = [
    `${location} has no main.json at its top level, so it is not one module. It holds ${pluralize(specs.length, 'spec')}:`,
    ...specs.slice(0, MAX_LISTED).map((spec) => `  ${spec}`),
    ...(specs.length > MAX_LISTED ? [`  and ${specs.length - MAX_LISTED} more`] : []),
    `Give “tendril ${command}” one of them. To make the folder a module, name its first screen main.json.`,
  ];
  throw new CommandFailure(lines.join('\n'), EXIT.inputHasErrors);
}

/** Undefined if the path stands for one spec. */
async function specsUnder(given: string): Promise<string[] | undefined> {
  if (await isWorkspaceFolder(given)) return specsInFolder(given);
  if (!isScriptPath(given)) return undefined;
  const stored = await readProject(given).catch(() => undefined);
  return stored?.choices?.map((selector) => joinLocation(joinPath(given), selector));
}

async function specsInFolder(folder: string): Promise<string[]> {
  const { specs, isTruncated } = await findSpecs(realPathOf(folder));
  if (isTruncated) console.error(`${folder} is too large to search in full, so its deepest folders were left out.`);
  return specs.map((spec) => joinPath(folder, spec.path));
}

/** With forward slashes on every system. */
export function joinPath(...parts: string[]): string {
  return path.join(...parts).replaceAll(path.sep, '/');
}

function noSpecsIn(folders: string): CommandFailure {
  const message = `There is no main.json and no other spec in ${folders}. Files that Git ignores are not searched.`;
  return new CommandFailure(message, EXIT.wrongUsage, 'no-specs');
}
