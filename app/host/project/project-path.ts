import fs from 'node:fs';
import path from 'node:path';

/** The limit of Linux, past which links are taken to form a loop. */
const MAX_LINKS = 40;

/**
 * The one spelling of a path: absolute, with every link followed, and in the letter case that the disk has. The part
 * that does not exist stays as it was written. Unsaved work and local history belong to this.
 */
export function realPathOf(location: string, linksLeft = MAX_LINKS): string {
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
 * Where a project is opened: its real path, except that a link to a single file is not followed. The settings and the
 * code of such a project are those beside the link, so trust must belong to that place and not to the file.
 */
export function projectLocation(spelling: string): string {
  const real = realPathOf(spelling);
  const isFileLink = linkStats(spelling) && !fs.statSync(real, { throwIfNoEntry: false })?.isDirectory();
  return isFileLink ? path.join(realPathOf(path.dirname(spelling)), path.basename(spelling)) : real;
}

/** Whether any link on the way to `location` was made after `time`, so that the path may then have led elsewhere. */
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
