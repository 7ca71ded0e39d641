import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** @typedef {Record<string, { version?: string, integrity?: string, optional?: boolean }>} Packages */

/**
 * Whether node_modules holds what package-lock.json asks for. npm lists what it has installed in
 * node_modules/.package-lock.json, so this is true after any complete install, whoever started it.
 * @param {string} root
 * @returns {boolean}
 */
export function isInstalled(root) {
  const installed = packagesIn(path.join(root, 'node_modules', '.package-lock.json'));
  const wanted = packagesIn(path.join(root, 'package-lock.json'));
  if (!installed || !wanted) return false;

  return Object.entries(wanted).every(([folder, { version, integrity, optional }]) => {
    if (folder === '') return true;
    const found = installed[folder];
    // Most optional packages are binaries for other systems.
    if (!found) return optional === true;
    return found.version === version && found.integrity === integrity && existsSync(path.join(root, folder));
  });
}

/**
 * @param {string} lockFile
 * @returns {Packages | undefined}
 */
function packagesIn(lockFile) {
  try {
    return JSON.parse(readFileSync(lockFile, 'utf8')).packages;
  } catch {
    return undefined;
  }
}
