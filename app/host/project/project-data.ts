import { rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { readDataFile, writeDataFile } from '../data-file';
import { hasLinkNewerThan, projectLocation } from '../storage/project-path';
import { fileOf } from '../storage/spec-location';
import { hashOf } from '../storage/stored-project';

const projectData = z.looseObject({
  version: z.int().catch(1),
  allowedHosts: z.array(z.string()).catch([]),
  storage: z.array(z.tuple([z.string(), z.string()])).catch([]),
  isTrusted: z.boolean().catch(false),
  /** For a workspace that was opened with `--trust`. */
  trustsAllSpecs: z.boolean().optional().catch(undefined),
});

/**
 * Per-project data, stored in Tendril's data folder and not in the project. A downloaded project must not be able to
 * allow a host or trust its own code, and stored secrets must not end up in git.
 */
export type ProjectData = z.infer<typeof projectData>;

/** The specs of one script share their data. */
function fileFor(home: string, location: string): string {
  return path.join(home, 'projects', `${hashOf(Buffer.from(fileOf(location)))}.json`);
}

export function readProjectData(home: string, location: string | undefined, spelling = location): ProjectData {
  if (location === undefined || spelling === undefined) return projectData.parse({});
  const real = projectLocation(location);
  const current = readDataFile(fileFor(home, real), projectData) ?? projectData.parse({});
  return fileOf(spelling) === fileOf(real) ? current : migrateLegacyData(home, spelling, real, current);
}

/** `location` must come from `projectLocation`. Returns false if the data could not be written. */
export function writeProjectData(home: string, location: string, data: ProjectData): boolean {
  return writeDataFile(fileFor(home, location), { ...data, project: location });
}

/**
 * Earlier releases stored the data under the path as given, with links unresolved. This moves it to the real path, so
 * that it stays with this project if a link is later pointed at another.
 */
function migrateLegacyData(home: string, spelling: string, real: string, current: ProjectData): ProjectData {
  const file = fileFor(home, spelling);
  const old = readDataFile(file, projectData);
  if (!old) return current;
  const isSameCode = !hasLinkNewerThan(spelling, statSync(file).mtimeMs);
  const merged = {
    ...old,
    ...current,
    allowedHosts: [...new Set([...current.allowedHosts, ...old.allowedHosts])],
    storage: [...new Map([...current.storage, ...old.storage])],
    isTrusted: current.isTrusted || (old.isTrusted && isSameCode),
  };
  if (writeProjectData(home, real, merged)) rmSync(file, { force: true });
  return merged;
}
