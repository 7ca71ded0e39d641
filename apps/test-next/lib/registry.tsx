import { defineRegistry } from '@json-render/react';
import Link from 'next/link';
import { catalog } from '@/lib/catalog';
import { Price } from '@/lib/currency';

export const { registry } = defineRegistry(catalog, {
  components: {
    Shelf: ({ children }) => <main className="flex flex-col gap-2 p-4">{children}</main>,
    Product: ({ props }) => <h2 className="text-brand p-4 text-xl">{props.caption}</h2>,
    Price: ({ props }) => <Price amount={props.amount} />,
    HomeLink: () => (
      <Link href="/" className="p-4 underline">
        Home
      </Link>
    ),
  },
});
