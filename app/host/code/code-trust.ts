import { type ProjectData, readProjectData, writeProjectData } from '../project/project-data';
import { settingsFoldersAbove } from '../project/settings-lookup';
import type { CodeLocation } from './locate-code';

/**
 * Trust in the code that a folder's settings name holds for every spec below it. It does not cover other code that a
 * spec's own settings add.
 */
export function isCodeTrusted(home: string, location: string, { owners }: CodeLocation): boolean {
  const isTrusted = (owner: string): boolean => readProjectData(home, owner).isTrusted;
  return isTrusted(location) || owners.every(isTrusted) || trustedFoldersAbove(home, location).length > 0;
}

export function setOwnerTrust(home: string, owner: string, isTrusted: boolean): void {
  update(home, owner, { isTrusted });
}

/** Trusts the code of every spec in a workspace. */
export function trustFolder(home: string, folder: string): void {
  update(home, folder, { trustsAllSpecs: true });
}

export function distrustFoldersAbove(home: string, location: string): void {
  for (const folder of trustedFoldersAbove(home, location)) update(home, folder, { trustsAllSpecs: undefined });
}

function trustedFoldersAbove(home: string, location: string): string[] {
  return settingsFoldersAbove(location).filter((folder) => readProjectData(home, folder).trustsAllSpecs);
}

function update(home: string, owner: string, change: Partial<ProjectData>): void {
  writeProjectData(home, owner, { ...readProjectData(home, owner), ...change });
}
