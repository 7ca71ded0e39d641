import { lstatSync } from 'node:fs';
import path from 'node:path';

/**
 * The first symbolic link on the path from `root` to `file`. Links are never followed, since they can point outside.
 */
export function findSymlinkInPath(root: string, file: string): string | undefined {
  const parts = path.relative(root, file).split(path.sep);
  return parts.map((_, depth) => path.join(root, ...parts.slice(0, depth + 1))).find(isLink);
}

function isLink(file: string): boolean {
  try {
    return lstatSync(file).isSymbolicLink();
  } catch {
    return false;
  }
}
