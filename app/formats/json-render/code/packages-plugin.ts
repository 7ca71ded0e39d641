import { existsSync, realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import { providedModuleFor, UNAVAILABLE_MODULE } from '#shared/formats/json-render/code/provided-modules';
import { aliasPaths } from './aliases';
import { ENVIRONMENT_MODULE } from './environment';
import { installedVersion, installFolders, isInstalledFile, packageNameOf, versionOf } from './packages';
import { unavailableModule } from './unavailable-module';
import { workspacePaths } from './workspaces';

/** The namespace of the placeholders for packages that are not installed. The path is the package's name. */
export const MISSING = 'missing';
const GENERATED = 'generated';

const SCRIPT_IMPORTS = new Set(['import-statement', 'require-call', 'dynamic-import']);
/** These only mark a module for Next.js. */
const MARKERS = new Set(['server-only', 'client-only']);
/** Marks the plug-in's own calls of `resolve`. */
const NESTED = Symbol('nested');

function generated(name: string, contents: string): OnResolveResult {
  return { path: name, namespace: GENERATED, pluginData: contents };
}

/** An import that does not come from the project's disk. */
function replacement({ path: specifier, resolveDir }: OnResolveArgs): OnResolveResult | undefined {
  if (specifier === UNAVAILABLE_MODULE) return { external: true };
  if (specifier === 'zod' && /^\D*3\b/.test(versionOf('zod', resolveDir) ?? ''))
    return { path: 'zod/v3', external: true };
  const provided = providedModuleFor(specifier);
  if (provided) return { path: provided, external: true };
  if (MARKERS.has(specifier)) return generated(specifier, '');
  if (/^(node:)?process$/.test(specifier))
    return generated('process', `module.exports = require(${JSON.stringify(ENVIRONMENT_MODULE)}).process;`);
  // The rest of Next.js needs its server, and React Native's internals need a phone.
  if (/^(next(\/|$)|react-native\/)/.test(specifier))
    return generated(specifier, unavailableModule(`${specifier} cannot run in this preview.`));
  return undefined;
}

function unresolved({ path: specifier, resolveDir, importer, kind }: OnResolveArgs): OnResolveResult | undefined {
  if (isBuiltin(specifier)) return { path: specifier.replace(/^(node:)?/, 'node:'), external: true };
  const name = packageNameOf(specifier);
  // A mistaken alias is left to esbuild, which reports its file and line.
  if (name === undefined) return undefined;
  const watchFiles = installFolders(name, resolveDir).map((folder) => path.join(folder, 'package.json'));
  const version = installedVersion(name, resolveDir);
  const reason =
    version === undefined
      ? `The package “${name}” is not installed. Install it in your project.`
      : `The installed “${name}” ${version} has no module ${specifier}. Build it, or install another version.`;
  // A package tests for an optional dependency by catching this.
  if (kind === 'require-call' && isInstalledFile(importer))
    return generated(`optional/${specifier}`, `throw new Error(${JSON.stringify(reason)});`);
  if (version !== undefined) return generated(specifier, unavailableModule(reason));
  return { path: name, namespace: MISSING, pluginData: unavailableModule(reason), watchFiles };
}

/** Saves calls of `resolve`, each of which reads its folders from the disk again. */
function isSureToResolve({ path: specifier, resolveDir, importer }: OnResolveArgs): boolean {
  const name = packageNameOf(specifier);
  if (name === undefined || (specifier !== name && !isInstalledFile(importer))) return false;
  const installed = installFolders(name, resolveDir).find((folder) => existsSync(folder));
  // A link to a package of the monorepo may be unbuilt.
  return installed !== undefined && isInstalledFile(realpathSync(installed));
}

async function resolvePackage(build: PluginBuild, args: OnResolveArgs): Promise<OnResolveResult | undefined> {
  const { path: specifier, kind, importer, resolveDir } = args;
  const resolve = (target: string): ReturnType<PluginBuild['resolve']> =>
    build.resolve(target, { kind, importer, resolveDir, pluginData: NESTED });
  if ((await resolve(specifier)).errors.length === 0) return undefined;

  const canBeOwn = !isInstalledFile(importer) && !isBuiltin(specifier);
  const candidates = canBeOwn ? [...aliasPaths(specifier, resolveDir), ...workspacePaths(specifier, resolveDir)] : [];
  for (const candidate of candidates) {
    const found = await resolve(candidate);
    if (found.errors.length === 0) return found;
  }
  return unresolved(args);
}

/** Resolves every import that is not a path. One that cannot be had fails only the components that use it. */
export function packagesPlugin(): Plugin {
  return {
    name: 'packages',
    setup(build) {
      const resolved = new Map<string, Promise<OnResolveResult | undefined>>();
      build.onStart(() => resolved.clear());
      build.onResolve({ filter: /^[^./]/ }, async (args) => {
        if (args.pluginData === NESTED || !SCRIPT_IMPORTS.has(args.kind) || path.isAbsolute(args.path))
          return undefined;
        const replaced = replacement(args);
        if (replaced || isSureToResolve(args)) return replaced;
        const key = [args.path, args.kind, args.resolveDir].join('\0');
        if (!resolved.has(key)) resolved.set(key, resolvePackage(build, args));
        return resolved.get(key);
      });
      for (const namespace of [GENERATED, MISSING])
        build.onLoad({ filter: /^/, namespace }, ({ pluginData }) => ({ contents: String(pluginData) }));
    },
  };
}
