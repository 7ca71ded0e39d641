import path from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';
import { bundledPackages } from './build/bundled-packages.ts';
import { companionConstants } from './build/companion-constants.ts';
import { electronRelease } from './build/electron-release.ts';
import { nativeCompanionArchive } from './build/native-companion-archive.ts';
import { RENDER_WORKER_FILES, renderWorkerFiles } from './build/render-worker-files.ts';
import { tailwind3 } from './build/tailwind-3.ts';

const ROOT = import.meta.dirname;

/** A page is served under a token, so every URL in it is relative. */
function page(name: string, config: UserConfig): UserConfig {
  return {
    root: path.join(ROOT, 'renderer', name),
    base: './',
    ...config,
    plugins: [react(), bundledPackages()],
    build: { outDir: path.join(ROOT, 'dist', name), emptyOutDir: true, reportCompressedSize: false, ...config.build },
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
    // The Node build of yaml reads `process.env` for every token, which takes a fifth of a parse.
    resolve: { alias: [{ find: /^yaml$/, replacement: path.join(ROOT, 'node_modules/yaml/browser/index.js') }] },
    plugins: [
      renderWorkerFiles(),
      tailwind3(),
      electronRelease(),
      nativeCompanionArchive(),
      bundledPackages(Object.values(RENDER_WORKER_FILES)),
    ],
    // ws would otherwise look for two optional native add-ons.
    define: {
      'process.env.NODE_ENV': JSON.stringify(process.env.NODE_ENV === 'development' ? 'development' : 'production'),
      'process.env.WS_NO_BUFFER_UTIL': 'true',
      'process.env.WS_NO_UTF_8_VALIDATE': 'true',
    },
    build: {
      ssr: true,
      target: 'node20',
      // Every command starts by parsing this.
      minify: true,
      outDir: 'dist/app',
      rolldownOptions: {
        input: { cli: 'app/cli/main.ts', desktop: 'app/desktop/main.ts', 'render-worker': 'app/render-worker/main.ts' },
        output: { chunkFileNames: '[name]-[hash].js', keepNames: true },
      },
    },
  }),
};

/** Each part of the product is a mode: `vite build --mode editor`. */
export default defineConfig(({ mode }) => PARTS[mode]?.() ?? {});
