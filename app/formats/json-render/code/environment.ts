import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'dotenv';
import { expand } from 'dotenv-expand';
import type { BuildOptions, Plugin } from 'esbuild';

export const ENVIRONMENT_MODULE = 'tendril:environment';

const PUBLIC = /^(NEXT_PUBLIC_|VITE_|EXPO_PUBLIC_)/;
/** The files of a development server. A later one wins. */
const ENV_FILES = ['.env', '.env.development', '.env.local', '.env.development.local'];

function onlyPublic(variables: NodeJS.ProcessEnv): Record<string, string> {
  const entries = Object.entries(variables).map(([name, value = '']) => [name, value] as const);
  return Object.fromEntries(entries.filter(([name]) => PUBLIC.test(name)));
}

function variablesIn(file: string): [string, string][] {
  try {
    return Object.entries(parse(readFileSync(file)));
  } catch {
    return [];
  }
}

/** Private variables are dropped before `$NAME` is expanded, so that a public one cannot carry their values. */
function publicVariables(files: readonly string[]): Record<string, string> {
  const fromEnvironment = onlyPublic(process.env);
  const fromFiles = onlyPublic(Object.fromEntries(files.flatMap(variablesIn)));
  const { parsed } = expand({ parsed: fromFiles, processEnv: { ...fromEnvironment } });
  return { ...parsed, ...fromEnvironment };
}

function moduleText(variables: Record<string, string>): string {
  const processEnv = { ...variables, NODE_ENV: 'production', EXPO_OS: 'web' };
  const viteEnv = { ...variables, MODE: 'production', PROD: true, DEV: false, SSR: false, BASE_URL: '/' };
  return `export const __importMetaEnv = ${JSON.stringify(viteEnv)};
export const process = {
  env: ${JSON.stringify(processEnv)},
  browser: true,
  versions: {},
  cwd: () => '/',
  nextTick: (callback, ...args) => queueMicrotask(() => callback(...args)),
};
export { process as 'globalThis.process', process as 'global.process' };`;
}

/** The globals that Next.js, Vite and Expo define. `process` is replaced in the render worker too. */
export const ENVIRONMENT_OPTIONS = {
  inject: [ENVIRONMENT_MODULE],
  define: {
    'process.env.NODE_ENV': '"production"',
    'import.meta.env': '__importMetaEnv',
    'import.meta.url': '"file:///"',
    __DEV__: 'false',
    global: 'globalThis',
  },
} satisfies BuildOptions;

/** Gives the bundle the public variables of the environment, and of the .env files in `roots`. */
export function environmentPlugin(roots: readonly string[]): Plugin {
  const files = roots.flatMap((root) => ENV_FILES.map((name) => path.join(root, name)));
  const namespace = 'environment';
  return {
    name: namespace,
    setup(build) {
      build.onResolve({ filter: new RegExp(`^${ENVIRONMENT_MODULE}$`) }, () => ({ path: 'variables', namespace }));
      build.onLoad({ filter: /^/, namespace }, () => ({
        contents: moduleText(publicVariables(files)),
        watchFiles: files,
      }));
    },
  };
}
