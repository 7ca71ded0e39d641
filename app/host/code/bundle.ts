import type { BuildFailure, BuildOptions, BuildResult, Plugin } from 'esbuild';
import type { CodeSources } from '#shared/protocol/setup';
import { projectCodeSupport } from '../../formats/registry';

/** `script` is one expression, which only the format's own code reads. */
export type BundleResult = { readonly script: string; readonly problem?: undefined } | { readonly problem: string };

interface PreparedBuild {
  readonly options: BuildOptions & { readonly plugins: Plugin[] };
  readonly toBundleResult: (result: Pick<BuildResult, 'errors'> & Partial<BuildResult>) => BundleResult;
}

async function prepareBuild(folder: string, sources: CodeSources): Promise<PreparedBuild> {
  const support = projectCodeSupport();
  const { options, toScript } = await support.bundler(folder, sources);
  return {
    options: {
      ...options,
      absWorkingDir: folder,
      bundle: true,
      write: false,
      metafile: true,
      outdir: 'out',
      logLevel: 'silent',
      plugins: [...(options.plugins ?? []), await support.stylesPlugin(folder)],
    },
    toBundleResult(result) {
      const [error] = result.errors;
      if (!error) return { script: toScript(result) };
      const { location, text } = error;
      const isInFile = location && location.file !== options.stdin?.sourcefile;
      return { problem: isInFile ? `${location.file}:${location.line}: ${text}` : text };
    },
  };
}

/** Bundles the project's modules now, and again whenever one of them changes. Resolves to a function that stops watching. */
export async function watchBundle(
  folder: string,
  sources: CodeSources,
  onBundled: (bundled: BundleResult) => void,
): Promise<() => Promise<void>> {
  const { context } = await import('esbuild');
  const { options, toBundleResult } = await prepareBuild(folder, sources);
  const report: Plugin = {
    name: 'report',
    setup: (build) => build.onEnd((result) => onBundled(toBundleResult(result))),
  };
  const builder = await context({ ...options, plugins: [...options.plugins, report] });
  await builder.watch();
  return () => builder.dispose();
}

export async function bundleOnce(folder: string, sources: CodeSources): Promise<BundleResult> {
  const { build } = await import('esbuild');
  const { options, toBundleResult } = await prepareBuild(folder, sources);
  return toBundleResult(await build(options).catch((failure: BuildFailure) => failure));
}
