import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';

const READ_PREFLIGHT = /_fs\.default\.readFileSync\(_path\.join\(__dirname, "\.\/css\/preflight\.css"\), "utf8"\)/;

/** Lets Tailwind 3 run from a bundle. */
export function tailwind3(): Plugin {
  return {
    name: 'tailwind-3',
    transform(code, id) {
      const file = id.replaceAll('\\', '/');
      // Tendril loads configs itself, so Tailwind's loader and its two compilers are left out.
      if (file.endsWith('/tailwindcss-3/lib/lib/load-config.js')) return 'module.exports = {};';
      if (!file.endsWith('/tailwindcss-3/lib/corePlugins.js')) return undefined;
      if (!READ_PREFLIGHT.test(code)) throw new Error('Tailwind 3 no longer reads its reset in the expected way.');
      const preflight = readFileSync(path.join(path.dirname(id), 'css/preflight.css'), 'utf8');
      return code.replace(READ_PREFLIGHT, () => JSON.stringify(preflight));
    },
  };
}
