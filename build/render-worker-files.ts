import { cpSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';

const ROOT = path.resolve(import.meta.dirname, '..');

const FONTS = ['latin', 'latin-ext', 'cyrillic', 'greek', 'vietnamese'].flatMap((script) =>
  ['400-normal', '600-normal', '700-normal', '400-italic'].map((face) => `inter-${script}-${face}.woff`),
);

/** What the render worker, and the libraries bundled into it, read from beside their own file, and where each comes from. */
export const RENDER_WORKER_FILES = {
  ...Object.fromEntries(FONTS.map((name) => [`render-worker-files/${name}`, `@fontsource/inter/files/${name}`])),
  'render-worker-files/resvg.wasm': '@resvg/resvg-wasm/index_bg.wasm',
  'data.trie': 'unicode-properties/data.trie',
  'standard-fonts': 'pdfkit/js/standard-fonts',
};

export function renderWorkerFiles(): Plugin {
  const options = { recursive: true, filter: (file: string): boolean => !file.endsWith('.mjs') };
  return {
    name: 'render-worker-files',
    writeBundle() {
      for (const [name, source] of Object.entries(RENDER_WORKER_FILES)) {
        cpSync(path.join(ROOT, 'node_modules', source), path.join(ROOT, 'dist/app', name), options);
      }
    },
  };
}
