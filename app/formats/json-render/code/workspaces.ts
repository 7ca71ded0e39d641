import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { isObject, type Json } from '#shared/document/plain-json';
import { foldersUpFrom, type Manifest, packageNameOf, readManifest } from './packages';

/** How many folders deep a `**` is followed. */
const MAX_DEPTH = 3;

function patternsIn(folder: string): string[] {
  try {
    const workspace: unknown = parse(readFileSync(path.join(folder, 'pnpm-workspace.yaml'), 'utf8'));
    return z.object({ packages: z.array(z.string()) }).parse(workspace).packages;
  } catch {
    return readManifest(folder)?.workspaces ?? [];
  }
}

function subfolders(folder: string, depth: number): string[] {
  if (depth === 0 || !existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules' && !entry.name.startsWith('.'))
    .map(({ name }) => path.join(folder, name))
    .flatMap((child) => [child, ...subfolders(child, depth - 1)]);
}

function foldersMatching(root: string, pattern: string): string[] {
  const expand = (folder: string, segment: string): string[] =>
    segment.includes('*') ? subfolders(folder, segment === '**' ? MAX_DEPTH : 1) : [path.join(folder, segment)];
  return pattern.split('/').reduce((folders, segment) => folders.flatMap((it) => expand(it, segment)), [root]);
}

function stringsIn(value: Json | undefined): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

/** The files that a package.json names for a subpath such as `.` or `./button`, under any condition. */
function targetsOf({ exports, source, module, main }: Manifest, subpath: string): string[] {
  const hasSubpaths = isObject(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  const entries = Object.entries<Json | undefined>(hasSubpaths ? exports : { '.': exports });
  const exported = entries.flatMap(([key, value]) => {
    const [before = '', after] = key.split('*');
    if (after === undefined) return key === subpath ? stringsIn(value) : [];
    if (!subpath.startsWith(before) || !subpath.endsWith(after)) return [];
    const matched = subpath.slice(before.length, subpath.length - after.length);
    return stringsIn(value).map((target) => target.replaceAll('*', matched));
  });
  const others = subpath === '.' ? [source, module, main, 'src/index', 'index'] : [subpath, `src/${subpath}`];
  return [...exported, ...others].filter((it) => it !== undefined).filter((it) => !/\.d\.[cm]?ts$/.test(it));
}

/** The paths to try for an import of a monorepo's own package, which may be neither linked nor built. */
export function workspacePaths(specifier: string, from: string): string[] {
  const name = packageNameOf(specifier);
  if (name === undefined) return [];
  const folder = foldersUpFrom(from)
    .flatMap((root) => patternsIn(root).flatMap((pattern) => foldersMatching(root, pattern)))
    .find((candidate) => readManifest(candidate)?.name === name);
  const manifest = folder === undefined ? undefined : readManifest(folder);
  if (folder === undefined || !manifest) return [];
  const sourceOf = (target: string): string =>
    target.replace(/^(\.\/)?(dist|build|lib|out)\/((esm?|cjs|module)\/)?/, 'src/').replace(/\.[cm]?js$/, '');
  return targetsOf(manifest, `.${specifier.slice(name.length)}`)
    .flatMap((target) => [target, sourceOf(target)])
    .map((target) => path.join(folder, target));
}
