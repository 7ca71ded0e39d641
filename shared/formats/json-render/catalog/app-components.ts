import { z } from 'zod';
import { type ComponentKind, options, withHints } from '../../interface/catalog';
import type { CatalogDefinitions } from './surfaces';

export const NEXT_COMPONENTS: CatalogDefinitions['components'] = {
  Slot: { props: z.object({}), description: 'Where a layout shows the page.' },
  Link: {
    props: z.object({
      href: z.string(),
      label: z.string().nullable(),
      className: z.string().nullable(),
      replace: z.boolean().nullable(),
      prefetch: z.boolean().nullable(),
    }),
    slots: ['default'],
    events: ['press'],
    description: 'Goes to another route.',
    example: { href: '/', label: 'Home' },
  },
};

const literal = (label: string): z.ZodType => withHints(z.string(), { label, isLiteral: true });
const titles = withHints(
  options({
    default: literal('Title'),
    template: withHints(literal('Template'), { help: 'A page’s own title takes the place of %s.' }),
  }),
  {},
);
const metadata = (title: z.ZodType): z.ZodType => options({ title, description: literal('Description') }).optional();

export const APP_PARTS: readonly ComponentKind[] = [
  {
    type: 'App',
    title: 'App',
    description: 'A Next.js app.',
    glyph: 'module',
    schema: z.looseObject({ metadata: metadata(z.union([titles, literal('Title')])) }),
  },
  {
    type: 'Route',
    title: 'Route',
    description: 'A page at an address, such as /about or /blog/[slug].',
    glyph: 'document',
    schema: z.looseObject({
      metadata: metadata(z.union([z.string(), z.looseObject({ absolute: literal('Whole title') })])),
      layout: literal('Layout').optional(),
      loader: withHints(literal('Loader'), {
        help: 'The function that fetches its data. A mock of that name answers in the preview.',
      }).optional(),
    }),
  },
  {
    type: 'Layout',
    title: 'Layout',
    description: 'Content that several routes share around their page.',
    glyph: 'navigation',
    schema: z.looseObject({}),
  },
];
