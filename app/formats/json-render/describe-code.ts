import type { Catalog } from '@json-render/core';
import { z } from 'zod';
import type { CatalogDefinitions } from '#shared/formats/json-render/catalog/surfaces';
import { platformOf } from './code/platform';
import { evaluateBundle, loadProjectCode } from './load-code';

function jsonSchemaOf(schema: z.ZodType | undefined): object {
  return schema ? z.toJSONSchema(schema, { unrepresentable: 'any', io: 'input' }) : {};
}

/** A project's catalog, and the names of what else it supplies, as plain data. */
export async function describeCode(script: string): Promise<unknown> {
  const part = await loadProjectCode(script);
  const bundle = evaluateBundle(script);
  const namesIn = (name: 'registry' | 'handlers' | 'functions'): string[] | undefined => {
    try {
      const exported = part(name);
      // `defineRegistry` gives handlers as a function that makes them.
      const named: unknown =
        typeof exported === 'function'
          ? (exported as (...args: unknown[]) => unknown)(
              () => undefined,
              () => ({}),
            )
          : exported;
      return named ? Object.keys(named) : undefined;
    } catch {
      return undefined;
    }
  };

  const catalog = part('catalog') as Partial<Catalog> | undefined;
  if (catalog !== undefined && typeof catalog.prompt !== 'function')
    throw new Error('The catalog must be what defineCatalog() returns.');
  const { components, actions = {} } = (catalog?.data ?? {}) as Partial<CatalogDefinitions>;
  const described =
    components &&
    Object.entries(components).map(([type, { props, ...rest }]) => ({ ...rest, type, props: jsonSchemaOf(props) }));
  return JSON.parse(
    JSON.stringify({
      components: described ?? namesIn('registry')?.map((type) => ({ type, slots: ['default'] })) ?? [],
      actions: Object.entries(actions).map(([type, { params, description }]) => ({
        type,
        description,
        params: jsonSchemaOf(params),
      })),
      functions: namesIn('functions'),
      handlers: namesIn('handlers'),
      platform: platformOf(bundle.imports),
      prompt: catalog?.prompt?.(),
    }),
  );
}
