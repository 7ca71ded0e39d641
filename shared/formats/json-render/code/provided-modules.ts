/** The json-render that runs a project's code, whichever one the project has. */
export const JSON_RENDER_VERSION = '0.22';

/** A bundle imports this to get a placeholder for a module that could not be bundled. */
export const UNAVAILABLE_MODULE = 'tendril:unavailable';

/** Hooks, contexts and schemas work only with the copies that the renderer uses. */
const SHARED_MODULES = [
  'react',
  'react/jsx-runtime',
  'react/compiler-runtime',
  'react-dom',
  'react-dom/client',
  'react-dom/server',
  'react-native',
  'zod',
  'zod/v3',
  '@json-render/core',
  '@json-render/react',
  '@json-render/shadcn',
  '@json-render/react-native',
] as const;

/** These run only in the render worker. */
const SERVER_MODULES = [
  '@json-render/react-email',
  '@json-render/react-pdf',
  '@json-render/image',
  '@react-email/components',
  '@react-pdf/renderer',
] as const;

/** These need their framework's compiler, router or native code, so the preview has its own versions. */
export const FRAMEWORK_MODULES = [
  'next/link',
  'next/image',
  'next/navigation',
  'next/router',
  'next/dynamic',
  'next/head',
  'next/script',
  'next/font/google',
  'next/font/local',
  'next-themes',
  'expo-router',
  'expo-status-bar',
  'react-native-safe-area-context',
] as const;

export type BrowserModule = (typeof SHARED_MODULES | typeof FRAMEWORK_MODULES)[number];
export type ProvidedModule = BrowserModule | (typeof SERVER_MODULES)[number];

const PROVIDED = [...SHARED_MODULES, ...SERVER_MODULES, ...FRAMEWORK_MODULES];

const ALIASES = new Map<string, ProvidedModule>([
  ['react/jsx-dev-runtime', 'react/jsx-runtime'],
  ['react-dom/server.browser', 'react-dom/server'],
  ['react-native-web', 'react-native'],
  ['zod/v4', 'zod'],
  ['next/legacy/image', 'next/image'],
  ['next/compat/router', 'next/router'],
]);

/** The module that Tendril provides for an import, if any. */
export function providedModuleFor(specifier: string): ProvidedModule | undefined {
  const name = specifier
    .replace(/^(next\/.+)\.js$/, '$1')
    // A json-render package's main entry point has all that these have.
    .replace(/^(@json-render\/[^/]+)\/(schema|catalog|server|render)$/, '$1');
  return ALIASES.get(name) ?? PROVIDED.find((provided) => provided === name);
}
