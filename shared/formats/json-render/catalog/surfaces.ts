import type { Schema } from '@json-render/core';
import type { z } from 'zod';
import type { PictureType } from '../../../protocol/pictures';
import { BROWSERS, type Frames, PHONES, windowFrame } from '../../interface/device-frames';

/** A component as a json-render catalog defines it. */
export interface ComponentDefinition {
  readonly props: z.ZodType;
  readonly slots?: readonly string[];
  readonly events?: readonly string[];
  readonly description?: string;
  readonly example?: unknown;
}

export interface CatalogDefinitions {
  readonly components: Readonly<Record<string, ComponentDefinition>>;
  readonly actions?: Readonly<Record<string, { readonly params: z.ZodType; readonly description?: string }>>;
  readonly schema: Pick<Schema, 'createCatalog'>;
}

export interface Surface {
  readonly id: 'web' | 'native' | 'email' | 'pdf' | 'image' | 'other';
  readonly title: string;
  readonly frames: Frames;
  /** The required type of the root element. */
  readonly root?: string;
  /** The only types allowed directly under the root. */
  readonly underRoot?: readonly string[];
  /** The features that its renderer supports beyond static rendering. */
  readonly runs: readonly ('on' | 'watch' | '$computed' | 'slots')[];
  /** Set if its renderer decodes fewer picture types than a browser. */
  readonly pictureTypes?: readonly PictureType[];
  load(): Promise<CatalogDefinitions>;
}

const WEB: Surface = {
  id: 'web',
  title: 'Web',
  frames: [...BROWSERS, ...PHONES],
  runs: ['on', 'watch', '$computed', 'slots'],
  load: async () => ({
    components: (await import('@json-render/shadcn/catalog')).shadcnComponentDefinitions,
    schema: (await import('@json-render/react/schema')).schema,
  }),
};

function serverCatalog({
  standardComponentDefinitions,
  schema,
}: {
  standardComponentDefinitions: CatalogDefinitions['components'];
  schema: CatalogDefinitions['schema'];
}): CatalogDefinitions {
  return { components: standardComponentDefinitions, schema };
}

export const SURFACES: readonly Surface[] = [
  WEB,
  {
    id: 'native',
    title: 'React Native',
    frames: PHONES,
    runs: ['on'],
    load: async () => {
      const { standardComponentDefinitions, standardActionDefinitions } =
        await import('@json-render/react-native/catalog');
      const { schema } = await import('@json-render/react-native/schema');
      return { components: standardComponentDefinitions, actions: standardActionDefinitions, schema };
    },
  },
  {
    id: 'email',
    title: 'Email',
    frames: [windowFrame('Inbox', 640, 820), ...PHONES],
    root: 'Html',
    underRoot: ['Head', 'Preview', 'Body'],
    runs: [],
    load: async () => serverCatalog(await import('@json-render/react-email/server')),
  },
  {
    id: 'pdf',
    title: 'PDF',
    frames: [windowFrame('Page', 620, 866), windowFrame('Wide page', 866, 620), ...PHONES],
    root: 'Document',
    underRoot: ['Page'],
    pictureTypes: ['png', 'jpeg', 'svg'],
    runs: [],
    load: async () => serverCatalog(await import('@json-render/react-pdf/server')),
  },
  {
    id: 'image',
    title: 'Image',
    frames: [
      windowFrame('Square picture', 640, 640),
      windowFrame('Wide picture', 840, 460),
      windowFrame('Tall picture', 460, 800),
      ...PHONES,
    ],
    root: 'Frame',
    pictureTypes: ['png', 'jpeg', 'gif', 'svg'],
    runs: [],
    load: async () => serverCatalog(await import('@json-render/image/server')),
  },
  // For specs that use a catalog that Tendril was not given. Elements that fit the web catalog are rendered with it.
  { ...WEB, id: 'other', title: 'Another catalog' },
];

export function surfaceById(id: string | undefined): Surface | undefined {
  return SURFACES.find((surface) => surface.id === id);
}
