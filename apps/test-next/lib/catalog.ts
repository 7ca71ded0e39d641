import { defineCatalog } from '@json-render/core';
import { schema } from '@json-render/react/schema';
import { z } from 'zod';

export const catalog = defineCatalog(schema, {
  components: {
    Shelf: { props: z.object({}), slots: ['default'], description: 'A column of things for sale' },
    Product: { props: z.object({ caption: z.string() }), description: 'The name of a product' },
    Price: { props: z.object({ amount: z.number() }), description: 'An amount in the shop’s currency' },
    HomeLink: { props: z.object({}), description: 'A link to the home page' },
  },
  actions: {},
});
