import fs from 'node:fs';
import path from 'node:path';
import { joinLocation, splitLocation } from './spec-location';

/** Linux's limit. A longer chain of links is treated as a loop. */
const MAX_LINKS = 40;

/**
 * The canonical path: absolute, with every link resolved, and in the disk's letter case. Any part that does not exist
 * stays as written. Unsaved work and local history are keyed by this path.
 */
export function realPathOf(location: string, linksLeft = MAX_LINKS): string {
  const { file: script, selector } = splitLocation(location);
  if (selector !== undefined) return joinLocation(realPathOf(script, linksLeft), selector);
  try {
    return fs.realpathSync.native(location);
  } catch {
    const absolute = path.resolve(location);
    if (path.dirname(absolute) === absolute) return absolute;
    const folder = realPathOf(path.dirname(absolute), linksLeft);
    const file = path.join(folder, path.basename(absolute));
    const isBrokenLink = linksLeft > 0 && linkStats(file) !== undefined;
    return isBrokenLink ? realPathOf(path.resolve(folder, fs.readlinkSync(file)), linksLeft - 1) : file;
  }
}

export function isSameProject(first: string, second: string): boolean {
  return realPathOf(first) === realPathOf(second);
}

/**
 * The path that a project is opened at: its real path, except that a link to a single file is not resolved. Such a
 * project uses the settings and code beside the link, so trust must be keyed by the link and not by its target.
 */
export function projectLocation(spelling: string): string {
  const { file, selector } = splitLocation(spelling);
  if (selector !== undefined) return joinLocation(projectLocation(file), selector);
  const real = realPathOf(spelling);
  const isFileLink = linkStats(spelling) && !fs.statSync(real, { throwIfNoEntry: false })?.isDirectory();
  return isFileLink ? path.join(realPathOf(path.dirname(spelling)), path.basename(spelling)) : real;
}

/** Whether any link in `location` was created after `time`, in which case the path may have had another target then. */
export function hasLinkNewerThan(location: string, time: number, linksLeft = MAX_LINKS): boolean {
  const folder = path.dirname(location);
  if (folder === location) return false;
  if (hasLinkNewerThan(folder, time, linksLeft)) return true;
  const link = linkStats(location);
  if (!link) return false;
  if (link.ctimeMs > time || linksLeft === 0) return true;
  return hasLinkNewerThan(path.resolve(realPathOf(folder), fs.readlinkSync(location)), time, linksLeft - 1);
}

function linkStats(file: string): fs.Stats | undefined {
  try {
    const stats = fs.lstatSync(file);
    return stats.isSymbolicLink() ? stats : undefined;
  } catch {
    return undefined;
  }
}
