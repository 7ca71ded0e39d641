import type { Plugin } from 'esbuild';

/** Leaves the addresses of `public/` files as they are, since they are no paths on disk. */
export function stylesPlugin(folder: string): Plugin {
  return {
    name: `styles of ${folder}`,
    setup(build) {
      build.onResolve({ filter: /^\// }, ({ kind }) => (kind === 'url-token' ? { external: true } : undefined));
    },
  };
}
