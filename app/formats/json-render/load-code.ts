import { runInThisContext } from 'node:vm';
import {
  type ProjectModules,
  loadProjectModules,
  type ProjectBundle,
} from '#shared/formats/json-render/project-modules';

const shadcn = async (): Promise<object> => ({
  ...(await import('@json-render/shadcn/catalog')),
  shadcnComponents: {},
});
const native = async (): Promise<object> => ({
  ...(await import('@json-render/react-native/catalog')),
  ...(await import('@json-render/react-native/schema')),
  defineRegistry: (await import('@json-render/react')).defineRegistry,
});

/** The modules that project code may import. Packages whose views need a browser provide only their catalogs. */
const PROVIDED: Record<string, () => Promise<object>> = {
  react: () => import('react'),
  'react/jsx-runtime': () => import('react/jsx-runtime'),
  zod: () => import('zod'),
  '@json-render/core': () => import('@json-render/core'),
  '@json-render/react': () => import('@json-render/react'),
  '@json-render/shadcn': shadcn,
  '@json-render/react-native': native,
  '@json-render/react-email': () => import('@json-render/react-email'),
  '@json-render/react-pdf': () => import('@json-render/react-pdf'),
  '@json-render/image': () => import('@json-render/image'),
  '@react-email/components': () => import('@react-email/components'),
  '@react-pdf/renderer': () => import('@react-pdf/renderer'),
};

/** Runs the bundle, so call it only for a trusted project. */
export function loadProjectCode(script: string): Promise<ProjectModules> {
  return loadProjectModules(evaluateBundle(script), PROVIDED);
}

export function evaluateBundle(script: string): ProjectBundle {
  return runInThisContext(`(${script})`, { filename: 'your code' }) as ProjectBundle;
}
