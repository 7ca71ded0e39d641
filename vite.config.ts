import { cpSync } from 'node:fs';
import path from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { companionConstants } from './build/companion-constants.ts';

const ROOT = import.meta.dirname;

/** A page is served under a token, so every URL in it is relative. */
function page(name: string, config: UserConfig): UserConfig {
  return {
    root: path.join(ROOT, 'renderer', name),
    base: './',
    plugins: [react()],
    ...config,
    build: { outDir: path.join(ROOT, 'dist', name), emptyOutDir: true, reportCompressedSize: false, ...config.build },
  };
}

/** What the press, and the libraries bundled into it, read from beside their own file. */
function pressFiles(): Plugin {
  const fonts = ['latin', 'latin-ext', 'cyrillic', 'greek', 'vietnamese'].flatMap((script) =>
    ['400-normal', '600-normal', '700-normal', '400-italic'].map((face) => `inter-${script}-${face}.woff`),
  );
  const sources = {
    ...Object.fromEntries(fonts.map((name) => [`press-files/${name}`, `@fontsource/inter/files/${name}`])),
    'press-files/resvg.wasm': '@resvg/resvg-wasm/index_bg.wasm',
    'data.trie': 'unicode-properties/data.trie',
    'standard-fonts': 'pdfkit/js/standard-fonts',
  };
  const options = { recursive: true, filter: (file: string): boolean => !file.endsWith('.mjs') };
  return {
    name: 'press-files',
    writeBundle() {
      for (const [name, source] of Object.entries(sources)) {
        cpSync(path.join(ROOT, 'node_modules', source), path.join(ROOT, 'dist/app', name), options);
      }
    },
  };
}

const PARTS: Record<string, () => UserConfig | Promise<UserConfig>> = {
  editor: () => page('editor', { worker: { format: 'es' }, build: { chunkSizeWarningLimit: 5000 } }),
  companion: async () =>
    page('companion', {
      define: { ...(await companionConstants()), global: 'globalThis' },
      build: { chunkSizeWarningLimit: 1000 },
    }),
  app: () => ({
    ssr: { noExternal: true, external: ['electron', 'esbuild', 'playwright-core'] },
    plugins: [pressFiles()],
    // ws would otherwise look for two optional native add-ons.
    define: {
      'process.env.NODE_ENV': '"production"',
      'process.env.WS_NO_BUFFER_UTIL': 'true',
      'process.env.WS_NO_UTF_8_VALIDATE': 'true',
    },
    build: {
      ssr: true,
      target: 'node20',
      outDir: 'dist/app',
      rolldownOptions: {
        input: { cli: 'app/cli/main.ts', desktop: 'app/desktop/main.ts', press: 'app/press/main.ts' },
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  }),
};

/** Each part of the product is a mode: `vite build --mode editor`. */
export default defineConfig(({ mode }) => PARTS[mode]?.() ?? {});
