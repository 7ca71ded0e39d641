import type { ComputedFunction } from '@json-render/core';
import type { ComponentType } from 'react';
import { loadProjectModules, type ProjectBundle } from '#shared/formats/json-render/project-modules';

/** The components, handlers and functions that a trusted project supplies. */
export interface LoadedProjectCode {
  readonly registry?: Readonly<Record<string, ComponentType<never>>>;
  /** By name, or as the function that `defineRegistry` gives. */
  readonly handlers?: unknown;
  readonly functions?: Record<string, ComputedFunction>;
  readonly css?: string;
  /** The code's text, in which to look for Tailwind classes. */
  readonly source?: string;
}

const PROVIDED: Record<string, () => Promise<object>> = {
  react: () => import('react'),
  'react/jsx-runtime': () => import('react/jsx-runtime'),
  'react-dom': () => import('react-dom'),
  'react-native': () => import('react-native'),
  zod: () => import('zod/v4'),
  '@json-render/core': () => import('@json-render/core'),
  '@json-render/react': () => import('@json-render/react'),
  '@json-render/shadcn': () => import('@json-render/shadcn'),
  '@json-render/react-native': () => import('@json-render/react-native'),
};

export async function loadProjectCode(url: string): Promise<LoadedProjectCode> {
  const { default: wrapper } = (await import(/* @vite-ignore */ new URL(url, location.href).href)) as {
    default: ProjectBundle;
  };
  const part = await loadProjectModules(wrapper, PROVIDED);
  const parts = {
    registry: part('registry'),
    handlers: part('handlers'),
    functions: part('functions'),
  } as LoadedProjectCode;
  return { ...parts, css: wrapper.css, source: String(wrapper.load) };
}
