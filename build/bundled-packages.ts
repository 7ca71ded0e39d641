import path from 'node:path';
import type { Plugin } from 'vite';

const ROOT = path.resolve(import.meta.dirname, '..');

/** Lists the folder of each package that a part of the build has code, styles or fonts from, for the notices. */
export function bundledPackages(alsoFrom: readonly string[] = []): Plugin {
  return {
    name: 'bundled-packages',
    generateBundle(_, bundle) {
      const files = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
      );
      const folders = [...files, ...alsoFrom.map((file) => `node_modules/${file}`)].flatMap(
        (file) =>
          /node_modules\/(.*\/node_modules\/)?(@[^/]+\/)?[^/]+/.exec(
            path.relative(ROOT, file.replace('\0', '')).replaceAll('\\', '/'),
          )?.[0] ?? [],
      );
      this.emitFile({ type: 'asset', fileName: 'packages.json', source: JSON.stringify([...new Set(folders)]) });
    },
  };
}
