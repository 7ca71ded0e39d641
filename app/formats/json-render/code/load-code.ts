import { runInThisContext } from 'node:vm';
import type { ProvidedModule } from '#shared/formats/json-render/code/provided-modules';
import {
  loadProjectModules,
  type ProjectBundle,
  type ProjectModules,
} from '#shared/formats/json-render/project-modules';

/** How a stack trace names the bundle. */
export const SCRIPT_NAME = 'project-code.js';

/** A standard component's view needs a browser, but a registry that includes it should still list its name. */
function namesOnly(definitions: object): object {
  return Object.fromEntries(Object.keys(definitions).map((type) => [type, () => null]));
}

async function shadcn(): Promise<object> {
  const catalog = await import('@json-render/shadcn/catalog');
  return { ...catalog, shadcnComponents: namesOnly(catalog.shadcnComponentDefinitions) };
}

async function native(): Promise<object> {
  const catalog = await import('@json-render/react-native/catalog');
  return {
    ...(await import('@json-render/react')),
    ...(await import('@json-render/react-native/schema')),
    ...catalog,
    standardComponents: namesOnly(catalog.standardComponentDefinitions),
  };
}

/** The provided modules that run in Node. The others are placeholders, which lets a catalog beside them load. */
const IN_NODE = new Map<string, () => Promise<object>>([
  ['react', () => import('react')],
  ['react/jsx-runtime', () => import('react/jsx-runtime')],
  ['react/compiler-runtime', () => import('react/compiler-runtime')],
  ['zod', () => import('zod')],
  ['zod/v3', () => import('zod/v3')],
  ['@json-render/core', () => import('@json-render/core')],
  ['@json-render/react', () => import('@json-render/react')],
  ['@json-render/shadcn', shadcn],
  ['@json-render/react-native', native],
  ['@json-render/react-email', () => import('@json-render/react-email')],
  ['@json-render/react-pdf', () => import('@json-render/react-pdf')],
  ['@json-render/image', () => import('@json-render/image')],
  ['@react-email/components', () => import('@react-email/components')],
  ['@react-pdf/renderer', () => import('@react-pdf/renderer')],
] satisfies [ProvidedModule, () => Promise<object>][]);

function importInNode(name: string): Promise<object> | undefined {
  return name.startsWith('node:') ? (import(/* @vite-ignore */ name) as Promise<object>) : IN_NODE.get(name)?.();
}

export interface LoadedCode {
  readonly bundle: ProjectBundle;
  readonly part: ProjectModules;
}

/** Runs the bundle, so call it only for a trusted project. */
export async function loadProjectCode(script: string): Promise<LoadedCode> {
  const bundle = runInThisContext(`(${script})`, { filename: SCRIPT_NAME }) as ProjectBundle;
  return { bundle, part: await loadProjectModules(bundle, importInNode) };
}
