import type { PartName, ProjectParts } from '#shared/formats/json-render/code/project-parts';
import type { BrowserModule } from '#shared/formats/json-render/code/provided-modules';
import { fileOfComponent, fileOfError } from '#shared/formats/json-render/code/source-files';
import { loadProjectModules, type ProjectBundle } from '#shared/formats/json-render/project-modules';
import { messageOf } from '../../common/error-message';

/** What a trusted project supplies. */
export interface LoadedProjectCode extends Partial<ProjectParts> {
  readonly css?: string;
  /** The code's text, in which to look for Tailwind classes. */
  readonly source?: string;
  /** Why a part could not be loaded. */
  readonly failures?: ReadonlyMap<PartName, string>;
  /** The project's file in which an error was thrown, or else the one that holds the component. */
  readonly fileOf?: (error: unknown, component?: object) => string | undefined;
}

const nextRouting = (): Promise<typeof import('./frameworks/next-routing')> => import('./frameworks/next-routing');

const PROVIDED: Record<BrowserModule, () => Promise<object>> = {
  react: () => import('react'),
  'react/jsx-runtime': () => import('react/jsx-runtime'),
  'react/compiler-runtime': () => import('react/compiler-runtime'),
  'react-dom': () => import('react-dom'),
  'react-dom/client': () => import('react-dom/client'),
  'react-dom/server': () => import('react-dom/server'),
  'react-native': () => import('react-native'),
  zod: () => import('zod/v4'),
  'zod/v3': () => import('zod/v3'),
  '@json-render/core': () => import('@json-render/core'),
  '@json-render/react': () => import('@json-render/react'),
  '@json-render/shadcn': () => import('@json-render/shadcn'),
  '@json-render/react-native': () => import('@json-render/react-native'),
  'next/link': async () => (await nextRouting()).nextLink,
  'next/navigation': async () => (await nextRouting()).nextNavigation,
  'next/router': async () => (await nextRouting()).nextRouter,
  'next/image': async () => (await import('./frameworks/next-components')).nextImage,
  'next/dynamic': async () => (await import('./frameworks/next-components')).nextDynamic,
  'next/head': async () => (await import('./frameworks/next-components')).drawsNothing,
  'next/script': async () => (await import('./frameworks/next-components')).drawsNothing,
  'next/font/google': async () => (await import('./frameworks/next-fonts')).googleFonts,
  'next/font/local': async () => (await import('./frameworks/next-fonts')).localFonts,
  'next-themes': async () => (await import('./frameworks/next-themes')).nextThemes,
  'expo-router': async () => (await import('./frameworks/expo')).expoRouter,
  'expo-status-bar': async () => (await import('./frameworks/expo')).expoStatusBar,
  'react-native-safe-area-context': async () => (await import('./frameworks/expo')).safeAreaContext,
};

/** The host reads these. */
const HOST_PARTS: readonly PartName[] = ['catalog', 'fonts'];

export async function loadProjectCode(url: string): Promise<LoadedProjectCode> {
  const { href } = new URL(url, location.href);
  const { default: bundle } = (await import(/* @vite-ignore */ href)) as { default: ProjectBundle };
  const provided = new Map(Object.entries(PROVIDED));
  const part = await loadProjectModules(bundle, (name) => provided.get(name)?.());

  const failures = new Map<PartName, string>();
  const names = (Object.keys(bundle.sources) as PartName[]).filter((name) => !HOST_PARTS.includes(name));
  const loaded = names.flatMap((name) => {
    try {
      return [[name, part(name)] as const];
    } catch (error) {
      const file = fileOfError(bundle, href, error);
      failures.set(name, file === undefined ? messageOf(error) : `${file}: ${messageOf(error)}`);
      return [];
    }
  });
  return {
    ...(Object.fromEntries(loaded) as Partial<ProjectParts>),
    failures,
    css: bundle.css,
    source: String(bundle.load),
    fileOf: (error, component) =>
      fileOfError(bundle, href, error) ??
      (component && (fileOfComponent(bundle, component) ?? bundle.sources.registry?.split('#')[0])),
  };
}
