import { readdirSync } from 'node:fs';
import path from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';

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

function iconNames(): string {
  const files = readdirSync(path.join(ROOT, 'node_modules', 'framework7-icons', 'svg'));
  return files.map((file) => path.parse(file).name).join(' ');
}

const PARTS: Record<string, () => UserConfig> = {
  editor: () => page('editor', { worker: { format: 'es' }, build: { chunkSizeWarningLimit: 5000 } }),
  companion: () =>
    page('companion', { define: { ICON_NAMES: JSON.stringify(iconNames()) }, build: { chunkSizeWarningLimit: 1000 } }),
  app: () => ({
    ssr: { noExternal: true, external: ['electron'] },
    // ws would otherwise look for two optional native add-ons.
    define: { 'process.env.WS_NO_BUFFER_UTIL': 'true', 'process.env.WS_NO_UTF_8_VALIDATE': 'true' },
    build: {
      ssr: true,
      target: 'node20',
      outDir: 'dist/app',
      rolldownOptions: {
        input: { cli: 'app/cli/main.ts', desktop: 'app/desktop/main.ts' },
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  }),
};

/** Each part of the product is a mode: `vite build --mode editor`. */
export default defineConfig(({ mode }) => PARTS[mode]?.() ?? {});
