import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Loader, OnLoadResult, Plugin } from 'esbuild';
import { declaredVersion, isInstalledFile } from './packages';
import { unavailableModule } from './unavailable-module';

const PICTURES = ['png', 'jpg', 'jpeg', 'gif', 'webp', 'avif', 'svg', 'ico', 'bmp'];
const OTHER_ASSETS = ['woff', 'woff2', 'ttf', 'otf', 'eot', 'mp3', 'wav', 'ogg', 'mp4', 'webm', 'pdf'];

export const ASSET_LOADERS: Record<string, Loader> = Object.fromEntries(
  [...PICTURES, ...OTHER_ASSETS].map((extension) => [`.${extension}`, 'dataurl']),
);

const NAMESPACE = 'asset';
/** Vite's import suffixes. */
const QUERY = /\?(url|raw|inline|no-inline|react|worker|sharedworker)(&[\w-]+)*$/;

/** As vite-plugin-svgr's, the component is the file's `svg` element with the props on it. */
function svgComponent(markup: string): string {
  return `import { createElement } from 'react';
export default function Svg(props) {
  const svg = new DOMParser().parseFromString(${JSON.stringify(markup)}, 'text/html').querySelector('svg');
  const attributes = [...svg.attributes].filter(({ name }) => name !== 'style').map(({ name, value }) => [name, value]);
  const inner = { __html: svg.innerHTML };
  return createElement('svg', { ...Object.fromEntries(attributes), ...props, dangerouslySetInnerHTML: inner });
}`;
}

/** In Next.js an imported picture is an object, whose `src` is its address. */
function nextPicture(file: string): string {
  return `import src from ${JSON.stringify(`./${path.basename(file)}?url`)};
export default { src, toString: () => src };`;
}

async function loadWithQuery(file: string, query: string): Promise<OnLoadResult> {
  // `?raw` would otherwise put private variables into the bundle.
  if (/^\.env(\.|$)/.test(path.basename(file))) return { errors: [{ text: 'A .env file cannot be imported.' }] };
  if (query.includes('worker')) return { contents: unavailableModule('A worker cannot run in this preview.') };
  const contents = await readFile(file);
  if (query.startsWith('?react')) return { contents: svgComponent(contents.toString()) };
  const isText = query.startsWith('?raw') || (query.startsWith('?inline') && file.endsWith('.css'));
  return { contents, loader: isText ? 'text' : 'dataurl' };
}

/** Imports files as Vite and Next.js do. */
export function assetsPlugin(folder: string): Plugin {
  return {
    name: 'assets',
    setup(build) {
      build.onResolve({ filter: QUERY }, async ({ path: specifier, kind, importer, resolveDir }) => {
        if (kind === 'url-token' || kind === 'import-rule') return undefined;
        const [suffix = ''] = QUERY.exec(specifier) ?? [];
        const found = await build.resolve(specifier.slice(0, -suffix.length), { kind, importer, resolveDir });
        if (found.errors.length > 0 || found.namespace !== 'file') return found;
        return { path: path.relative(folder, found.path), namespace: NAMESPACE, suffix };
      });
      build.onLoad({ filter: /^/, namespace: NAMESPACE }, async ({ path: relative, suffix }) => {
        const file = path.resolve(folder, relative);
        const loaded = suffix === '' ? { contents: nextPicture(file) } : await loadWithQuery(file, suffix);
        return { ...loaded, resolveDir: path.dirname(file), watchFiles: [file] };
      });

      const filter = new RegExp(`\\.(${PICTURES.join('|')})$`);
      build.onResolve({ filter }, async ({ path: specifier, kind, importer, resolveDir, namespace }) => {
        const isOwnImport = kind === 'import-statement' && namespace === 'file' && !isInstalledFile(importer);
        if (!isOwnImport || declaredVersion('next', resolveDir) === undefined) return undefined;
        const found = await build.resolve(specifier, { kind, resolveDir });
        if (found.errors.length > 0 || found.namespace !== 'file') return found;
        return { path: path.relative(folder, found.path), namespace: NAMESPACE };
      });
    },
  };
}
