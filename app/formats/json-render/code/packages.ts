import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';

const versions = z.record(z.string(), z.string()).optional().catch(undefined);
const text = z.string().optional().catch(undefined);

const manifest = z.object({
  name: text,
  version: text,
  source: text,
  module: text,
  main: text,
  exports: z.json().optional(),
  workspaces: z
    .union([z.array(z.string()), z.object({ packages: z.array(z.string()) }).transform(({ packages }) => packages)])
    .optional()
    .catch(undefined),
  dependencies: versions,
  devDependencies: versions,
  peerDependencies: versions,
});
export type Manifest = z.infer<typeof manifest>;

/** A folder's package.json. Undefined if it has none that can be read. */
export function readManifest(folder: string): Manifest | undefined {
  try {
    return manifest.parse(JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')));
  } catch {
    return undefined;
  }
}

/** The folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** The nearest folder with a package.json. */
export function packageRootOf(folder: string): string | undefined {
  return foldersUpFrom(folder).find((it) => existsSync(path.join(it, 'package.json')));
}

/** `@scope/name` for `@scope/name/sub`. Undefined for a path or an alias such as `@/lib`. */
export function packageNameOf(specifier: string): string | undefined {
  return /^(@[\w-][\w.-]*\/)?[\w-][\w.-]*(?=\/|$)/.exec(specifier)?.[0];
}

/** Where a package could be installed for the code in a folder, nearest first. */
export function installFolders(name: string, folder: string): string[] {
  return foldersUpFrom(folder).map((it) => path.join(it, 'node_modules', name));
}

export function installedVersion(name: string, folder: string): string | undefined {
  const installed = installFolders(name, folder).find((it) => existsSync(it));
  return installed && readManifest(installed)?.version;
}

export function declaredVersion(name: string, folder: string): string | undefined {
  return foldersUpFrom(folder)
    .map(readManifest)
    .map((it) => it?.dependencies?.[name] ?? it?.devDependencies?.[name] ?? it?.peerDependencies?.[name])
    .find((version) => version !== undefined);
}

/** The installed version of a package, or else the range that the project declares. */
export function versionOf(name: string, folder: string): string | undefined {
  return installedVersion(name, folder) ?? declaredVersion(name, folder);
}

export function isInstalledFile(file: string): boolean {
  return /(^|[\\/])node_modules[\\/]/.test(file);
}
