import path from 'node:path';
import { createPathsMatcher, getTsconfig, parseTsconfig } from 'get-tsconfig';
import { packageRootOf } from './packages';

/** Vite's templates keep `paths` in a file that tsconfig.json only refers to, where esbuild does not look. */
function referencedPaths(specifier: string, from: string): string[] {
  try {
    const found = getTsconfig(from);
    if (!found) return [];
    return (found.config.references ?? []).flatMap((reference) => {
      const target = path.resolve(path.dirname(found.path), reference.path);
      const file = target.endsWith('.json') ? target : path.join(target, 'tsconfig.json');
      return createPathsMatcher({ path: file, config: parseTsconfig(file) })?.(specifier) ?? [];
    });
  } catch {
    // As when it extends a package that is not installed.
    return [];
  }
}

/** `@/` and `~/` are often set only in a bundler's configuration, which is not run. */
function customaryPaths(specifier: string, from: string): string[] {
  const root = packageRootOf(from);
  if (root === undefined || !/^[@~]\//.test(specifier)) return [];
  return ['src', '.', 'app'].map((base) => path.join(root, base, specifier.slice(2)));
}

/** The paths to try for an alias that esbuild could not resolve. */
export function aliasPaths(specifier: string, from: string): string[] {
  return [...referencedPaths(specifier, from), ...customaryPaths(specifier, from)];
}
