import { defineCatalog } from '@json-render/core';
import { defineRegistry, schema } from '@json-render/vue';
import { h } from 'vue';
import { z } from 'zod';

export const catalog = defineCatalog(schema, {
  components: {
    Shelf: { props: z.object({}), slots: ['default'] },
    Product: { props: z.object({ caption: z.string() }) },
    Price: { props: z.object({ amount: z.number() }) },
  },
  actions: {},
});

export const { registry } = defineRegistry(catalog, {
  components: {
    Shelf: ({ children }) => h('main', children),
    Product: ({ props }) => h('h2', props.caption),
    Price: ({ props }) => h('p', `€${props.amount.toFixed(2)}`),
  },
});
