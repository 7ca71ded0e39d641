import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type BuildFailure, type Plugin } from 'esbuild';

export interface BundledModule {
  readonly code: string;
  readonly files: readonly string[];
  readonly error?: { readonly file: string; readonly reason: string; readonly line?: number };
}

function isInstalled(file: string): boolean {
  return file.split(path.sep).includes('node_modules');
}

/** Installed packages stay outside, since they may read files beside themselves. So do missing ones, to fail when run. */
const externalPackages: Plugin = {
  name: 'external-packages',
  setup(builder) {
    builder.onResolve({ filter: /^[^.]/ }, async ({ path: name, kind, resolveDir, pluginData }) => {
      if (pluginData === externalPackages) return undefined;
      const found = await builder.resolve(name, { kind, resolveDir, pluginData: externalPackages });
      if (found.errors.length > 0 || found.external) return { path: name, external: true };
      return { path: found.path, external: isInstalled(found.path) };
    });
  },
};

/** Turns a config or plug-in, in TypeScript or either module system, into CommonJS. It runs nothing. */
export async function bundleModule(file: string): Promise<BundledModule> {
  if (isInstalled(file)) return { code: `module.exports = require(${JSON.stringify(file)});`, files: [] };
  const folder = path.dirname(file);
  try {
    const { outputFiles, metafile } = await build({
      entryPoints: [file],
      absWorkingDir: folder,
      bundle: true,
      write: false,
      metafile: true,
      platform: 'node',
      format: 'cjs',
      logLevel: 'silent',
      define: { 'import.meta.url': JSON.stringify(pathToFileURL(file).href), 'import.meta.dirname': '__dirname' },
      plugins: [externalPackages],
    });
    const files = Object.keys(metafile.inputs).map((input) => path.resolve(folder, input));
    return { code: outputFiles[0]?.text ?? '', files };
  } catch (failure) {
    const [first] = (failure as Partial<BuildFailure>).errors ?? [];
    if (!first) throw failure;
    const broken = path.resolve(folder, first.location?.file ?? file);
    return { code: '', files: [file, broken], error: { file: broken, reason: first.text, line: first.location?.line } };
  }
}
